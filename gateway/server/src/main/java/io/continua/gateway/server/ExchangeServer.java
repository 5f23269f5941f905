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
import io.continua.gateway.server.feed.FeedTap;
import io.continua.gateway.server.ring.Ring;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.gateway.server.session.DiskSpace;
import io.continua.gateway.server.session.GatewayAgent;
import io.continua.gateway.server.session.Keys;
import io.continua.gateway.server.session.ReferenceData;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalledEngine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.AddUserEncoder;
import io.continua.schemas.command.DisconnectedEncoder;
import io.continua.schemas.command.TickEncoder;
import io.continua.schemas.type.Role;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.EpochNanoClock;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running exchange on one machine, with its own media driver. */
public final class ExchangeServer implements AutoCloseable {
    /** The code of the staff user that a new exchange starts with. */
    public static final String FIRST_USER = "staff";

    private static final Logger LOG = LoggerFactory.getLogger(ExchangeServer.class);
    private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(20);
    private static final Duration BIND_TIMEOUT = Duration.ofSeconds(5);

    private final ServerConfig config;
    private final Threads threads = new Threads();
    private final Ring ring = new Ring();
    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private final JournalledEngine journalled;
    private final GatewayAgent gateway;
    private final Endpoints endpoints;

    /**
     * Recovers the exchange in the configured folder, or makes a new one there, and starts it.
     *
     * @param firstStart sets up an exchange whose journal is empty
     */
    public ExchangeServer(ServerConfig config, EpochNanoClock clock, Consumer<JournalledEngine> firstStart)
            throws IOException {
        this.config = config;
        try {
            journalled = own(
                    JournalledEngine.open(new JournalFolder(config.dir()), config.durability(), config.segmentBytes()));
            Engine engine = journalled.engine();
            setUpIfNew(firstStart, clock);
            cancelTiedOrders();

            Path aeronDir = aeronDir(config.dir());
            Aeron aeron = connect(aeronDir);
            ReferenceData reference = new ReferenceData(new Keys(config.dir()));
            FeedTap tap = new FeedTap(ring);
            FeedAgent feed = new FeedAgent(tap, config.feedDepth(), engine.time());
            engine.forEachSaved(saved -> {
                reference.learn(saved);
                feed.learn(saved);
            });
            reference.writeKeyFiles();
            DiskSpace disk = new DiskSpace(config.dir(), config.diskReserveBytes());
            gateway = new GatewayAgent(
                    aeron, ring, new Sequencer(ring, clock, journalled), journalled, reference, config.limits(), disk);
            endpoints = new Endpoints(aeronDir, listen(), publish(aeron, feed));
            own(this::snapshotIfSound);
            own(threads);
            startThreads(ring.engineAgent(engine), ring.journalAgent(journalled.writer()), tap, feed);
            threads.start(
                    "lookup",
                    new SleepingMillisIdleStrategy(2),
                    gateway.lookups(),
                    new Housekeeper(journalled.folder(), disk, config.snapshotInterval(), ring::committedCount));
            own(() -> Endpoints.remove(config.dir()));
            endpoints.write(config.dir());
        } catch (IOException | RuntimeException e) {
            CloseHelper.quietCloseAll(resources);
            throw e;
        }
    }

    /** Where the media driver of the exchange in an existing folder is. A restart reuses it, so a crash leaks nothing. */
    public static Path aeronDir(Path dir) throws IOException {
        return Streams.aeronDir(
                UUID.nameUUIDFromBytes(dir.toRealPath().toString().getBytes(UTF_8))
                        .toString());
    }

    public Endpoints endpoints() {
        return endpoints;
    }

    /** Completes if the exchange has had to stop, with the cause. Nothing uncommitted has been reported. */
    public CompletableFuture<Throwable> failure() {
        return threads.failure();
    }

    /** The engine, for use only once the server is closed. */
    public Engine stoppedEngine() {
        if (!resources.isEmpty()) {
            throw new IllegalStateException("the exchange is still running");
        }
        return journalled.engine();
    }

    /** Stops taking requests, finishes and reports those already taken, and closes everything. */
    @Override
    public synchronized void close() {
        if (!resources.isEmpty()) {
            await(() -> failure().isDone() || (gateway.stopTaking() && ring.isDrained()), DRAIN_TIMEOUT);
            CloseHelper.closeAll(error -> LOG.warn("While stopping: {}", error.toString()), resources);
            resources.clear();
        }
    }

    private <T extends AutoCloseable> T own(T resource) {
        resources.push(resource);
        return resource;
    }

