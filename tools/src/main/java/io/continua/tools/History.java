package io.continua.tools;

import io.continua.engine.Engine;
import io.continua.journal.Archive;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.journal.Recovery;
import io.continua.journal.SnapshotFile;
import io.continua.journal.Snapshots;
import io.continua.journal.Tip;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A journal opened at its start. If its oldest part is in an archive that cannot be read, it is opened at its oldest
 * snapshot instead, with the engine as it was there.
 */
record History(JournalFolder folder, JournalReader journal, Engine engine) implements AutoCloseable {
    static History open(Path dir) throws IOException {
        JournalFolder folder = JournalFolder.existing(dir);
        JournalReader journal = new JournalReader(folder);
        if (journal.sequence() == 0) {
            return new History(folder, journal, new Engine());
        }
        try {
            Snapshots snapshots = new Snapshots(folder);
            Tip tip = snapshots.soundTips().stream()
                    .filter(sound -> sound.sequence() >= journal.sequence())
                    .findFirst()
                    .orElse(Tip.EMPTY);
            Path file = snapshots.bySequence().getOrDefault(tip.sequence(), dir);
            Recovery.skipTo(tip, file, journal);
            System.err.println("continua: the archive " + Archive.of(folder).place()
                    + " cannot be read, so this starts after sequence " + tip.sequence());
            return new History(folder, journal, new SnapshotFile(file).read().engine());
        } catch (IOException | RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        journal.close();
    }
}
