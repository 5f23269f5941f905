package io.continua.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A folder's snapshots, each named after the sequence number that it follows. */
public record Snapshots(JournalFolder folder) {
    /** So many sound ones are kept, to fall back on. */
    public static final int KEPT = 3;

    private static final Pattern NAME = Pattern.compile("(\\d{16})\\.snapshot");
    private static final String UNFINISHED = ".tmp";

    public NavigableMap<Long, Path> bySequence() throws IOException {
        NavigableMap<Long, Path> found = new TreeMap<>();
        for (Path file : JournalFolder.list(folder.snapshots())) {
            Matcher name = NAME.matcher(file.getFileName().toString());
            if (name.matches()) {
                found.put(Long.valueOf(name.group(1)), file);
            }
        }
        return found;
    }

    /** The tips of those that pass their checksums, oldest first. */
    public List<Tip> soundTips() throws IOException {
        List<Tip> tips = new ArrayList<>();
        for (Path file : bySequence().values()) {
            soundTip(file).ifPresent(tips::add);
        }
        return tips;
    }

    /** Writes a snapshot, renames it into place when it is whole and on the disk, and deletes those no longer needed. */
    public Path add(Checkpoint state) throws IOException {
        // A snapshot must never outlive the commands that it follows.
        JournalFolder.sync(folder.queueFile(state.tip().segment()));
        Files.createDirectories(folder.snapshots());
        Path file = folder.snapshots()
                .resolve(
                        String.format(Locale.ROOT, "%016d.snapshot", state.tip().sequence()));
        Path unfinished = file.resolveSibling(ProcessHandle.current().pid() + UNFINISHED);
        try {
            new SnapshotFile(unfinished).write(state);
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
        JournalFolder.sync(folder.snapshots());
        JournalFolder.sync(folder.root());
        prune();
        return file;
    }

    void prune() throws IOException {
        int sound = 0;
        for (Path file : bySequence().descendingMap().values()) {
            if (sound == KEPT) {
                Files.deleteIfExists(file);
            } else if (soundTip(file).isPresent()) {
                sound++;
            }
        }
        for (Path file : JournalFolder.list(folder.snapshots())) {
            String writer = file.getFileName().toString().replace(UNFINISHED, "");
            if (file.toString().endsWith(UNFINISHED)
                    && writer.matches("\\d{1,18}")
                    && ProcessHandle.of(Long.parseLong(writer)).isEmpty()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static Optional<Tip> soundTip(Path file) throws IOException {
        try {
            return Optional.of(new SnapshotFile(file).check());
        } catch (DamagedSnapshotException | NoSuchFileException e) {
            return Optional.empty();
        }
    }
}
