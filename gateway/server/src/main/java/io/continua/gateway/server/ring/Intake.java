package io.continua.gateway.server.ring;

import io.continua.schemas.MessageCursor;

/**
 * Where the sequencer puts commands: straight on the ring, or into a cluster's log, from which every member's ring is
 * filled. Only the gateway's thread calls it.
 */
public interface Intake {
    /** Whether the gateway may have sessions. */
    enum Standing {
        OPEN,
        /** A cluster has no leader. */
        UNDECIDED,
        /** Another member leads. */
        ELSEWHERE
    }

    boolean hasRoom();

    /** There must be room. */
    void publish(MessageCursor command, long time, int user, long request);

    /** The highest of a user's requests that has been taken. */
    long lastRequest(int user);

    default Standing standing() {
        return Standing.OPEN;
    }

    /** It changes each time that the intake opens. Whatever was taken before and has not come round the ring is lost. */
    default long opening() {
        return 0;
    }

    /** Asks a majority to confirm that this member still leads, and returns a ticket for {@link #isConfirmed}. */
    default long confirm() {
        return 0;
    }

    default boolean isConfirmed(long ticket) {
        return true;
    }

    /** Shows it each slot that has been committed. */
    default void follow(Slot slot) {}
}
