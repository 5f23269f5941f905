package io.continua.engine.calendar;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/** A run of one day's quarter-hours, both ends included. */
public record Periods(int first, int last) {
    /** Splits these into the longest runs over which a value stays equal, and visits those that have one. */
    public <T> void forEachRun(IntFunction<Optional<T>> valueAt, BiConsumer<Periods, T> visitor) {
        for (int from = first; from <= last; ) {
            Optional<T> value = valueAt.apply(from);
            int to = from;
            while (to < last && valueAt.apply(to + 1).equals(value)) {
                to++;
            }
            if (value.isPresent()) {
                visitor.accept(new Periods(from, to), value.get());
            }
            from = to + 1;
        }
    }
}
