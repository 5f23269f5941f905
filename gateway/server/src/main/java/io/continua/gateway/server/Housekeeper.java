package io.continua.gateway.server;

import io.continua.gateway.server.session.DiskSpace;
import io.continua.journal.JournalFolder;
import io.continua.journal.Snapshotter;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Watches the disk, and starts a snapshot when one is due. */
final class Housekeeper implements Agent {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeper.class);
    private static final long ROUND_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private final JournalFolder folder;
    private final DiskSpace disk;
    private final long intervalNs;
    private final LongSupplier commandsSoFar;
    private long nextRoundNs = System.nanoTime();
    private long lastSnapshotNs = System.nanoTime();
    private long commandsAtSnapshot = -1;
    private @Nullable Process snapshotter;

    /** An interval of zero means no scheduled snapshots. */
    Housekeeper(JournalFolder folder, DiskSpace disk, Duration interval, LongSupplier commandsSoFar) {
        this.folder = folder;
        this.disk = disk;
        this.intervalNs = interval.toNanos();
        this.commandsSoFar = commandsSoFar;
    }

    @Override
    public int doWork() throws IOException {
        long nowNs = System.nanoTime();
        if (nowNs - nextRoundNs < 0) {
            return 0;
        }
        nextRoundNs = nowNs + ROUND_NS;
        disk.measure();
        if (snapshotter != null && !snapshotter.isAlive()) {
            if (snapshotter.exitValue() == 0) {
                LOG.info("Took a snapshot");
            } else {
                LOG.error("A snapshot failed; run 'journal verify'");
            }
            snapshotter = null;
        }
        if (snapshotter == null
                && intervalNs > 0
                && nowNs - lastSnapshotNs >= intervalNs
                && disk.level() == DiskSpace.Level.AMPLE) {
            lastSnapshotNs = nowNs;
            startSnapshotIfNeeded();
        }
        return 0;
    }

    @Override
    public void onClose() {
        if (snapshotter != null) {
            snapshotter.destroyForcibly().onExit().join();
        }
    }

    @Override
    public String roleName() {
        return "housekeeper";
    }

    private void startSnapshotIfNeeded() {
        long commands = commandsSoFar.getAsLong();
        try {
            snapshotter = commands == commandsAtSnapshot ? null : Snapshotter.start(folder);
            commandsAtSnapshot = commands;
        } catch (IOException e) {
            LOG.error("Cannot start a snapshot: {}", e.getMessage());
        }
    }
}
