package io.continua.gateway.server.session;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How much room the journal's disk has. One thread measures it now and then, and any may ask. */
public final class DiskSpace {
    private static final Logger LOG = LoggerFactory.getLogger(DiskSpace.class);

    /** What the gateway takes. */
    public enum Level {
        /** Everything. */
        AMPLE,
        /** Only what stops trading: less than the reserve is free. */
        LOW,
        /** Nothing: the last quarter of the reserve is for the clock's own commands and a last snapshot. */
        FULL
    }

    private final FileStore store;
    private final long reserveBytes;
    private volatile Level level = Level.AMPLE;
    private volatile long freeBytes;

    public DiskSpace(Path dir, long reserveBytes) throws IOException {
        this.store = Files.getFileStore(dir);
        this.reserveBytes = reserveBytes;
        measure();
    }

    public Level level() {
        return level;
    }

    public long freeBytes() {
        return freeBytes;
    }

    public void measure() throws IOException {
        long free = store.getUsableSpace();
        freeBytes = free;
        Level now = free >= reserveBytes ? Level.AMPLE : free >= reserveBytes / 4 ? Level.LOW : Level.FULL;
        if (now != level) {
            LOG.warn(
                    "The disk has {} MiB free, against a reserve of {}: {}",
                    free >> 20,
                    reserveBytes >> 20,
                    now == Level.AMPLE ? "taking orders again" : "refusing new orders");
            level = now;
        }
    }
}
