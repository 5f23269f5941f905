package io.continua.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalLong;

/** Copies a journal, while the exchange runs or not, to a folder from which an exchange can start. */
public final class Backup {
    private Backup() {}

    /**
     * Copies up to a command, or else all that is committed, checks the copy, and returns its last sequence number. An
     * earlier backup in the same place is brought up to date. Nothing beyond the command is read, so a journal that is
     * damaged further on can be copied.
     */
    @SuppressWarnings("try") // The lock is held, not used.
    public static long copy(JournalFolder from, JournalFolder to, OptionalLong lastSequence) throws IOException {
        long last = lastSequence.isPresent()
                ? lastSequence.getAsLong()
                : Head.require(from.head(), 0).sequence();
        Files.createDirectories(to.journal());
        if (Files.isSameFile(from.root(), to.root())) {
            throw new JournalException("a journal cannot be its own backup");
        }
        try (FolderLock lock = FolderLock.acquire(to.root());
                JournalReader journal = JournalReader.at(from, null)) {
            Tip earlier = Files.exists(to.head()) ? end(to) : Tip.EMPTY;
            checkSameHistory(journal, earlier, last, to);
            readUpTo(journal, last);
            Tip tip = journal.tip();
            Archive archive = Archive.of(from);
            for (int segment = Math.max(archive.firstLive(), earlier.segment()); segment <= tip.segment(); segment++) {
                FileCopy.start(
                        from.queueFile(segment),
                        segment < tip.segment() ? Long.MAX_VALUE : journal.position(),
                        to.queueFile(segment));
            }
            copySnapshots(from, to, tip.sequence());
            if (earlier.segment() == 0 && archive.firstLive() > 1) {
                archive.write(to);
            }
            Head.write(to.head(), new Head.Reach(tip.segment(), tip.sequence()));
            if (!end(to).equals(tip)) {
                throw new DamagedJournalException(tip.sequence(), "the copy in " + to.root() + " does not end there");
            }
            return tip.sequence();
        }
    }

    private static void checkSameHistory(JournalReader journal, Tip earlier, long last, JournalFolder to)
            throws IOException {
        if (earlier.segment() > 0) {
            readUpTo(journal, Math.min(last, earlier.sequence()));
            if (journal.sequence() != earlier.sequence() || journal.tip().checksum() != earlier.checksum()) {
                throw new JournalException(
                        to.root() + " holds a journal that this one does not continue; give an empty folder");
            }
        }
    }

    private static void readUpTo(JournalReader journal, long sequence) throws IOException {
        while (journal.sequence() < sequence) {
            if (!journal.next()) {
                throw new JournalException("the journal ends at sequence " + journal.sequence());
            }
        }
    }

    private static void copySnapshots(JournalFolder from, JournalFolder to, long lastSequence) throws IOException {
        Map<Long, Path> wanted = new Snapshots(from).bySequence().headMap(lastSequence, true);
        for (Path file : wanted.values()) {
            FileCopy.whole(file, to.snapshots().resolve(file.getFileName().toString()));
        }
        new Snapshots(to).prune();
    }

    private static Tip end(JournalFolder folder) throws IOException {
        try (JournalReader journal = JournalReader.at(folder, null)) {
            journal.skipToEnd();
            return journal.tip();
        }
    }
}
