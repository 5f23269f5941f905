package io.continua.gateway.server.session;

import io.continua.gateway.server.report.ReportRouter;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.DisconnectedEncoder;
import io.continua.schemas.type.LogoutReason;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.IntArrayQueue;
import org.jspecify.annotations.Nullable;

/** The sessions that are logged on: at most one for each user. */
final class Sessions {
    private final Int2ObjectHashMap<Session> byUser = new Int2ObjectHashMap<>();
    private final Int2ObjectHashMap<Throttle> throttles = new Int2ObjectHashMap<>();
    private final ReportRouter router = new ReportRouter();
    private final Limits limits;
    private final Sequencer sequencer;
    private final MessageBuffer command = new MessageBuffer(32);

    /** The users whose orders are still to be cancelled, because the ring was full. */
    private final IntArrayQueue disconnected = new IntArrayQueue();

    Sessions(Limits limits, Sequencer sequencer) {
        this.limits = limits;
        this.sequencer = sequencer;
    }

    ReportRouter router() {
        return router;
    }

    /** An operator's allowance outlasts its sessions. The staff and the TSO have none. */
    @Nullable
    Throttle throttle(int operator) {
        return operator == Units.NO_ID
                ? null
                : throttles.computeIfAbsent(
                        operator, none -> new Throttle(limits.messagesPerSecond(), System.nanoTime()));
    }

    int count() {
        return byUser.size();
    }

    boolean isFull(int operator) {
        return operator != Units.NO_ID && router.usersOf(operator) >= limits.sessionsPerOperator();
    }

    boolean hasLaterThan(Session session, int user) {
        Session other = byUser.get(user);
        return other != null && other.startNs - session.startNs > 0;
    }

    void add(Session session) {
        byUser.put(session.user().identity().user(), session);
        router.add(session.user().reports());
    }

    void logOut(int user, LogoutReason reason, String cause) {
        Session session = byUser.get(user);
        if (session != null) {
            session.logOut(reason, cause);
            remove(session);
        }
    }

    /** Forgets a session that has ended, if that has not been done. */
    void remove(Session session) {
        int user = session.user().identity().user();
        if (session.equals(byUser.get(user))) {
            byUser.remove(user);
            router.remove(session.user().reports());
            if (session.user().cancelOnDisconnect()) {
                disconnected.addInt(user);
            }
        }
    }

    /** Cancels what disconnections call for. Until it returns true, no request may be taken: it could be a new session's. */
    boolean settleDisconnections() {
        while (!disconnected.isEmpty() && sequencer.hasRoom()) {
            command.clear().append(new DisconnectedEncoder()).user(disconnected.pollInt());
            sequencer.publish(new MessageCursor().first(command), Units.NO_ID, 0);
        }
        return disconnected.isEmpty();
    }
}
