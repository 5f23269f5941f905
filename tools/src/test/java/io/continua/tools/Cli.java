package io.continua.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs {@code continua} in a process of its own. */
public final class Cli {
    private Cli() {}

    /** How a run ended. */
    public record Outcome(int status, String out, String err) {}

    public static ProcessBuilder command(Object... args) {
        return java(List.of(), Continua.class, args);
    }

    /** Runs any main class of the project or its tests. */
    public static ProcessBuilder java(List<String> options, Class<?> main, Object... args) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Scenarios.root().resolve("tools/jvm.options"),
                "-XX:TieredStopAtLevel=1",
                "-Dcontinua.root=" + Scenarios.root()));
        words.addAll(options);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Arrays.stream(args).map(Object::toString).forEach(words::add);
        return new ProcessBuilder(words);
    }

    public static Outcome run(Path scratch, Object... args) throws IOException, InterruptedException {
        return run(scratch, command(args));
    }

    /** Runs a command in new namespaces of these kinds, after a shell script; or skips the test if they cannot be made. */
    public static Outcome runUnshared(Path scratch, String kinds, String script, ProcessBuilder command)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("unshare", "--map-root-user", kinds, "sh", "-ec"));
        boolean possible;
        try {
            possible = run(
                                    scratch,
                                    new ProcessBuilder(Stream.concat(words.stream(), Stream.of(script))
                                            .toList()))
                            .status()
                    == 0;
        } catch (IOException noUnshare) {
            possible = false;
        }
        assertThat(possible || !Boolean.getBoolean("continua.namespaces"))
                .as("namespaces, which this run requires")
                .isTrue();
        assumeTrue(
                possible, "skipped: this user cannot run 'unshare --map-root-user " + kinds + "' and then: " + script);
        words.addAll(List.of(script + "; exec \"$@\"", "sh"));
        words.addAll(command.command());
        return run(scratch, new ProcessBuilder(words));
    }

    public static Outcome run(Path scratch, ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", ".txt");
        Path err = Files.createTempFile(scratch, "err", ".txt");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("the command ended")
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
