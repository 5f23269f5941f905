package io.continua.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.command.TickEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.OptionalLong;
import org.agrona.IoUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsTest {
    @TempDir
    Path dir;

    private JournalFolder folder;
    private String hash;

    /** Five runs of two commands, each ending in a snapshot, and then one more command. */
    @BeforeEach
    void setUp() throws IOException {
        folder = new JournalFolder(dir.resolve("exchange"));
        for (int run = 0; run < 5; run++) {
            Journals.run(folder, 2, true);
        }
        hash = Journals.run(folder, 1, false);
    }

    private Path snapshot(long sequence) throws IOException {
        return new Snapshots(folder).bySequence().get(sequence);
    }

    private void assertStartsFrom(long snapshotSequence, JournalFolder which) throws IOException {
        try (JournalledEngine exchange = Journals.open(which)) {
            assertThat(exchange.snapshotSequence()).isEqualTo(snapshotSequence);
            assertThat(exchange.engine().stateHash()).isEqualTo(hash);
        }
    }

    @Test
    void restartUsesTheNewestOfTheThreeThatAreKept() throws IOException {
        assertThat(new Snapshots(folder).bySequence().keySet()).containsExactly(6L, 8L, 10L);
        assertStartsFrom(10, folder);
    }

    @Test
    void restartFallsBackPastDamagedOnes() throws IOException {
        Journals.flip(snapshot(10), 200, 1);
        assertStartsFrom(8, folder);
        Files.write(snapshot(8), Arrays.copyOf(Files.readAllBytes(snapshot(8)), 1_000));
        Files.write(snapshot(6), new byte[0]);
        assertStartsFrom(0, folder);
    }

    @Test
    void anotherJournalsSnapshotIsPassedOver() throws IOException {
        JournalFolder other = new JournalFolder(dir.resolve("other"));
        MessageBuffer tick = new MessageBuffer(16);
        tick.append(new TickEncoder());
        try (JournalledEngine exchange = Journals.open(other)) {
            exchange.apply(Journals.START_NS, new MessageCursor().first(tick));
            Journals.add(exchange, 9);
            exchange.snapshot();
        }
        Files.copy(new Snapshots(other).bySequence().get(10L), snapshot(10), StandardCopyOption.REPLACE_EXISTING);
        assertStartsFrom(8, folder);
    }

    @Test
    void snapshotFromAnotherProcessHoldsWhatIsCommittedAndTheRequestNumbers() throws Exception {
        MessageBuffer tick = new MessageBuffer(16);
        tick.append(new TickEncoder());
        try (JournalledEngine exchange = Journals.open(folder)) {
            exchange.writer()
                    .append(exchange.engine().time(), 3, 41, new MessageCursor().first(tick), new MessageBuffer(0));
            exchange.writer().commit();
            assertThat(Snapshotter.start(folder).waitFor()).isZero();
        }
        assertThat(new SnapshotFile(snapshot(12)).read().requests().last(3)).isEqualTo(41);
    }

    @Test
    void archivedSegmentsAreStillReadButNotNeededToStart() throws IOException {
        Path archive = dir.resolve("archive");
        assertThat(Archive.move(folder, archive)).isEqualTo(2);
        assertThat(folder.segments().first()).isEqualTo(3);
        Engine engine = new Engine();
        try (JournalReader journal = new JournalReader(folder)) {
            Replay.toEnd(journal, engine);
        }
        assertThat(engine.stateHash()).isEqualTo(hash);
        assertThatThrownBy(() -> Archive.move(folder, dir.resolve("elsewhere")))
                .hasMessageContaining("this journal's archive is");
        Files.move(archive, dir.resolve("unmounted"));
        assertStartsFrom(10, folder);
        IoUtil.delete(folder.snapshots().toFile(), false);
        Journals.assertDamagedAt(1, folder);
    }

    @Test
    void backupOfARunningExchangeStartsAndCanBeBroughtUpToDate() throws IOException {
        JournalFolder copy = new JournalFolder(dir.resolve("copy"));
        try (JournalledEngine exchange = Journals.open(folder)) {
            Journals.add(exchange, 2);
            assertThat(Backup.copy(folder, copy, OptionalLong.empty())).isEqualTo(13);
            Journals.add(exchange, 2);
            assertThat(Backup.copy(folder, copy, OptionalLong.empty())).isEqualTo(15);
            hash = exchange.engine().stateHash();
        }
        assertStartsFrom(10, copy);
        Journals.run(copy, 1, false);
        assertThatThrownBy(() -> Backup.copy(folder, copy, OptionalLong.empty()))
                .hasMessageContaining("does not continue");
    }

    @Test
    void whatLiesBeforeDamageCanBeCopiedOut() throws IOException {
        Journals.flip(folder.queueFile(4), Journals.endOf(folder, 8) - 20, 0);
        Journals.assertDamagedAt(8, folder);
        JournalFolder copy = new JournalFolder(dir.resolve("copy"));
        Backup.copy(folder, copy, OptionalLong.of(7));
        assertThat(Journals.run(copy, 4, false)).isEqualTo(hash);
    }
}
