package io.continua.journal;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes a snapshot from the journal alone. A server runs it in a process of its own, so that neither the work nor its
 * garbage can hold up matching, and every snapshot is also a check that the journal replays.
 */
public final class Snapshotter {
    private static final Path NICE = Path.of("/usr/bin/nice");

    private Snapshotter() {}

    /** Snapshots what has been committed so far. */
    public static Path take(JournalFolder folder) throws IOException {
        Checkpoint state = new Recovery(folder).upTo(Head.read(folder.head()).sequence());
        if (state.tip().sequence() == 0) {
            throw new JournalException(folder.root() + " holds no command yet");
        }
        return new Snapshots(folder).add(state);
    }

    /** Starts {@link #take} in a JVM like this one, which ends with this one. Its complaints go to standard error. */
    public static Process start(JournalFolder folder) throws IOException {
        // Where cores are short, matching comes first.
        List<String> words =
                new ArrayList<>(Files.isExecutable(NICE) ? List.of(NICE.toString(), "-n", "19") : List.of());
        words.addAll(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+UseSerialGC"));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("--add-") || option.startsWith("-Xmx"))
                .forEach(words::add);
        words.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Snapshotter.class.getName(),
                folder.root().toAbsolutePath().toString()));
        return new ProcessBuilder(words)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    public static void main(String[] args) {
        Thread orphaned = new Thread(Snapshotter::haltWithParent);
        orphaned.setDaemon(true);
        orphaned.start();
        try {
            take(new JournalFolder(Path.of(args[0])));
        } catch (IOException | JournalException e) {
            System.err.println("No snapshot was taken: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Nothing is ever written to standard input, so it ends only when the parent does. */
    private static void haltWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println("The snapshot is abandoned: " + e.getMessage());
        }
        Runtime.getRuntime().halt(1);
    }
}