    /** A journal from a scenario is taken as it is, but still needs a user. All of this is one commit. */
    private void setUpIfNew(Consumer<JournalledEngine> firstStart, EpochNanoClock clock) throws IOException {
        Engine engine = journalled.engine();
        if (engine.hasUsers()) {
            return;
        }
        MessageBuffer command = new MessageBuffer(256);
        boolean isEmpty = engine.time() == Units.NO_TIME;
        command.append(new TickEncoder());
        journalled.apply(Math.max(engine.time(), clock.nanoTime()), new MessageCursor().first(command));
        if (isEmpty) {
            firstStart.accept(journalled);
        }
        command.clear()
                .append(new AddUserEncoder())
                .operatorId(Units.NO_ID)
                .code(FIRST_USER)
                .role(Role.STAFF);
        journalled.apply(engine.time(), new MessageCursor().first(command));
        journalled.writer().commit();
    }

    /** No session outlives the process. */
    private void cancelTiedOrders() throws IOException {
        if (journalled.engine().hasTiedOrders()) {
            MessageBuffer command = new MessageBuffer(32);
            command.append(new DisconnectedEncoder()).user(Units.NO_ID);
            journalled.apply(journalled.engine().time(), new MessageCursor().first(command));
            journalled.writer().commit();
        }
    }

    /** After a failure, the engine may be ahead of the journal. */
    private void snapshotIfSound() throws IOException {
        if (!failure().isDone() && ring.isDrained() && journalled.writer().sequence() > journalled.snapshotSequence()) {
            journalled.snapshot();
        }
    }

    /** The folder's lock is held, so any media driver of this name is dead. */
    private Aeron connect(Path aeronDir) {
        // IPC messages do not pass through the driver, so without UDP it has no hurry.
        boolean udp = !config.ordersAddress().isEmpty() || !config.feedChannel().isEmpty();
        own(MediaDriver.launch(Streams.driver(aeronDir)
                .sharedIdleStrategy(udp ? config.idle().strategy() : new SleepingMillisIdleStrategy(1))
                .errorHandler(error -> LOG.warn("Media driver: {}", error.toString()))));
        return own(Aeron.connect(new Aeron.Context()
                .aeronDirectoryName(aeronDir.toString())
                .errorHandler(threads::fail)
                .subscriberErrorHandler(new RethrowingErrorHandler())));
    }

    private String listen() throws IOException {
        gateway.listen(CommonContext.IPC_CHANNEL);
        if (config.ordersAddress().isEmpty()) {
            return "";
        }
        try {
            Subscription requests =
                    gateway.listen(Endpoint.orders(config.ordersAddress()).channel());
            await(() -> requests.resolvedEndpoint() != null, BIND_TIMEOUT);
            return requireNonNull(requests.resolvedEndpoint(), "the order entry port was not bound");
        } catch (RegistrationException e) {
            throw cannotBind("orders.udp", config.ordersAddress(), e);
        }
    }

    private String publish(Aeron aeron, FeedAgent feed) throws IOException {
        feed.publishOn(aeron, CommonContext.IPC_CHANNEL);
        if (config.feedChannel().isEmpty()) {
            return "";
        }
        try {
            ExclusivePublication live = feed.publishOn(aeron, config.feedChannel());
            if (!config.feedChannel().contains("control-mode=dynamic")) {
                return config.feedChannel();
            }
            await(() -> !live.localSocketAddresses().isEmpty(), BIND_TIMEOUT);
            return live.localSocketAddresses().get(0);
        } catch (RegistrationException e) {
            throw cannotBind("feed.udp", config.feedChannel(), e);
        }
    }

    private static IOException cannotBind(String key, String value, RegistrationException cause) {
        String why = String.valueOf(cause.getMessage()).contains("already in use")
                ? "the address is already in use"
                : cause.getMessage();
        return new IOException("setting '" + key + "': cannot use " + value + ": " + why, cause);
    }

    private void startThreads(Agent engine, Agent journal, Agent tap, Agent feed) {
        if (config.profile() == ServerConfig.Profile.COMPACT) {
            threads.start("engine", config.idle().strategy(), gateway, engine, journal, gateway.reports(), tap);
            threads.start("feed", new SleepingMillisIdleStrategy(1), feed);
        } else {
            threads.start("gateway", config.idle().strategy(), gateway, gateway.reports(), tap);
            threads.start("engine", config.idle().strategy(), engine);
            threads.start("journal", config.idle().strategy(), journal);
            threads.start("feed", config.idle().strategy(), feed);
        }
    }

    private static void await(BooleanSupplier done, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (!done.getAsBoolean() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(100_000);
        }
    }
}
