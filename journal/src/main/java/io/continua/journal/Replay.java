package io.continua.journal;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import java.io.IOException;
import java.util.Arrays;

/** Runs a journal's commands through an engine again, and checks that it gives the recorded events byte for byte. */
public final class Replay {
    private Replay() {}

    /** Applies all that the reader has left. */
    public static void toEnd(JournalReader journal, Engine engine) throws IOException {
        while (journal.next()) {
            step(journal, engine);
        }
    }

    /** Applies the command that the reader is at. */
    public static void step(JournalReader journal, Engine engine) {
        MessageBuffer recorded = journal.events();
        MessageBuffer replayed = engine.apply(journal.time(), journal.command());
        int difference = Arrays.mismatch(
                recorded.bytes().byteArray(),
                0,
                recorded.length(),
                replayed.bytes().byteArray(),
                0,
                replayed.length());
        if (difference >= 0) {
            throw new DamagedJournalException(
                    journal.sequence(),
                    "the engine does not give the recorded events, from event " + eventAt(recorded, difference)
                            + " on");
        }
    }

    /** The number, from 1, of the event that holds this byte. */
    private static int eventAt(MessageBuffer events, int offset) {
        int number = 1;
        for (MessageCursor event = new MessageCursor().over(events);
                event.next() && event.offset() + event.length() <= offset; ) {
            number++;
        }
        return number;
    }
}
