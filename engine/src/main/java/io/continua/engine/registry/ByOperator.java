package io.continua.engine.registry;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A number for each operator, 0 until it is set. */
public final class ByOperator {
    private long[] values = new long[0];

    public long get(int operator) {
        return operator < values.length ? values[operator] : 0;
    }

    public void set(int operator, long value) {
        makeRoomFor(operator);
        values[operator] = value;
    }

    public void add(int operator, long amount) {
        set(operator, Math.addExact(get(operator), amount));
    }

    /** Grows now, so that an order need not wait for it. */
    public void makeRoomFor(int operator) {
        if (operator >= values.length) {
            values = Arrays.copyOf(values, Math.max(operator + 1, values.length + values.length / 2));
        }
    }

    /** The operators whose number is not 0, in order. */
    public int[] nonZero() {
        return IntStream.range(0, values.length)
                .filter(operator -> values[operator] != 0)
                .toArray();
    }
}
