package io.continua.journal;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import java.io.IOException;
import java.util.Arrays;

/** Runs a journal's commands through an engine again, and checks that it gives the recorded events byte for byte. */
public final class Replay {
    private final JournalReader journal;
    private final Engine engine;
    private final RequestNumbers requests;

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
        while (journal.sequence() < lastSequence) {
            if (!journal.next()) {
                return false;
            }
            step();
        }
        return true;
    }

    /** Applies the command that the reader is at. */
    public void step() {
        MessageBuffer recorded = journal.events();
        MessageBuffer replayed = engine.apply(journal.time(), journal.command());
        requests.note(journal.user(), journal.request());
        int difference = Arrays.mismatch(
                recorded.bytes().byteArray(),
                0,
                recorded.length(),
                replayed.bytes().byteArray(),
                0,
                replayed.length());
        if (difference >= 0) {
            throw new DamagedJournalException(
                    journal.sequence(), EventDifference.describe(recorded, replayed, difference));
        }
    }
}
