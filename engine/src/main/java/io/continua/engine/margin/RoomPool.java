package io.continua.engine.margin;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Lends the arrays of running totals, so that a new day reuses those of a finished one. */
public final class RoomPool {
    private final Deque<long[]> free = new ArrayDeque<>();

    long[] take() {
        return free.isEmpty() ? new long[Rooms.BLOCK_LENGTH] : free.pop();
    }

    void giveBack(long[] room) {
        Arrays.fill(room, 0);
        free.push(room);
    }
}
