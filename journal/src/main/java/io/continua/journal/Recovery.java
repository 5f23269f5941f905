package io.continua.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Rebuilds the state from the newest sound snapshot and the commands after it. It writes nothing. Every command that
 * has not been archived is checked against its checksum, even if the snapshot spares it from being run again.
 */
public final class Recovery {
    private static final Logger LOG = LoggerFactory.getLogger(Recovery.class);

    private final JournalFolder folder;
    private Bookmarks bookmarks = new Bookmarks();
    private Optional<String> tornTail = Optional.empty();
    private long snapshotSequence;

    public Recovery(JournalFolder folder) {
        this.folder = folder;
    }

    /** The state after this command, or at the journal's end if that comes first. */
    public Checkpoint upTo(long lastSequence) throws IOException {
        for (Path file : new Snapshots(folder)
                .bySequence()
                .headMap(lastSequence, true)
                .descendingMap()
                .values()) {
            try {
                return from(new SnapshotFile(file).read(), file, lastSequence);
            } catch (DamagedSnapshotException e) {
                LOG.warn("Passing over a snapshot: {}", e.getMessage());
            }
        }
        return from(Checkpoint.empty(), folder.snapshots(), lastSequence);
    }

    Bookmarks bookmarks() {
        return bookmarks;
    }

    Optional<String> tornTail() {
        return tornTail;
    }

    /** That of the snapshot that was used, or 0. */
    long snapshotSequence() {
        return snapshotSequence;
    }

    private Checkpoint from(Checkpoint start, Path file, long lastSequence) throws IOException {
        snapshotSequence = start.tip().sequence();
        bookmarks = new Bookmarks();
        // The archive is needed only when no snapshot reaches past it.
        try (JournalReader journal = start.tip().segment() >= Archive.of(folder).firstLive()
                ? JournalReader.at(folder, null)
                : new JournalReader(folder)) {
            journal.noteBookmarksIn(bookmarks);
            skipTo(start.tip(), file, journal);
            new Replay(journal, start.engine(), start.requests()).upTo(lastSequence);
            tornTail = journal.tornTail();
            return new Checkpoint(start.engine(), start.requests(), journal.tip());
        }
    }

    /** Reads on to a snapshot's command, which must be the journal's own. */
    public static void skipTo(Tip tip, Path snapshot, JournalReader journal) throws IOException {
        if (journal.sequence() > tip.sequence()) {
            throw new DamagedJournalException(
                    tip.sequence() + 1,
                    "it has been archived, the archive cannot be read, and no sound snapshot follows it");
        }
        while (journal.sequence() < tip.sequence()) {
            if (!journal.next()) {
                throw new DamagedJournalException(
                        journal.sequence() + 1,
                        "the journal ends before it, but " + snapshot + " shows that it was committed");
            }
        }
        if (journal.tip().checksum() != tip.checksum()) {
            throw new DamagedSnapshotException(snapshot, "it belongs to another journal");
        }
    }
}
