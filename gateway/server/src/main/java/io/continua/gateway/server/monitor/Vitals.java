package io.continua.gateway.server.monitor;

import io.continua.gateway.server.ring.Ring;
import io.continua.gateway.server.session.DiskSpace;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** How a node is doing, read afresh at each call, on any thread. */
public record Vitals(Meters meters, Ring ring, LongSupplier feedLag, DiskSpace disk, BooleanSupplier failed) {
    private static final long STALL_NS = TimeUnit.SECONDS.toNanos(5);

    /** The worst that holds. */
    enum State {
        /** It takes orders. */
        TRADING,
        /** Another member of its cluster does. */
        FOLLOWING,
        NO_LEADER,
        LOW_DISK,
        /** The gateway has not run for some seconds. */
        STALLED,
        FAILED;

        boolean isLive() {
            return this != STALLED && this != FAILED;
        }

        boolean isReady() {
            return this == TRADING || this == FOLLOWING;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    State state() {
        if (failed.getAsBoolean()) {
            return State.FAILED;
        }
        if (System.nanoTime() - meters.pulseNs > STALL_NS) {
            return State.STALLED;
        }
        if (disk.level() != DiskSpace.Level.AMPLE) {
            return State.LOW_DISK;
        }
        return switch (meters.standing) {
            case OPEN -> State.TRADING;
            case ELSEWHERE -> State.FOLLOWING;
            case UNDECIDED -> State.NO_LEADER;
        };
    }

    String json(State state) {
        return String.format(
                Locale.ROOT,
                "{\"state\":\"%s\",\"sequence\":%d,\"sessions\":%d,\"ringDepth\":%d,\"journalLag\":%d,\"feedLag\":%d,\"diskFreeBytes\":%d}%n",
                state.word(),
                meters.sequence.get(),
                meters.sessions,
                ring.depth(),
                ring.journalLag(),
                feedLag.getAsLong(),
                disk.freeBytes());
    }
}
