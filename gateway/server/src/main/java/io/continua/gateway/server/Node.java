package io.continua.gateway.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.RethrowingErrorHandler;
import io.aeron.Subscription;
import io.aeron.driver.MediaDriver;
import io.aeron.exceptions.RegistrationException;
import io.continua.engine.Engine;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.Streams;
import io.continua.gateway.server.feed.FeedAgent;
import io.continua.gateway.server.feed.FeedProgress;
import io.continua.gateway.server.feed.FeedTap;
import io.continua.gateway.server.monitor.Monitor;
import io.continua.gateway.server.monitor.Vitals;
import io.continua.gateway.server.ring.Ring;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.gateway.server.session.DiskSpace;
import io.continua.gateway.server.session.GatewayAgent;
import io.continua.gateway.server.session.Keys;
import io.continua.gateway.server.session.ReferenceData;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalledEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All that runs on one machine, in a cluster or not: the journal, a media driver, the ring and its stages, the gateway and
 * the feed. Its owner calls {@link #connect} and then {@link #start}, and decides how commands reach the ring.
 */
public final class Node implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);
    private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(20);
    private static final Duration BIND_TIMEOUT = Duration.ofSeconds(5);

    /** What a member of a cluster adds: an intake that needs turns on the gateway's thread, and every member's address. */
    public record Membership(FeedProgress feed, Agent intake, Endpoints.Members members) {}

    private final ServerConfig config;
    private final Threads threads = new Threads();
    private final Ring ring = new Ring();
    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private final JournalledEngine journalled;
    private @Nullable Aeron aeron;
    private @Nullable GatewayAgent gateway;

    /** Locks the folder and recovers its journal. */
    public Node(ServerConfig config) throws IOException {
        this.config = config;
        this.journalled =
                own(JournalledEngine.open(new JournalFolder(config.dir()), config.durability(), config.segmentBytes()));
    }

    /** Where the media driver of the exchange in an existing folder is. A restart reuses it, so a crash leaks nothing. */
    public static Path aeronDir(Path dir) throws IOException {
        return Streams.aeronDir(
                UUID.nameUUIDFromBytes(dir.toRealPath().toString().getBytes(UTF_8))
                        .toString());
    }

    /** Where a member of a cluster keeps the replicated log. */
    public static Path clusterDir(Path dir) {
        return dir.resolve("cluster");
    }

    /** Once the node has started, this belongs to its threads. */
    public JournalledEngine journalled() {
        return journalled;
    }

    public Ring ring() {
        return ring;
    }

    /** Starts the media driver. The folder's lock is held, so any other of its name is dead. */
    public void connect(Consumer<MediaDriver.Context> otherSettings) throws IOException {
        // IPC messages do not pass through the driver, so without UDP it has no hurry.
        boolean udp = !config.ordersAddress().isEmpty() || !config.feedChannel().isEmpty();
        MediaDriver.Context driver = Streams.driver(aeronDir(config.dir()))
                .sharedIdleStrategy(udp ? config.idle().strategy() : new SleepingMillisIdleStrategy(1))
                .errorHandler(error -> LOG.warn("Media driver: {}", error.toString()));
        otherSettings.accept(driver);
        own(MediaDriver.launch(driver));
        aeron = own(Aeron.connect(new Aeron.Context()
                .aeronDirectoryName(driver.aeronDirectoryName())
                .driverTimeoutMs(driver.driverTimeoutMs())
                .errorHandler(threads::fail)
                .subscriberErrorHandler(new RethrowingErrorHandler())));
    }

    public Aeron aeron() {
        return requireNonNull(aeron, "not connected");
    }

    /** Binds the ports and starts the threads. */
    public Endpoints start(Sequencer sequencer, @Nullable Membership cluster) throws IOException {
        Aeron client = aeron();
        Engine engine = journalled.engine();
        warnIfBehind(sequencer.lagNs());
        ReferenceData reference = new ReferenceData(new Keys(config.dir()));
        engine.forEachSaved(reference::learn);
        reference.writeKeyFiles();

        DiskSpace disk = new DiskSpace(config.dir(), config.diskReserveBytes());
        GatewayAgent sessions = new GatewayAgent(client, ring, sequencer, journalled, reference, config.limits(), disk);
        FeedTap tap = new FeedTap(ring);
        FeedAgent feed = new FeedAgent(
                tap, config.feedDepth(), engine, sessions.meters(), cluster == null ? null : cluster.feed());
        Endpoints endpoints = new Endpoints(
                aeronDir(config.dir()),
                listen(sessions),
                publish(client, feed),
                monitor(new Vitals(sessions.meters(), ring, tap::lag, disk, failure()::isDone)),
                cluster == null ? Endpoints.Members.NONE : cluster.members());

        gateway = sessions;
        own(this::snapshotIfSound);
        own(threads);
        own(() -> await(() -> failure().isDone() || ring.isDrained(), DRAIN_TIMEOUT));
        startThreads(
                cluster == null ? List.of(sessions) : List.of(sessions, cluster.intake()),
                List.of(sessions.reports(), tap),
                feed);
        threads.start(
                "lookup",
                new SleepingMillisIdleStrategy(2),
                List.of(
                        sessions.lookups(),
                        new Housekeeper(journalled.folder(), disk, config.snapshotInterval(), ring::committedCount)));
        own(() -> Endpoints.remove(config.dir()));
        endpoints.write(config.dir());
        return endpoints;
    }

    /** Runs one more agent, which stops with the others. */
    public void startThread(IdleStrategy idle, Agent agent) {
        threads.start(agent.roleName(), idle, List.of(agent));
    }

    /** Closes this with the node, before anything that the node had earlier. */
    public <T extends AutoCloseable> T own(T resource) {
        resources.push(resource);
        return resource;
    }

    public CompletableFuture<Throwable> failure() {
        return threads.failure();
    }

    /** Stops every thread. Any thread may call this. */
    public void fail(Throwable cause) {
        threads.fail(cause);
    }

    public synchronized boolean isClosed() {
        return resources.isEmpty();
    }

    @Override
    public synchronized void close() {
        GatewayAgent started = gateway;
        if (started != null && !isClosed()) {
            await(() -> failure().isDone() || started.stopTaking(), DRAIN_TIMEOUT);
        }
        CloseHelper.closeAll(error -> LOG.warn("While stopping: {}", error.toString()), resources);
        resources.clear();
    }

    private static void warnIfBehind(long lagNs) {
        if (lagNs > TimeUnit.SECONDS.toNanos(1)) {
            LOG.warn(
                    "The clock is {} s behind the journal's last command. The exchange's time stands still until it has caught up",
                    TimeUnit.NANOSECONDS.toSeconds(lagNs));
        }
    }

    /** After a failure, the engine may be ahead of the journal. */
    private void snapshotIfSound() throws IOException {
        if (!failure().isDone() && ring.isDrained() && journalled.writer().sequence() > journalled.snapshotSequence()) {
            journalled.snapshot();
        }
    }

    private String listen(GatewayAgent sessions) throws IOException {
        sessions.listen(CommonContext.IPC_CHANNEL);
        if (config.ordersAddress().isEmpty()) {
            return "";
        }
        try {
            Subscription requests =
                    sessions.listen(Endpoint.orders(config.ordersAddress()).channel());
            await(() -> requests.resolvedEndpoint() != null, BIND_TIMEOUT);
            return requireNonNull(requests.resolvedEndpoint(), "the order entry port was not bound");
        } catch (RegistrationException e) {
            throw cannotBind("orders.udp", config.ordersAddress(), e);
        }
    }

    private String publish(Aeron client, FeedAgent feed) throws IOException {
        feed.publishOn(client, CommonContext.IPC_CHANNEL);
        if (config.feedChannel().isEmpty()) {
            return "";
        }
        try {
            ExclusivePublication live = feed.publishOn(client, config.feedChannel());
            if (!config.feedChannel().contains("control-mode=dynamic")) {
                return config.feedChannel();
            }
            await(() -> !live.localSocketAddresses().isEmpty(), BIND_TIMEOUT);
            return live.localSocketAddresses().get(0);
        } catch (RegistrationException e) {
            throw cannotBind("feed.udp", config.feedSetting(), e);
        }
    }

    private String monitor(Vitals vitals) throws IOException {
        if (config.monitorAddress().isEmpty()) {
            return "";
        }
        Address address = Address.parse(config.monitorAddress()).orElseThrow();
        try {
            return new Address(
                            address.host(),
                            own(new Monitor(address.resolve(), vitals)).port())
                    .toString();
        } catch (IOException e) {
            throw cannotBind("monitor.http", config.monitorAddress(), e);
        }
    }

    public static IOException cannotBind(String key, String value, Exception cause) {
        String why = String.valueOf(cause.getMessage()).contains("already in use")
                ? "the address is already in use"
                : cause.getMessage();
        return new IOException("setting '" + key + "': cannot use " + value + ": " + why, cause);
    }

    private void startThreads(List<Agent> before, List<Agent> after, Agent feed) {
        Agent engine = ring.engineAgent(journalled.engine());
        Agent journal = ring.journalAgent(journalled.writer());
        if (config.profile() == ServerConfig.Profile.COMPACT) {
            threads.start("engine", config.idle().strategy(), inTurn(before, List.of(engine, journal), after));
            threads.start("feed", new SleepingMillisIdleStrategy(1), List.of(feed));
        } else {
            threads.start("gateway", config.idle().strategy(), inTurn(before, List.of(), after));
            Stream.of(engine, journal, feed)
                    .forEach(agent -> startThread(config.idle().strategy(), agent));
        }
    }

    private static List<Agent> inTurn(List<Agent> first, List<Agent> second, List<Agent> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }

    private static void await(BooleanSupplier done, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (!done.getAsBoolean() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(100_000);
        }
    }
}
