package io.continua.gateway.server.session;

import io.aeron.Aeron;
import io.aeron.Image;
import io.aeron.Subscription;
import io.continua.gateway.client.Streams;
import io.continua.gateway.server.ring.Ring;
import io.continua.gateway.server.ring.Sequencer;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.ManyToOneConcurrentLinkedQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes clients' messages in, a fair share from each. It shares its sessions, and so its thread, with {@link #reports}. */
public final class GatewayAgent implements Agent {
    public static final int MAX_SESSIONS = 2_000;

    private static final Logger LOG = LoggerFactory.getLogger(GatewayAgent.class);

    private final Aeron aeron;
    private final Sequencer sequencer;
    private final Sessions loggedOn = new Sessions();
    private final Logons logons;
    private final RequestAdapter requests;
    private final ReportAgent reports;
    private final Queue<Image> arrivals = new ManyToOneConcurrentLinkedQueue<>();
    private final List<Session> sessions = new ArrayList<>();
    private int firstServed;
    private volatile boolean stopRequested;
    private volatile boolean stopped;

    public GatewayAgent(Aeron aeron, Ring ring, Sequencer sequencer, ReferenceData reference) {
        this.aeron = aeron;
        this.sequencer = sequencer;
        this.logons = new Logons(aeron, reference, loggedOn);
        this.requests = new RequestAdapter(logons, new Permissions(reference), sequencer);
        this.reports = new ReportAgent(ring.committedCommands(), loggedOn, reference, sequencer);
    }

    public Agent reports() {
        return reports;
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
        long nowNs = System.nanoTime();
        // When the ring is short of room, whoever goes first gets it; so they take turns.
        firstServed = firstServed + 1 < sessions.size() ? firstServed + 1 : 0;
        boolean anyClosed = false;
        for (int turn = 0; turn < sessions.size(); turn++) {
            Session session = sessions.get((firstServed + turn) % sessions.size());
            if (session.state == Session.State.AWAITING_PUBLICATION) {
                logons.pollPublication(session);
            }
            work += session.poll(nowNs);
            anyClosed |= session.state == Session.State.CLOSED;
        }
        if (anyClosed) {
            forgetClosed();
        }
        return work;
    }

    @Override
    public void onClose() {
        sessions.forEach(session -> session.logOut("the exchange is stopping"));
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
            sessions.add(new Session(image, requests));
        } else {
            LOG.warn("Ignored a client at {}: there are {} sessions already", image.sourceIdentity(), MAX_SESSIONS);
        }
        return 1;
    }

    private void forgetClosed() {
        List<Session> closed = sessions.stream()
                .filter(session -> session.state == Session.State.CLOSED)
                .toList();
        closed.forEach(loggedOn::remove);
        sessions.removeAll(closed);
    }
}
