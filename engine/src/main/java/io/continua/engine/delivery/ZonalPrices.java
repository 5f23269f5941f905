package io.continua.engine.delivery;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Periods;
import io.continua.engine.registry.Refusal;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.SetZonalPriceEncoder;
import io.continua.schemas.type.Reason;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Each zone's day-ahead prices, in millionths of a euro, from which the PUN Index can be computed. */
public final class ZonalPrices {
    /** What a zone's withdrawal units bought in the day-ahead market, in kW. */
    public interface Purchases {
        long of(int zone, int period);
    }

    private record Quote(long price, long purchases) {}

    /** By day, zone and period. */
    private final NavigableMap<Integer, NavigableMap<Integer, @Nullable Quote[]>> days = new TreeMap<>();

    /** The purchases may be none. */
    public void set(int zone, int day, Periods range, long price, long purchases) {
        @Nullable
        Quote[] quotes = days.computeIfAbsent(day, none -> new TreeMap<>())
                .computeIfAbsent(zone, none -> new Quote[DeliveryDay.MAX_PERIODS + 1]);
        Arrays.fill(quotes, range.first(), range.last() + 1, new Quote(price, purchases));
    }

    /** The mean of the zones' prices, weighted by the purchases given with them or else by the known ones; or a refusal. */
    public long pun(int day, int period, int zones, Purchases known) {
        BigDecimal value = BigDecimal.ZERO;
        long total = 0;
        for (int zone = 1; zone <= zones; zone++) {
            @Nullable
            Quote[] quotes =
                    days.getOrDefault(day, Collections.emptyNavigableMap()).get(zone);
            Quote quote = quotes == null ? null : quotes[period];
            long weight =
                    quote == null || quote.purchases() == Units.NO_POWER ? known.of(zone, period) : quote.purchases();
            Refusal.unless(weight == 0 || quote != null, Reason.NO_PRICES);
            value = value.add(
                    BigDecimal.valueOf(quote == null ? 0 : quote.price()).multiply(BigDecimal.valueOf(weight)));
            total += weight;
        }
        Refusal.unless(total > 0, Reason.NO_PRICES);
        return value.divide(BigDecimal.valueOf(total), 0, RoundingMode.HALF_UP).longValueExact();
    }

    public void forgetBefore(int day) {
        days.headMap(day).clear();
    }

    public void save(MessageBuffer out) {
        days.forEach((day, zones) -> zones.forEach((zone, quotes) -> new Periods(1, DeliveryDay.MAX_PERIODS)
                .forEachRun(period -> Optional.ofNullable(quotes[period]), (run, quote) -> out.append(
                                new SetZonalPriceEncoder())
                        .zone(zone)
                        .day(day)
                        .first((short) run.first())
                        .last((short) run.last())
                        .price(quote.price())
                        .purchases(quote.purchases()))));
    }
}
