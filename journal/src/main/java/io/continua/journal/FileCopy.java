package io.continua.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Makes files that appear whole and on the disk, or not at all. Only their owner can read them. */
public final class FileCopy {
    private FileCopy() {}

    public static void write(byte[] contents, Path to) throws IOException {
        finish(Files.write(unfinished(to), contents), to);
    }

    static void whole(Path from, Path to) throws IOException {
        start(from, Files.size(from), to);
    }

    /** Copies the first so many bytes. */
    static void start(Path from, long length, Path to) throws IOException {
        Path unfinished = unfinished(to);
        try (FileChannel in = FileChannel.open(from);
                FileChannel out = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
            for (long done = 0; done < Math.min(length, in.size()); ) {
                done += in.transferTo(done, length - done, out);
            }
        } catch (IOException e) {
            Files.delete(unfinished);
            throw new IOException("cannot copy " + from + " to " + to + ": " + e.getMessage(), e);
        }
        finish(unfinished, to);
    }

    private static Path unfinished(Path to) throws IOException {
        return Files.createTempFile(Files.createDirectories(parent(to)), "unfinished", "");
    }

    private static void finish(Path unfinished, Path to) throws IOException {
        JournalFolder.sync(unfinished);
        Files.move(unfinished, to, StandardCopyOption.ATOMIC_MOVE);
        JournalFolder.sync(parent(to));
        JournalFolder.sync(parent(to).resolve(".."));
    }

    private static Path parent(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }
}
