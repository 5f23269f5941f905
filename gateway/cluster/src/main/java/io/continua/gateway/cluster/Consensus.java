package io.continua.gateway.cluster;

import static java.util.Objects.requireNonNull;

import io.aeron.CommonContext;
import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.checksum.Checksums;
import io.aeron.archive.client.AeronArchive;
import io.aeron.archive.client.ArchiveException;
import io.aeron.cluster.ClusterControl;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.ElectionState;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredServiceContainer;
import io.aeron.exceptions.AeronException;
import io.aeron.security.AuthorisationService;
import io.continua.gateway.server.Address;
import io.continua.gateway.server.Node;
import io.continua.gateway.server.ServerConfig;
import io.continua.journal.Durability;
import io.continua.schemas.type.MemberRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.CloseHelper;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.ShutdownSignalBarrier;
import org.agrona.concurrent.status.AtomicCounter;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Aeron's archive, consensus module and service container, with settings that are safe for an exchange. */
final class Consensus implements Agent, AutoCloseable {
    /** A member that is paused for less than this carries on afterwards. */
    static final Duration PAUSE_LIMIT = Duration.ofSeconds(60);

    private static final Logger LOG = LoggerFactory.getLogger(Consensus.class);
    private static final String IPC = CommonContext.IPC_CHANNEL;
    private static final String SMALL = "?term-length=64k";
    private static final long REPEAT_NS = TimeUnit.SECONDS.toNanos(5);

    /** There is one gateway at a time, but an earlier leader's session stays until it times out. */
    private static final int MAX_SESSIONS = 250;

    /** The module's, seen through the node's own mapping: the module's own is unmapped when it ends. */
    private record Counters(
            AtomicCounter electionState, AtomicCounter elections, AtomicCounter role, AtomicCounter toggle) {}

    private final ClusterConfig cluster;
    private final ServerConfig server;
    private final int member;
    private final MemberKey key;
    private final Node node;
    private final LogService service;
    private final BooleanSupplier mayStart;
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private volatile @Nullable Counters module;
    private volatile boolean closed;
    private volatile String warning = "";
    private volatile long warnedNs = System.nanoTime();

    /** Make it before the node starts. It joins the cluster once it is told that it may. */
    Consensus(
            ClusterConfig cluster,
            ServerConfig server,
            int member,
            MemberKey key,
            Node node,
            BooleanSupplier mayStart) {
        this.cluster = cluster;
        this.server = server;
        this.member = member;
        this.key = key;
        this.node = node;
        this.service = new LogService(node, key);
        this.mayStart = mayStart;
    }

    /** Any thread may call this and the next two. */
    MemberRole role() {
        Counters running = module;
        if (running == null) {
            return MemberRole.STARTING;
        }
        if (closed || running.electionState().get() != ElectionState.CLOSED.code() || elections() == 0) {
            return MemberRole.JOINING;
        }
        return running.role().get() == Cluster.Role.LEADER.code() ? MemberRole.LEADER : MemberRole.FOLLOWER;
    }

    /** How many elections this member has begun. */
    long elections() {
        Counters running = module;
        return running == null ? 0 : running.elections().get();
    }

    /** Has every member note a point in the log from which it can restart. Only the leader can. */
    void requestSnapshot() {
        ClusterControl.ToggleState.SNAPSHOT.toggle(requireNonNull(module).toggle());
    }

    @Override
    public synchronized int doWork() throws IOException {
        if (module == null && !closed && mayStart.getAsBoolean()) {
            start();
        }
        return 0;
    }

    @Override
    public String roleName() {
        return "starter";
    }

    @Override
    public synchronized void close() {
        closed = true;
        CloseHelper.quietCloseAll(parts);
    }

    private void start() throws IOException {
        Path dir = Node.clusterDir(server.dir());
        // These only say that their owner was alive a moment ago, which would delay a restart. We hold the folder's
        // lock.
        for (String mark : List.of("archive/archive-mark.dat", "cluster-mark.dat", "cluster-mark-service-0.dat")) {
            Files.deleteIfExists(dir.resolve(mark));
        }
        String aeronDir = Node.aeronDir(server.dir()).toString();
        parts.push(Archive.launch(archive(dir.resolve("archive")).aeronDirectoryName(aeronDir)));
        ShutdownSignalBarrier signals = keepSignals();
        ConsensusModule started =
                ConsensusModule.launch(module(dir).aeronDirectoryName(aeronDir).shutdownSignalBarrier(signals));
        parts.push(started);
        parts.push(ClusteredServiceContainer.launch(new ClusteredServiceContainer.Context()
                .aeronDirectoryName(aeronDir)
                .clusterDir(dir.toFile())
                .clusteredService(service)
                .isRespondingService(false)
                .archiveContext(localArchive())
                .controlChannel(IPC + SMALL)
                .idleStrategySupplier(server.idle()::strategy)
                .shutdownSignalBarrier(signals)
                .terminationHook(this::onTermination)
                .errorHandler(this::onError)));
        module = new Counters(
                view(started.context().electionStateCounter()),
                view(started.context().electionCounter()),
                view(started.context().clusterNodeRoleCounter()),
                view(started.context().controlToggleCounter()));
    }

