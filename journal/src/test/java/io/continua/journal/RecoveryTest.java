package io.continua.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.AddZoneEncoder;
import io.continua.schemas.command.TickEncoder;
import io.continua.schemas.event.ZoneAddedEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import org.agrona.BitUtil;
import org.agrona.IoUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    @TempDir
    Path dir;

    private JournalFolder folder;

    @BeforeEach
    void setUp() {
        folder = new JournalFolder(dir.resolve("exchange"));
    }

    @Test
    void threeRestartsWithNoSnapshotGiveTheStateOfOneRun() throws IOException {
        for (int commands : new int[] {3, 0, 4}) {
            Journals.run(folder, commands, false);
        }
        assertThat(Journals.run(folder, 2, false))
                .isEqualTo(Journals.run(new JournalFolder(dir.resolve("steady")), 9, false));
    }

    /** The last two commands were written, or partly written, but never committed. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tailTornAtAnyByteIsDroppedUnlessItWasCommitted(boolean zerosFollow) throws IOException {
        Journals.run(folder, 5, false);
        int[] ends = {Journals.endOf(folder, 3), Journals.endOf(folder, 4), Journals.endOf(folder, 5)};
        byte[] whole = Files.readAllBytes(folder.queueFile(1));
        for (int cut = ends[0]; cut < ends[2]; cut++) {
            byte[] torn = Arrays.copyOf(Arrays.copyOf(whole, cut), zerosFollow ? ends[2] + 64 : cut);
            long sound = Arrays.equals(torn, 0, Math.min(torn.length, ends[1]), whole, 0, ends[1]) ? 4 : 3;
            if (Arrays.equals(torn, 0, Math.min(torn.length, ends[2]), whole, 0, ends[2])) {
                continue;
            }
            Files.write(folder.queueFile(1), torn);
            Head.write(folder.head(), new Head.Reach(1, 3));
            assertThat(Journals.end(folder)).as("cut at %d", cut).isEqualTo(sound);
            Head.write(folder.head(), new Head.Reach(1, 5));
            Journals.assertDamagedAt(sound + 1, folder);
        }
    }

    @Test
    void tornTailStaysInPlaceWhileNewCommandsFollowIt() throws IOException {
        Journals.run(folder, 5, false);
        Journals.flip(folder.queueFile(1), Journals.endOf(folder, 5) - 9, 0);
        Head.write(folder.head(), new Head.Reach(1, 4));
        byte[] torn = Files.readAllBytes(folder.queueFile(1));
        Journals.run(folder, 2, false);
        Journals.run(folder, 1, false);
        assertThat(Journals.run(folder, 0, false))
                .isEqualTo(Journals.run(new JournalFolder(dir.resolve("steady")), 7, false));
        assertThat(Arrays.mismatch(Files.readAllBytes(folder.queueFile(1)), torn))
                .isNegative();
    }

    /** After a power cut the head may lag, and later batches must then give the damage away. */
    @Test
    void flippedBitIsNeverTakenForTheEnd() throws IOException {
        Journals.run(folder, 5, false);
        int from = BitUtil.align(Journals.endOf(folder, 2), Integer.BYTES);
        int to = Journals.endOf(folder, 3);
        Files.write(
                folder.queueFile(1), Arrays.copyOf(Files.readAllBytes(folder.queueFile(1)), Journals.endOf(folder, 5)));
        Head.write(folder.head(), new Head.Reach(1, 1));
        for (int offset = from; offset < to; offset++) {
            Journals.flip(folder.queueFile(1), offset, offset % 8);
            assertThatThrownBy(() -> Journals.end(folder), "byte %d", offset)
                    .hasMessageMatching("the journal is damaged at sequence [34]: .*");
            Journals.flip(folder.queueFile(1), offset, offset % 8);
        }
    }

    @ParameterizedTest
    @CsvSource({"00000001, 1", "00000002, 4", "00000003, 7", "head, 10"})
    void missingFileIsRefusedEvenIfASnapshotFollowsIt(String name, long sequence) throws IOException {
        for (int run = 0; run < 3; run++) {
            Journals.run(folder, 3, true);
        }
        IoUtil.delete(folder.journal().resolve(name).toFile(), false);
        Journals.assertDamagedAt(sequence, folder);
    }

    @Test
    void segmentsRollUnderLoadAndBookmarksFindAnyCommand() throws IOException {
        try (JournalledEngine exchange = JournalledEngine.open(folder, Durability.OS, 3 << 19)) {
            Journals.add(exchange, 12_000);
            assertThat(folder.segments()).hasSizeGreaterThan(2);
            for (long after : new long[] {0, 2_999, 7_000, 11_999}) {
                try (JournalReader journal = exchange.bookmarks().readerAfter(folder, after)) {
                    assertThat(journal.sequence()).isBetween(after - 3_500, after);
                    journal.skipToEnd();
                    assertThat(journal.sequence()).isEqualTo(12_000);
                }
            }
        }
    }

    @Test
    void commandWithMegabytesOfEventsCountsWholeOrNotAtAll() throws IOException {
        MessageBuffer tick = new MessageBuffer(16);
        tick.append(new TickEncoder());
        try (JournalledEngine exchange = Journals.open(folder)) {
            Journals.add(exchange, 1);
            assertThat(exchange.apply(Journals.START_NS + 200 * Units.NS_PER_DAY, new MessageCursor().first(tick))
                            .length())
                    .isGreaterThan(3 << 20);
            exchange.writer().commit();
        }
        assertThat(new Recovery(folder).upTo(Long.MAX_VALUE).tip().sequence()).isEqualTo(2);
        Journals.flip(folder.queueFile(1), Journals.endOf(folder, 2) - 100, 3);
        Head.write(folder.head(), new Head.Reach(1, 1));
        assertThat(Journals.end(folder)).isEqualTo(1);
    }

    @Test
    void replayNamesTheFirstFieldThatDiffers() throws IOException {
        MessageBuffer command = new MessageBuffer(256);
        command.append(new AddZoneEncoder()).code("NORD");
        MessageBuffer events = new MessageBuffer(256);
        events.append(new ZoneAddedEncoder()).zone(7).code("NORD");
        try (JournalledEngine exchange = Journals.open(folder)) {
            Journals.add(exchange, 1);
            exchange.writer().append(exchange.engine().time(), 0, 0, new MessageCursor().first(command), events);
            exchange.writer().commit();
        }
        assertThatThrownBy(() -> Journals.open(folder))
                .hasMessage(
                        "the journal is damaged at sequence 2: in event 1, zoneAdded, 'zone' is recorded as 7, but the engine gives 1");
    }

    @Test
    void secondWriterIsKeptOut() throws IOException {
        try (JournalledEngine first = Journals.open(folder)) {
            assertThatThrownBy(() -> Journals.open(folder)).hasMessageContaining("in use by another writer");
            Journals.add(first, 1);
        }
        assertThat(Journals.end(folder)).isEqualTo(1);
    }

    @Test
    void chroniclesOwnTailerReadsASegment() throws IOException {
        Journals.run(folder, 5, false);
        int documents = 0;
        try (ChronicleQueue queue = SingleChronicleQueueBuilder.binary(folder.segment(1))
                        .readOnly(true)
                        .build();
                ExcerptTailer tailer = queue.createTailer()) {
            while (tailer.readBytes(bytes -> bytes.readSkip(bytes.readRemaining()))) {
                documents++;
            }
        }
        assertThat(documents).isEqualTo(6);
    }
}
