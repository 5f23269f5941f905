package io.continua.gateway.cluster;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.cluster.EntryStartEncoder;
import io.continua.schemas.cluster.LoggedCommandEncoder;
import io.continua.schemas.cluster.MarkEncoder;
import io.continua.schemas.type.Flag;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;

/** Gathers commands and marks into the log's next entry, and numbers them. */
final class LogEntry {
    /** With one more command of the largest size, an entry still fits in one Aeron message. */
    private static final int FULL_BYTES = 32 * 1024;

    private static final int TOKEN_OFFSET = MessageBuffer.LENGTH_BYTES + MessageBuffer.HEADER_BYTES;
    private static final int START_BYTES = TOKEN_OFFSET + EntryStartEncoder.BLOCK_LENGTH;

    /** A session's marks have ids of their own, above those of every earlier session. */
    private static final int MARK_BITS = 40;

    private final MessageBuffer bytes = new MessageBuffer(3 * FULL_BYTES);
    private final LoggedCommandEncoder logged = new LoggedCommandEncoder();
    private final MarkEncoder mark = new MarkEncoder();
    private final EntryStartEncoder start = new EntryStartEncoder();
    private long token;
    private long sequence;
    private long lastMark;

    /** Starts again with a session's first mark. Until that has come back, nobody can know where the log stands. */
    void begin(Ingress session, long time) {
        token = session.token();
        clear();
        sequence = -1;
        lastMark = (session.sessionId() + 1) << MARK_BITS;
        addMark(time);
    }

    void continueAfter(long lastSequence) {
        sequence = lastSequence;
    }

    void add(MessageCursor command, long time, int user, long request) {
        bytes.append(logged, LoggedCommandEncoder.commandHeaderLength() + command.length())
                .sequence(++sequence)
                .time(time)
                .user(user)
                .request(request)
                .putCommand(command.buffer(), command.offset(), command.length());
    }

    /** Adds a mark that only has books published. The caller may ask more of it. */
    MarkEncoder addMark(long time) {
        return bytes.append(mark)
                .id(++lastMark)
                .sequence(sequence)
                .time(time)
                .hashState(Flag.FALSE)
                .feedNumber(0);
    }

    long sequence() {
        return sequence;
    }

    long lastMark() {
        return lastMark;
    }

    boolean isEmpty() {
        return bytes.length() == START_BYTES;
    }

    boolean isFull() {
        return bytes.length() >= FULL_BYTES;
    }

    /** Returns whether it sent anything. */
    boolean sendTo(Ingress ingress) {
        boolean sent = !isEmpty() && ingress.offer(bytes);
        if (sent) {
            clear();
        }
        return sent;
    }

    /** Whether these bytes, which may be anything, start with a token. */
    static boolean hasToken(DirectBuffer entry, int offset, int length, long token) {
        return length >= START_BYTES && entry.getLong(offset + TOKEN_OFFSET, ByteOrder.LITTLE_ENDIAN) == token;
    }

    private void clear() {
        bytes.clear().append(start).token(token);
    }
}
