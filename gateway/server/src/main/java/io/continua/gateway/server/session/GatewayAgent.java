package io.continua.gateway.server.session;

import io.aeron.Aeron;
import io.aeron.Image;
import io.aeron.Subscription;
import io.continua.gateway.client.Streams;
import io.continua.gateway.server.monitor.Meters;
import io.continua.gateway.server.report.LookupAgent;
import io.continua.gateway.server.ring.Intake;
import io.continua.gateway.server.ring.Ring;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.journal.JournalledEngine;
import io.continua.schemas.type.LogoutReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.ManyToOneConcurrentLinkedQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes clients' messages in, a fair share from each. It shares its sessions, and so its thread, with {@link #reports}. */
public final class GatewayAgent implements Agent {
    public static final int MAX_SESSIONS = 2_000;

    private static final Logger LOG = LoggerFactory.getLogger(GatewayAgent.class);
    private static final long HEARTBEAT_NS = TimeUnit.MILLISECONDS.toNanos(Session.HEARTBEAT_MS);

    private final Aeron aeron;
    private final Sequencer sequencer;
    private final Limits limits;
    private final Meters meters = new Meters();
    private final LookupAgent lookups;
    private final Sessions loggedOn;
    private final Logons logons;
    private final RequestAdapter requests;
    private final ReportAgent reports;
    private final Queue<Image> arrivals = new ManyToOneConcurrentLinkedQueue<>();
    private final List<Session> sessions = new ArrayList<>();
    private int firstServed;
    private long nextHeartbeatNs = System.nanoTime();
    private volatile boolean stopRequested;
    private volatile boolean stopped;

    /** It starts from where the journal stands, before any other thread uses that. */
    public GatewayAgent(
            Aeron aeron,
            Ring ring,
            Sequencer sequencer,
            JournalledEngine journalled,
            ReferenceData reference,
            Limits limits,
            DiskSpace disk) {
        this.aeron = aeron;
        this.sequencer = sequencer;
        this.limits = limits;
        this.lookups = new LookupAgent(journalled.folder(), journalled.bookmarks());
        this.loggedOn = new Sessions(limits, sequencer);
        this.reports = new ReportAgent(
                ring.committedCommands(), journalled.writer().sequence(), loggedOn, reference, sequencer, meters);
        this.logons = new Logons(aeron, reference, loggedOn, sequencer, reports);
        this.requests =
                new RequestAdapter(logons, new Permissions(reference), loggedOn, sequencer, reports, disk, meters);
        pulse();
    }

    public Meters meters() {
        return meters;
    }

    public Agent reports() {
        return reports;
    }

    /** It needs a thread other than this agent's. */
    public Agent lookups() {
        return lookups;
    }

    /** Starts to take sessions on a channel. */
    public Subscription listen(String channel) {
        return aeron.addSubscription(channel, Streams.REQUESTS, arrivals::add, null);
    }

    /** Asks it to sequence nothing more, and returns whether it has stopped. Any thread may call this. */
    public boolean stopTaking() {
        stopRequested = true;
        return stopped;
    }

    @Override
    public int doWork() {
        if (stopRequested) {
            stopped = true;
            return 0;
        }
        int work = sequencer.readClock() + admit();
        int count = sessions.size();
        boolean isOpen = sequencer.intake().standing() == Intake.Standing.OPEN;
        // When the ring is short of room, whoever goes first gets it; so they take turns.
        firstServed = firstServed + 1 < count ? firstServed + 1 : 0;
        for (int turn = firstServed; turn < firstServed + count; turn++) {
            Session session = sessions.get(turn < count ? turn : turn - count);
            if (session.state == Session.State.AWAITING_PUBLICATION) {
                logons.pollPublication(session);
            } else if (session.state == Session.State.AWAITING_LEADER) {
                logons.pollLeader(session);
            } else if (!isOpen && session.state == Session.State.LOGGED_ON) {
                session.logOut(LogoutReason.UNAVAILABLE, "this member of the cluster no longer leads");
            }
            work += session.poll();
            if (session.isEnding() && session.hasLoggedOn()) {
                loggedOn.remove(session);
            }
        }
        loggedOn.settleDisconnections();
        if (sequencer.nanoTime() - nextHeartbeatNs >= 0) {
            keepAlive(sequencer.nanoTime());
        }
        return work;
    }

    @Override
    public void onClose() {
        sessions.forEach(session -> session.logOut(LogoutReason.UNAVAILABLE, "the exchange is stopping"));
    }

    @Override
    public String roleName() {
        return "gateway";
    }

    private int admit() {
        Image image = arrivals.poll();
        if (image == null) {
            return 0;
        }
        if (sessions.size() < MAX_SESSIONS) {
            sessions.add(new Session(image, requests, limits, lookups));
        } else {
            LOG.warn("Ignored a client at {}: there are {} sessions already", image.sourceIdentity(), MAX_SESSIONS);
        }
        return 1;
    }

    private void keepAlive(long nowNs) {
        nextHeartbeatNs = nowNs + HEARTBEAT_NS;
        pulse();
        for (int i = sessions.size() - 1; i >= 0; i--) {
            Session session = sessions.get(i);
            session.keepAlive(nowNs, reports.sequence(), sequencer.time());
            if (session.state == Session.State.CLOSED) {
                sessions.remove(i);
                if (session.hasLoggedOn()) {
                    loggedOn.remove(session);
                }
            }
        }
    }

    private void pulse() {
        meters.pulse(sequencer.nanoTime(), sequencer.intake().standing(), loggedOn.count());
    }
}
