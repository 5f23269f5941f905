package io.continua.journal;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.agrona.IoUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An engine rebuilt from a folder's journal, and the one writer that may add to that journal. */
public final class JournalledEngine implements AutoCloseable {
    public static final long DEFAULT_SEGMENT_BYTES = 256L << 20;

    private static final Logger LOG = LoggerFactory.getLogger(JournalledEngine.class);

    private final JournalFolder folder;
    private final FolderLock lock;
    private final Recovery recovery;
    private final Checkpoint state;
    private final JournalWriter writer;

    private JournalledEngine(JournalFolder folder, FolderLock lock, Durability durability, long segmentBytes)
            throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.recovery = new Recovery(folder);
        this.state = recovery.upTo(Long.MAX_VALUE);
        Tip tip = state.tip();
        recovery.tornTail()
                .ifPresent(place -> LOG.warn(
                        "Dropped an unfinished write after sequence {}, which was never reported. Its bytes stay in {}",
                        tip.sequence(),
                        place));
        if (tip.segment() > 0) {
            // After a killed process the last commands may be in memory only, and new ones will rest on them.
            JournalFolder.sync(folder.queueFile(tip.segment()));
            LOG.info(
                    "Recovered up to sequence {}, from {}",
                    tip.sequence(),
                    recovery.snapshotSequence() == 0 ? "the start" : "the snapshot at " + recovery.snapshotSequence());
        }
        IoUtil.delete(folder.segment(tip.segment() + 1).toFile(), false);
        this.writer = new JournalWriter(folder, state, recovery.bookmarks(), durability, segmentBytes);
    }

    /** Locks the folder, making it if need be, and recovers whatever its journal holds. */
    public static JournalledEngine open(JournalFolder folder, Durability durability, long segmentBytes)
            throws IOException {
        Files.createDirectories(folder.journal());
        JournalFolder.sync(folder.root());
        JournalFolder.sync(folder.root().resolve(".."));
        FolderLock lock = FolderLock.acquire(folder.root());
        try {
            return new JournalledEngine(folder, lock, durability, segmentBytes);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public JournalFolder folder() {
        return folder;
    }

    public Engine engine() {
        return state.engine();
    }

    public JournalWriter writer() {
        return writer;
    }

    /** The writer keeps these up to date, on its own thread. */
    public RequestNumbers requests() {
        return state.requests();
    }

    public Bookmarks bookmarks() {
        return recovery.bookmarks();
    }

    /** That of the snapshot that it started from, or 0. */
    public long snapshotSequence() {
        return recovery.snapshotSequence();
    }

    /** Carries out a command of the exchange's own and appends it, without committing. Returns its events. */
    public MessageBuffer apply(long timeNs, MessageCursor command) {
        try {
            MessageBuffer events = engine().apply(timeNs, command);
            writer.append(timeNs, Units.NO_ID, 0, command, events);
            return events;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Commits, and takes a snapshot on this thread. Every command that the engine has had must have been appended. */
    public void snapshot() throws IOException {
        writer.commit();
        new Snapshots(folder).add(new Checkpoint(engine(), requests(), writer.tip()));
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            writer.close();
        }
    }
}
