package io.continua.engine.nomination;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Periods;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedNominationInputDecoder;
import io.continua.schemas.snapshot.SavedNominationInputEncoder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What has been sent for one delivery day: nominations, and the TSO's limits on them. */
final class Inputs {
    /** Each is a number of kW for a unit and a quarter-hour. Their order is part of the saved state. */
    enum Kind {
        NOMINATION,
        UP,
        DOWN,
        LEAST,
        MOST
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    private final NavigableMap<Integer, Map<Kind, long[]>> byUnit = new TreeMap<>();

    IntStream units() {
        return byUnit.keySet().stream().mapToInt(Integer::intValue);
    }

    long get(int unit, Kind kind, int period, long ifNone) {
        long[] values = byUnit.getOrDefault(unit, Map.of()).get(kind);
        return values == null || values[period] == Units.NO_POWER ? ifNone : values[period];
    }

    void set(int unit, Kind kind, Periods range, long kw) {
        long[] values = byUnit.computeIfAbsent(unit, none -> new EnumMap<>(Kind.class))
                .computeIfAbsent(kind, none -> LongStream.generate(() -> Units.NO_POWER)
                        .limit(DeliveryDay.MAX_PERIODS + 1)
                        .toArray());
        Arrays.fill(values, range.first(), range.last() + 1, kw);
    }

    void save(int day, MessageBuffer out) {
        byUnit.forEach((unit, kinds) -> kinds.forEach((kind, values) -> new Periods(1, DeliveryDay.MAX_PERIODS)
                .forEachRun(
                        period -> Optional.of(values[period]).filter(kw -> kw != Units.NO_POWER),
                        (run, kw) -> out.append(new SavedNominationInputEncoder())
                                .unit(unit)
                                .day(day)
                                .input((short) KINDS.indexOf(kind))
                                .first((short) run.first())
                                .last((short) run.last())
                                .mw(kw))));
    }

    void restore(SavedNominationInputDecoder saved) {
        set(saved.unit(), KINDS.get(saved.input()), new Periods(saved.first(), saved.last()), saved.mw());
    }
}
