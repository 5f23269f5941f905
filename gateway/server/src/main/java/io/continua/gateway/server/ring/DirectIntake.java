package io.continua.gateway.server.ring;

import io.continua.journal.RequestNumbers;
import io.continua.schemas.MessageCursor;

/** A single node's intake, which is the ring itself. */
public final class DirectIntake implements Intake {
    private final Ring ring;
    private final RequestNumbers requests;

    public DirectIntake(Ring ring, RequestNumbers journalled) {
        this.ring = ring;
        this.requests = journalled.copy();
    }

    @Override
    public boolean hasRoom() {
        return ring.hasRoom();
    }

    @Override
    public void publish(MessageCursor command, long time, int user, long request) {
        requests.note(user, request);
        ring.publish(command, time, user, request);
    }

    @Override
    public long lastRequest(int user) {
        return requests.last(user);
    }
}
