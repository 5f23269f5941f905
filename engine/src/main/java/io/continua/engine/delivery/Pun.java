package io.continua.engine.delivery;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Hour;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.calendar.Periods;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.SetPunEncoder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;

/** The PUN Index of each quarter-hour, in millionths of a euro. */
public final class Pun {
    private final MarketClock clock;

    /** By day and then period. */
    private final NavigableMap<Integer, long[]> days = new TreeMap<>();

    public Pun(MarketClock clock) {
        this.clock = clock;
    }

    /** The quarter-hours that a command names, or a refusal. */
    public Periods range(int day, short first, short last) {
        clock.checkDay(day, clock.today() - MarketClock.SETTLEMENT_DAYS);
        return clock.deliveryDay(day).range(first, last);
    }

    public void set(int day, Periods range, long price) {
        long[] prices = days.computeIfAbsent(day, none -> LongStream.generate(() -> Units.NO_FINE_PRICE)
                .limit(DeliveryDay.MAX_PERIODS + 1)
                .toArray());
        Arrays.fill(prices, range.first(), range.last() + 1, price);
    }

    /** Whether every quarter-hour of these hours is loaded. */
    public boolean covers(List<Hour> hours) {
        return hours.stream().flatMapToLong(this::quarterHours).noneMatch(price -> price == Units.NO_FINE_PRICE);
    }

    /** The mean over hours that are loaded, rounded to the millionth. Their weights must not all be 0. */
    public long mean(List<Hour> hours, IntToLongFunction weightAt) {
        BigDecimal value = BigDecimal.ZERO;
        long weights = 0;
        for (int i = 0; i < hours.size(); i++) {
            long weight = weightAt.applyAsLong(i);
            value = value.add(
                    BigDecimal.valueOf(quarterHours(hours.get(i)).sum()).multiply(BigDecimal.valueOf(weight)));
            weights += 4 * weight;
        }
        return value.divide(BigDecimal.valueOf(weights), 0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    public void forgetOld() {
        days.headMap(clock.today() - MarketClock.SETTLEMENT_DAYS).clear();
    }

    public void save(MessageBuffer out) {
        days.forEach((day, prices) -> new Periods(1, DeliveryDay.MAX_PERIODS)
                .forEachRun(
                        period -> Optional.of(prices[period]).filter(price -> price != Units.NO_FINE_PRICE),
                        (run, price) -> out.append(new SetPunEncoder())
                                .day(day)
                                .first((short) run.first())
                                .last((short) run.last())
                                .price(price)));
    }

    private LongStream quarterHours(Hour hour) {
        long[] prices = days.get(hour.day());
        return prices == null
                ? LongStream.of(Units.NO_FINE_PRICE)
                : Arrays.stream(prices, 4 * hour.index() + 1, 4 * hour.index() + 5);
    }
}
