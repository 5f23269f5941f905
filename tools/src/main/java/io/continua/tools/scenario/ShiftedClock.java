package io.continua.tools.scenario;

import org.agrona.concurrent.EpochNanoClock;

/** A clock that starts at a chosen time, and then runs at the real speed. */
public final class ShiftedClock implements EpochNanoClock {
    private final long shiftNs;

    public ShiftedClock(long startNs) {
        this.shiftNs = startNs - System.nanoTime();
    }

    @Override
    public long nanoTime() {
        return System.nanoTime() + shiftNs;
    }
}
