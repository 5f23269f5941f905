package io.continua.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.agrona.IoUtil;

/** A temporary folder, deleted afterwards. */
public record Scratch(Path dir) implements AutoCloseable {
    public static Scratch create() throws IOException {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        return new Scratch(Files.createTempDirectory("continua-bench"));
    }

    @Override
    public void close() {
        IoUtil.delete(dir.toFile(), true);
    }
}
