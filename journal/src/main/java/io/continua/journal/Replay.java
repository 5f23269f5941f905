package io.continua.journal;

import io.continua.engine.Engine;
import io.continua.engine.trading.Lookahead;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import java.io.IOException;
import java.util.Arrays;

/** Runs a journal's commands through an engine again, and checks that it gives the recorded events byte for byte. */
public final class Replay {
    private static final int KEPT_BYTES = 1 << 16;

    private final JournalReader journal;
    private final Engine engine;
    private final RequestNumbers requests;

    // A batch that has been read, so that the engine can look ahead in it.
    private final MessageBuffer commands = new MessageBuffer(4096);
    private final MessageBuffer events = new MessageBuffer(KEPT_BYTES);
    private final long[] times = new long[Lookahead.BATCH];
    private final int[] eventEnds = new int[Lookahead.BATCH + 1];
    private final MessageCursor command = new MessageCursor();

    public Replay(JournalReader journal, Engine engine) {
        this(journal, engine, new RequestNumbers());
    }

    Replay(JournalReader journal, Engine engine, RequestNumbers requests) {
        this.journal = journal;
        this.engine = engine;
        this.requests = requests;
    }

    /** Applies all that the reader has left. */
    public static void toEnd(JournalReader journal, Engine engine) throws IOException {
        new Replay(journal, engine).upTo(Long.MAX_VALUE);
    }

    /** Applies the commands up to this one, and returns false if the journal ends first. */
    public boolean upTo(long lastSequence) throws IOException {
        boolean more = true;
        while (more && journal.sequence() < lastSequence) {
            long first = journal.sequence() + 1;
            int count = 0;
            commands.clear();
            events.reset(KEPT_BYTES);
            try {
                while (count < Lookahead.BATCH
                        && events.length() < KEPT_BYTES
                        && journal.sequence() < lastSequence
                        && (more = journal.next())) {
                    keep(count++);
                }
            } finally {
                // Damage further on must not hide a difference that comes before it.
                applyKept(first, count);
            }
        }
        return more;
    }

    /** Applies the command that the reader is at. */
    public void step() {
        commands.clear();
        events.reset(KEPT_BYTES);
        keep(0);
        applyKept(journal.sequence(), 1);
    }

    private void keep(int index) {
        journal.command().copyTo(commands);
        events.appendFramed(journal.events().bytes(), 0, journal.events().length());
        times[index] = journal.time();
        eventEnds[index + 1] = events.length();
        requests.note(journal.user(), journal.request());
    }

    private void applyKept(long firstSequence, int count) {
        engine.lookahead().fetch(command.over(commands));
        command.over(commands);
        for (int i = 0; i < count && command.next(); i++) {
            MessageBuffer replayed = engine.apply(times[i], command);
            int difference = Arrays.mismatch(
                    events.bytes().byteArray(),
                    eventEnds[i],
                    eventEnds[i + 1],
                    replayed.bytes().byteArray(),
                    0,
                    replayed.length());
            if (difference >= 0) {
                MessageBuffer recorded = new MessageBuffer(0);
                recorded.appendFramed(events.bytes(), eventEnds[i], eventEnds[i + 1] - eventEnds[i]);
                throw new DamagedJournalException(
                        firstSequence + i, EventDifference.describe(recorded, replayed, difference));
            }
        }
    }
}
