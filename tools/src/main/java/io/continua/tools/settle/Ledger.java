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
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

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

    private record Forward(int operator, YearMonth month, boolean peak, Item item) {}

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
    void addForward(int operator, int contract, Side side, boolean cascade, BigDecimal mw, BigDecimal price) {
        Item item = cascade ? Item.ofCascade(side) : Item.of(side, false);
        Sum hourly = Sum.of(mw, mw.multiply(price).multiply(BigDecimal.valueOf(Sides.sign(side))));
        for (int ahead = 0; ahead < Contracts.kind(contract).months(); ahead++) {
            YearMonth month = Units.monthOfDay(Contracts.day(contract)).plusMonths(ahead);
            if (days.overlaps(Days.of(month))) {
                forwards.merge(
                        new Forward(operator, month, Contracts.kind(contract).isPeak(), item), hourly, Sum::plus);
            }
        }
    }

    /** Every line so far, in order. */
    List<Line> lines() {
        return lines(operator -> true);
    }

    /** An operator's total so far in each cycle, with VAT, whether or not the cycle has been delivered. */
    Map<Cycle, BigDecimal> totals(int operator) {
        return lines(each -> each == operator).stream()
                .collect(Collectors.toMap(
                        line -> line.key().cycle(), line -> line.sum().total(), BigDecimal::add));
    }

    private List<Line> lines(IntPredicate operators) {
        Map<Key, Sum> all = new TreeMap<>(Key.ORDER);
        sums.forEach((key, sum) -> {
            if (operators.test(key.operator())) {
                all.put(key, sum);
            }
        });
        forwards.forEach((forward, hourly) -> {
            if (operators.test(forward.operator())) {
                spread(forward, hourly, all);
            }
        });
        return all.entrySet().stream()
                .map(entry -> new Line(entry.getKey(), withVat(entry.getKey(), entry.getValue(), all)))
                .toList();
    }

    private void spread(Forward forward, Sum hourly, Map<Key, Sum> all) {
        Days.of(forward.month()).each().filter(days::holds).forEach(day -> {
            BigDecimal hours = BigDecimal.valueOf(facts.hours(day, day.plusDays(1), forward.peak()));
            if (hours.signum() > 0) {
                all.merge(
                        new Key(forward.operator(), day, MarketId.MTE, forward.item()),
                        Sum.of(hourly.mwh().multiply(hours), hourly.eur().multiply(hours)),
                        Sum::plus);
            }
        });
    }

    /** VAT is rounded once on a day's trades and cascade legs of one side, so that showing them apart changes no total. */
    private Sum withVat(Key key, Sum sum, Map<Key, Sum> all) {
        int percent = key.operator() == EXCHANGE ? 0 : key.item().vatPercent(facts.operator(key.operator()));
        Sum trades = key.item().isCascade()
                ? all.getOrDefault(
                        new Key(
                                key.operator(),
                                key.day(),
                                key.market(),
                                key.item().settledAs()),
                        Sum.ZERO)
                : Sum.ZERO;
        return new Sum(
                sum.mwh(),
                sum.eur(),
                sum.plus(trades)
                        .withVat(percent)
                        .vat()
                        .subtract(trades.withVat(percent).vat()));
    }
}