    private AtomicCounter view(AtomicCounter counter) {
        return new AtomicCounter(node.aeron().countersReader().valuesBuffer(), counter.id());
    }

    private Archive.Context archive(Path dir) {
        return new Archive.Context()
                .archiveDir(dir.toFile())
                .controlChannel("aeron:udp" + SMALL + "|endpoint="
                        + cluster.address(member).plus(4))
                .localControlChannel(IPC + SMALL)
                .replicationChannel(anyPort())
                .archiveClientContext(archiveClient().controlResponseChannel(anyPort()))
                .recordingEventsEnabled(false)
                .authenticatorSupplier(() -> new MemberAuthenticator(key))
                .authorisationServiceSupplier(() -> AuthorisationService.ALLOW_ALL)
                .fileSyncLevel(syncLevel())
                .catalogFileSyncLevel(syncLevel())
                .recordChecksum(Checksums.crc32c())
                .replayChecksum(Checksums.crc32c())
                .segmentFileLength(64 << 20)
                .threadingMode(ArchiveThreadingMode.SHARED)
                .idleStrategySupplier(server.idle()::strategy)
                .errorHandler(this::onError);
    }

    /** The gateway's ingress is shared memory. Aeron insists on a UDP one too, which is kept off the network. */
    private ConsensusModule.Context module(Path dir) {
        long timeoutNs = cluster.timeout().toNanos();
        return new ConsensusModule.Context()
                .clusterDir(dir.toFile())
                .clusterMemberId(member - 1)
                .clusterMembers(members())
                .ingressChannel("aeron:udp" + SMALL + "|endpoint=127.0.0.1:0")
                .isIpcIngressAllowed(true)
                .maxConcurrentSessions(MAX_SESSIONS)
                .egressChannel(IPC + SMALL)
                .logChannel("aeron:udp?term-length=4m")
                .controlChannel(IPC + SMALL)
                .replicationChannel(anyPort())
                .archiveContext(localArchive())
                .authenticatorSupplier(() -> new MemberAuthenticator(key))
                .authorisationServiceSupplier(() -> AuthorisationService.DENY_ALL)
                .fileSyncLevel(syncLevel())
                .leaderHeartbeatIntervalNs(timeoutNs / 10)
                .leaderHeartbeatTimeoutNs(timeoutNs)
                .electionTimeoutNs(timeoutNs / 2)
                .electionStatusIntervalNs(timeoutNs / 40)
                .startupCanvassTimeoutNs(2 * timeoutNs)
                .idleStrategySupplier(server.idle()::strategy)
                .terminationHook(this::onTermination)
                .errorHandler(this::onError);
    }

    private String members() {
        return IntStream.range(0, cluster.members().size())
                .mapToObj(id -> {
                    Address at = cluster.address(id + 1);
                    // The first address, for ingress, must be given but is never bound.
                    return String.join(
                            ",", Integer.toString(id), at.plus(0), at.plus(1), at.plus(2), at.plus(3), at.plus(4));
                })
                .collect(Collectors.joining("|"));
    }

    private AeronArchive.Context localArchive() {
        return archiveClient().controlRequestChannel(IPC + SMALL).controlResponseChannel(IPC + SMALL);
    }

    private AeronArchive.Context archiveClient() {
        return new AeronArchive.Context().credentialsSupplier(key);
    }

    private String anyPort() {
        return "aeron:udp?endpoint=" + cluster.address(member).host() + ":0";
    }

    private int syncLevel() {
        return server.durability() == Durability.DISK ? 1 : 0;
    }

    /** Aeron reports each lost peer and slow election as an error, and mends those itself. A disk it cannot mend. */
    private void onError(Throwable error) {
        boolean disk = error instanceof IOException
                || error.getCause() instanceof IOException
                || (error instanceof ArchiveException archive && archive.errorCode() == ArchiveException.STORAGE_SPACE);
        if (closed) {
            LOG.debug("While stopping", error);
        } else if (disk || error instanceof Error || AeronException.isFatal(error)) {
            node.fail(error);
        } else if (System.nanoTime() - warnedNs > REPEAT_NS || !describe(error).equals(warning)) {
            warning = describe(error);
            warnedNs = System.nanoTime();
            LOG.warn("Aeron Cluster: {}", warning);
            LOG.debug("Its cause", error);
        }
    }

    private static String describe(Throwable error) {
        return error.getMessage() == null ? error.getClass().getSimpleName() : error.getMessage();
    }

    private void onTermination() {
        if (!closed) {
            node.fail(new MemberException("Aeron Cluster has ended; the warnings before this say why"));
        }
    }

    /** Aeron's barrier takes SIGINT and SIGTERM from the JVM, as soon as its class is loaded. This gives them back. */
    private static ShutdownSignalBarrier keepSignals() {
        ShutdownSignalBarrier signals = new ShutdownSignalBarrier();
        Thread exit = new Thread(
                () -> {
                    signals.await();
                    System.exit(0);
                },
                "continua-signals");
        exit.setDaemon(true);
        exit.start();
        return signals;
    }
}
