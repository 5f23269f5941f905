package io.continua.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.AddOperatorEncoder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Instant;

/** Makes small journals, and harms them. */
final class Journals {
    static final long START_NS = Units.nanos(Instant.parse("2026-12-21T15:00:00Z"));

    private Journals() {}

    static JournalledEngine open(JournalFolder folder) throws IOException {
        return JournalledEngine.open(folder, Durability.OS, JournalledEngine.DEFAULT_SEGMENT_BYTES);
    }

    /** Adds so many commands, each committed by itself. */
    static void add(JournalledEngine exchange, int commands) throws IOException {
        MessageBuffer command = new MessageBuffer(256);
        for (int i = 0; i < commands; i++) {
            long sequence = exchange.writer().sequence() + 1;
            command.clear()
                    .append(new AddOperatorEncoder())
                    .code("F" + sequence)
                    .vatBuy((short) 0)
                    .vatSell((short) 0);
            exchange.apply(Math.max(exchange.engine().time(), START_NS + sequence), new MessageCursor().first(command));
            exchange.writer().commit();
        }
    }

    /** One run of a process, which returns the state hash that it ends with. */
    static String run(JournalFolder folder, int commands, boolean snapshot) throws IOException {
        try (JournalledEngine exchange = open(folder)) {
            add(exchange, commands);
            if (snapshot) {
                exchange.snapshot();
            }
            return exchange.engine().stateHash();
        }
    }

    static long end(JournalFolder folder) throws IOException {
        try (JournalReader journal = new JournalReader(folder)) {
            journal.skipToEnd();
            return journal.sequence();
        }
    }

    /** Where a command ends in its segment. */
    static int endOf(JournalFolder folder, long sequence) throws IOException {
        try (JournalReader journal = new JournalReader(folder)) {
            while (journal.sequence() < sequence) {
                assertThat(journal.next()).isTrue();
            }
            return (int) journal.position();
        }
    }

    static void flip(Path file, long offset, int bit) throws IOException {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.seek(offset);
            int value = bytes.read();
            bytes.seek(offset);
            bytes.write(value ^ (1 << bit));
        }
    }

    static void assertDamagedAt(long sequence, JournalFolder folder) {
        assertThatThrownBy(() -> open(folder).close())
                .isInstanceOfSatisfying(DamagedJournalException.class, damage -> assertThat(damage.sequence())
                        .as(damage.getMessage())
                        .isEqualTo(sequence));
    }
}
