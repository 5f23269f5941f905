package io.continua.journal;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import java.io.IOException;
import java.nio.file.Files;
import org.agrona.IoUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An engine rebuilt from a folder's journal, and the one writer that may add to that journal. */
public final class JournalledEngine implements AutoCloseable {
    public static final long DEFAULT_SEGMENT_BYTES = 256L << 20;

    private static final Logger LOG = LoggerFactory.getLogger(JournalledEngine.class);

    private final FolderLock lock;
    private final Engine engine;
    private final JournalWriter writer;

    private JournalledEngine(FolderLock lock, Engine engine, JournalWriter writer) {
        this.lock = lock;
        this.engine = engine;
        this.writer = writer;
    }

    /** Locks the folder, making it if need be, and recovers whatever its journal holds. */
    public static JournalledEngine open(JournalFolder folder, Durability durability, long segmentBytes)
            throws IOException {
        Files.createDirectories(folder.journal());
        JournalFolder.sync(folder.root());
        JournalFolder.sync(folder.root().resolve(".."));
        FolderLock lock = FolderLock.acquire(folder.root());
        try {
            Engine engine = new Engine();
            return new JournalledEngine(
                    lock, engine, new JournalWriter(folder, recover(folder, engine), durability, segmentBytes));
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public Engine engine() {
        return engine;
    }

    public JournalWriter writer() {
        return writer;
    }

    /** Carries out a command of the exchange's own and appends it, without committing. Returns its events. */
    public MessageBuffer apply(long timeNs, MessageCursor command) {
        MessageBuffer events = engine.apply(timeNs, command);
        writer.append(timeNs, Units.NO_ID, 0, command, events);
        return events;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            writer.close();
        }
    }

    private static Tip recover(JournalFolder folder, Engine engine) throws IOException {
        try (JournalReader journal = new JournalReader(folder)) {
            Replay.toEnd(journal, engine);
            Tip tip = journal.tip();
            journal.tornTail()
                    .ifPresent(place -> LOG.warn(
                            "Dropped an unfinished write after sequence {}, which was never reported. Its bytes stay in {}",
                            tip.sequence(),
                            place));
            if (tip.segment() > 0) {
                // After a killed process the last commands may be in memory only, and new ones will rest on them.
                JournalFolder.sync(folder.queueFile(tip.segment()));
            }
            IoUtil.delete(folder.segment(tip.segment() + 1).toFile(), false);
            return tip;
        }
    }
}
