package io.continua.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a journal's files are. Each segment is a numbered folder with a Chronicle queue of one file, written by one run
 * of one process and never opened for writing again.
 */
public record JournalFolder(Path root) {
    /** Chronicle names a file after its clock's date, and the writer's clock stands still. */
    static final String QUEUE_FILE = "19700101F.cq4";

    private static final String JOURNAL = "journal";
    private static final Pattern SEGMENT_NAME = Pattern.compile("\\d{8}");

    /** The folder of an existing journal, given as an exchange's folder or as the journal inside it. */
    public static JournalFolder existing(Path path) throws IOException {
        Path absolute = path.toAbsolutePath().normalize();
        Path parent = absolute.getParent();
        boolean inside = absolute.endsWith(JOURNAL) && !Files.exists(absolute.resolve(JOURNAL));
        JournalFolder folder = new JournalFolder(inside && parent != null ? parent : path);
        if (!folder.hasJournal()) {
            throw new JournalException(path + (Files.exists(path) ? " holds no journal" : " does not exist"));
        }
        return folder;
    }

    public boolean hasJournal() throws IOException {
        return !segments().isEmpty() || Files.exists(head());
    }

    Path journal() {
        return root.resolve(JOURNAL);
    }

    Path head() {
        return journal().resolve("head");
    }

    Path segment(int number) {
        return journal().resolve(segmentName(number));
    }

    Path snapshots() {
        return root.resolve("snapshots");
    }

    static String segmentName(int number) {
        return String.format(Locale.ROOT, "%08d", number);
    }

    /** What a folder holds, if it exists. */
    static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    Path queueFile(int segment) {
        return segment(segment).resolve(QUEUE_FILE);
    }

    NavigableSet<Integer> segments() throws IOException {
        return list(journal()).stream()
                .map(entry -> entry.getFileName().toString())
                .filter(name -> SEGMENT_NAME.matcher(name).matches())
                .map(Integer::valueOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Puts a file's contents, or a folder's entries, on the disk. */
    public static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }
}
