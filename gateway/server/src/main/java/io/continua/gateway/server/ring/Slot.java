package io.continua.gateway.server.ring;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import org.jspecify.annotations.Nullable;

/** One command on its way round the ring. Each stage fills in its part, and later stages only read it. */
public final class Slot {
    /** A slot keeps the room that a large command made it take, up to this. */
    private static final int KEPT_BYTES = 64 * 1024;

    final MessageBuffer command = new MessageBuffer(96);
    final MessageBuffer events = new MessageBuffer(256);
    long time;
    int user;
    long request;
    long nextDeadline;
    long sequence;
    int checksum;
    boolean isMark;

    @Nullable
    String stateHash;

    /** The command, pointed at with the caller's own cursor. */
    public MessageCursor command(MessageCursor cursor) {
        return cursor.first(command);
    }

    public MessageBuffer events() {
        return events;
    }

    public long time() {
        return time;
    }

    /** Who sent the command; none for the exchange's own. */
    public int user() {
        return user;
    }

    public long request() {
        return request;
    }

    /** The engine's next deadline after this command. */
    public long nextDeadline() {
        return nextDeadline;
    }

    /** The command's place in the journal. */
    public long sequence() {
        return sequence;
    }

    /** The journal's checksum at this command. */
    public int checksum() {
        return checksum;
    }

    /** Whether it holds a cluster's mark in place of a command. It then has no events, and the sequence of the command before. */
    public boolean isMark() {
        return isMark;
    }

    /** Only a mark that asks for it has one. */
    public @Nullable String stateHash() {
        return isMark ? stateHash : null;
    }

    void clear() {
        command.reset(KEPT_BYTES);
        events.reset(KEPT_BYTES);
    }
}
