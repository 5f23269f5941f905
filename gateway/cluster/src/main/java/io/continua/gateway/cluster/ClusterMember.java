package io.continua.gateway.cluster;

import io.aeron.CommonContext;
import io.aeron.driver.MediaDriver;
import io.continua.gateway.server.Address;
import io.continua.gateway.server.Endpoints;
import io.continua.gateway.server.Exchange;
import io.continua.gateway.server.Node;
import io.continua.gateway.server.ServerConfig;
import io.continua.gateway.server.feed.FeedProgress;
import io.continua.schemas.MessageBuffer;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.agrona.concurrent.EpochNanoClock;
import org.agrona.concurrent.SleepingMillisIdleStrategy;

/** One member of a cluster. It joins in the background, once it has heard from a majority. */
public final class ClusterMember implements Exchange {
    static {
        // The consensus module makes its own Aeron client, which takes this only from a property, read when Aeron
        // loads.
        System.setProperty(CommonContext.DRIVER_TIMEOUT_PROP_NAME, Long.toString(Consensus.PAUSE_LIMIT.toMillis()));
    }

    private final int member;
    private final long startedAt = System.currentTimeMillis();
    private final FeedProgress feed = new FeedProgress();
    private final Node node;
    private final Progress progress;
    private final Consensus consensus;
    private final Endpoints endpoints;

    /**
     * Recovers the member's folder and starts it.
     *
     * @param firstCommands set up an exchange whose journal is empty
     */
    public ClusterMember(
            ClusterConfig cluster, ServerConfig server, int member, EpochNanoClock clock, MessageBuffer firstCommands)
            throws IOException {
        MemberKey key = new MemberKey(server.dir(), cluster);
        this.member = member;
        this.node = new Node(server);
        try {
            node.connect(ClusterMember::allowPauses);
            progress = new Progress(node.journalled());
            Peers peers = new Peers(cluster, member, node.own(bind(key, cluster.address(member))), this::status);
            consensus = new Consensus(cluster, server, member, key, node, peers::hasMajority);
            LogIntake intake = new LogIntake(
                    new LogIntake.Parts(
                            () -> new Ingress(node.aeron(), key),
                            consensus,
                            peers,
                            progress,
                            new MarkSchedule(feed, peers::unnumbered, cluster.hashInterval()),
                            firstCommands,
                            server.snapshotInterval()),
                    node.journalled(),
                    clock);
            endpoints = node.start(intake.sequencer(), new Node.Membership(feed, intake, cluster.endpoints()));

            node.own(consensus);
            node.startThread(new SleepingMillisIdleStrategy(5), peers);
            node.startThread(new SleepingMillisIdleStrategy(20), consensus);
        } catch (IOException | RuntimeException e) {
            node.close();
            throw e;
        }
    }

    @Override
    public Endpoints endpoints() {
        return endpoints;
    }

    @Override
    public CompletableFuture<Throwable> failure() {
        return node.failure();
    }

    @Override
    public void close() {
        node.close();
    }

    public Status status() {
        return new Status(
                member,
                consensus.role(),
                startedAt,
                progress.sequence(),
                feed.isNumbered(),
                progress.journal(),
                progress.state());
    }

    private static SignedSocket bind(MemberKey key, Address address) throws IOException {
        try {
            return new SignedSocket(key, address.resolve());
        } catch (IOException e) {
            throw Node.cannotBind(ClusterConfig.MEMBERS, address.toString(), e);
        }
    }

    private static void allowPauses(MediaDriver.Context driver) {
        driver.clientLivenessTimeoutNs(Consensus.PAUSE_LIMIT.toNanos())
                .publicationUnblockTimeoutNs(2 * Consensus.PAUSE_LIMIT.toNanos())
                .driverTimeoutMs(Consensus.PAUSE_LIMIT.toMillis());
    }
}
