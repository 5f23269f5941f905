package io.continua.tools.settle;

import io.continua.schemas.Contracts;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each operator's statement lines, for the days that can matter. Its size follows operators and days, not trades. */
final class Ledger {
    /** The exchange itself, where it is a party in its own right. */
    static final int EXCHANGE = Units.NO_ID;

    /** Which line. */
    record Key(int operator, LocalDate day, MarketId market, Item item) {
        static final Comparator<Key> ORDER = Comparator.comparingInt(Key::operator)
                .thenComparing(Key::day)
                .thenComparing(Key::market)
                .thenComparing(Key::item);

        Cycle cycle() {
            return Cycle.of(market, day);
        }
    }

    /** A line with its VAT. */
    record Line(Key key, Sum sum) {}

    private record Forward(int operator, YearMonth month, boolean peak, Side side) {}

    private final Facts facts;
    private final Days days;
    private final Map<Key, Sum> sums = new HashMap<>();

    /** For one hour. MTE's are spread over their days only at the end. */
    private final Map<Forward, Sum> forwards = new HashMap<>();

    Ledger(Facts facts, Days days) {
        this.facts = facts;
        this.days = days;
    }

    void add(int operator, LocalDate day, MarketId market, Item item, Sum sum) {
        if (days.holds(day)) {
            sums.merge(new Key(operator, day, market, item), sum, Sum::plus);
        }
    }

    /** One side of a trade, rounded to the cent by itself, so that the two sides are equal. Returns its amount. */
    BigDecimal addTrade(int operator, LocalDate day, MarketId market, Side side, BigDecimal mwh, BigDecimal price) {
        Sum sum = Sum.of(mwh, mwh.multiply(price).multiply(BigDecimal.valueOf(Sides.sign(side))));
        add(operator, day, market, Item.of(side, price.signum() < 0), sum);
        return sum.eur();
    }

    /** Whole MW at whole cents, so that no hour needs rounding. */
    void addForward(int operator, int contract, Side side, BigDecimal mw, BigDecimal price) {
        Sum hourly = Sum.of(mw, mw.multiply(price).multiply(BigDecimal.valueOf(Sides.sign(side))));
        for (int ahead = 0; ahead < Contracts.kind(contract).months(); ahead++) {
            YearMonth month = Units.monthOfDay(Contracts.day(contract)).plusMonths(ahead);
            if (days.overlaps(Days.of(month))) {
                forwards.merge(
                        new Forward(operator, month, Contracts.kind(contract).isPeak(), side), hourly, Sum::plus);
            }
        }
    }

    /** Every line, in order. Nothing may be added afterwards. */
    List<Line> close() {
        forwards.forEach((forward, hourly) -> Days.of(forward.month()).each().forEach(day -> {
            BigDecimal hours = BigDecimal.valueOf(facts.hours(day, day.plusDays(1), forward.peak()));
            if (hours.signum() > 0) {
                add(
                        forward.operator(),
                        day,
                        MarketId.MTE,
                        Item.of(forward.side(), false),
                        Sum.of(hourly.mwh().multiply(hours), hourly.eur().multiply(hours)));
            }
        }));
        return sums.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Key.ORDER))
                .map(entry -> {
                    Key key = entry.getKey();
                    return new Line(
                            key,
                            entry.getValue()
                                    .withVat(
                                            key.operator() == EXCHANGE
                                                    ? 0
                                                    : key.item().vatPercent(facts.operator(key.operator()))));
                })
                .toList();
    }
}
