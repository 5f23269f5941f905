package io.continua.journal;

import io.continua.engine.Engine;
import io.continua.engine.trading.Lookahead;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import java.util.Arrays;

/** Some commands of a journal with their recorded events, read and checked, and ready to be run again. */
final class ReplayBatch {
    private static final int MAX_COMMANDS = 4_096;
    private static final int KEPT_BYTES = 1 << 20;

    private final MessageBuffer commands = new MessageBuffer(4096);
    private final MessageBuffer events = new MessageBuffer(4096);
    private final long[] times = new long[MAX_COMMANDS];
    private final int[] eventEnds = new int[MAX_COMMANDS + 1];
    private final MessageCursor command = new MessageCursor();
    private final MessageCursor ahead = new MessageCursor();
    private long firstSequence;
    private int count;

    void clear() {
        commands.clear();
        events.reset(KEPT_BYTES);
        count = 0;
    }

    boolean isFull() {
        return count == MAX_COMMANDS || commands.length() + events.length() > KEPT_BYTES / 2;
    }

    /** Adds the command that the reader is at. */
    void add(JournalReader journal) {
        firstSequence = journal.sequence() - count;
        journal.command().copyTo(commands);
        events.appendFramed(journal.events().bytes(), 0, journal.events().length());
        times[count] = journal.time();
        eventEnds[++count] = events.length();
    }

    /** Throws a {@link DamagedJournalException} at the first command whose events differ. */
    void applyTo(Engine engine) {
        command.over(commands);
        for (int i = 0; i < count; i++) {
            if (i % Lookahead.BATCH == 0) {
                engine.lookahead().fetch(ahead.from(command));
            }
            command.next();
            compare(i, engine.apply(times[i], command));
        }
    }

    private void compare(int index, MessageBuffer replayed) {
        int difference = Arrays.mismatch(
                events.bytes().byteArray(),
                eventEnds[index],
                eventEnds[index + 1],
                replayed.bytes().byteArray(),
                0,
                replayed.length());
        if (difference >= 0) {
            MessageBuffer recorded = new MessageBuffer(0);
            recorded.appendFramed(events.bytes(), eventEnds[index], eventEnds[index + 1] - eventEnds[index]);
            throw new DamagedJournalException(
                    firstSequence + index, EventDifference.describe(recorded, replayed, difference));
        }
    }
}
