package io.continua.tools;

import io.continua.journal.Checkpoint;
import io.continua.journal.DamagedSnapshotException;
import io.continua.journal.JournalReader;
import io.continua.journal.Recovery;
import io.continua.journal.Replay;
import io.continua.journal.SnapshotFile;
import io.continua.journal.Snapshots;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Checks every checksum, runs every command again, and compares the events byte for byte and the state with each snapshot.")
final class JournalVerifyCommand implements Callable<Integer> {
    private static final int STRETCH = 10_000;
    private static final long PROGRESS_NS = TimeUnit.SECONDS.toNanos(1);

    @Parameters(paramLabel = "DIR", description = "The exchange's folder.")
    private Path dir;

    private long nextProgressNs = System.nanoTime() + PROGRESS_NS;

    @Override
    public Integer call() throws IOException {
        try (History history = History.open(dir)) {
            JournalReader journal = history.journal();
            Replay replay = new Replay(journal, history.engine());
            long first = journal.sequence();
            boolean sound = true;
            for (Map.Entry<Long, Path> snapshot : new Snapshots(history.folder())
                    .bySequence()
                    .tailMap(first, true)
                    .entrySet()) {
                replayUpTo(snapshot.getKey(), replay, journal);
                sound &= agrees(snapshot.getValue(), history);
            }
            replayUpTo(Long.MAX_VALUE, replay, journal);
            journal.tornTail()
                    .ifPresent(place -> System.out.println("An unfinished write, never reported, lies in " + place));
            System.out.println("Verified " + (journal.sequence() - first)
                    + " commands: the checksums hold, and the engine gives the same events.");
            System.out.println("State hash " + history.engine().stateHash());
            return sound ? Continua.DONE : Continua.CHECK_FAILED;
        }
    }

    private void replayUpTo(long sequence, Replay replay, JournalReader journal) throws IOException {
        while (journal.sequence() < sequence && replay.upTo(Math.min(sequence, journal.sequence() + STRETCH))) {
            if (System.nanoTime() - nextProgressNs > 0) {
                nextProgressNs = System.nanoTime() + PROGRESS_NS;
                System.err.printf(
                        Locale.ROOT,
                        "%,d of %,d commands%n",
                        journal.sequence(),
                        Math.max(journal.sequence(), journal.committed()));
            }
        }
    }

    private static boolean agrees(Path file, History history) throws IOException {
        try {
            Checkpoint snapshot = new SnapshotFile(file).read();
            Recovery.skipTo(snapshot.tip(), file, history.journal());
            if (!snapshot.engine().stateHash().equals(history.engine().stateHash())) {
                throw new DamagedSnapshotException(file, "the journal gives another state there");
            }
            System.out.println("The snapshot at sequence " + snapshot.tip().sequence() + " agrees.");
        } catch (DamagedSnapshotException e) {
            System.err.println("continua: " + e.getMessage() + "; delete it");
            return false;
        } catch (NoSuchFileException e) {
            System.out.println("The exchange has meanwhile deleted " + file + ".");
        }
        return true;
    }
}
