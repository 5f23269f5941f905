package io.continua.engine.guarantee;

import io.continua.engine.calendar.SettlementCycle;
import io.continua.engine.registry.Operator;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.snapshot.SavedDebtDecoder;
import io.continua.schemas.snapshot.SavedDebtEncoder;
import io.continua.schemas.type.MarketId;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Exposure where every debt is covered in full, as on XBID and MPEG. Within a settlement period, trades net against
 * each other and against open orders that cost money. Exposure is the sum of the periods' negative totals. All of it
 * is running totals of {@link Cash}.
 */
public final class FullCover {
    private static final int EXPOSURE = 0;
    private static final int COVER = 1;
    private static final int VAT = 2;
    private static final int STRIDE = 4;

    /** By operator: all that its order needs, side by side. */
    private long[] standings = new long[STRIDE];

    /** By first day. */
    private final NavigableMap<Integer, SettlementPeriod> periods = new TreeMap<>();

    private final SettlementCycle cycle;

    public FullCover(SettlementCycle cycle) {
        this.cycle = cycle;
    }

    /** The delivery days that are paid together. */
    public final class SettlementPeriod {
        private final int endDay;
        private long[] totals = new long[standings.length / STRIDE];

        private SettlementPeriod(int endDay) {
            this.endDay = endDay;
        }

        /** The operator's buy rate, in percent. */
        public int vat(int operator) {
            return (int) standings[operator * STRIDE + VAT];
        }

        /** Adds cash, unless the exposure would then be above the cover and higher than it is. */
        public boolean addIfCovered(int operator, long cash) {
            long rise = rise(totals[operator], cash);
            if (exposure(operator) + rise > cover(operator) && rise > 0) {
                return false;
            }
            add(operator, cash);
            return true;
        }

        public void add(int operator, long cash) {
            long total = totals[operator];
            totals[operator] = Math.addExact(total, cash);
            standings[operator * STRIDE + EXPOSURE] += rise(total, cash);
        }

        private boolean hasDebts() {
            return Arrays.stream(totals).anyMatch(total -> total < 0);
        }
    }

    public void operatorAdded(Operator operator) {
        if (operator.id() * STRIDE >= standings.length) {
            standings = Arrays.copyOf(standings, 2 * operator.id() * STRIDE);
            periods.values().forEach(period -> period.totals = Arrays.copyOf(period.totals, standings.length / STRIDE));
        }
        standings[operator.id() * STRIDE + VAT] = operator.vatBuy();
    }

    /** The period that holds a delivery day. */
    public SettlementPeriod period(int day) {
        return periods.computeIfAbsent(cycle.firstDay(day), none -> new SettlementPeriod(cycle.endDay(day)));
    }

    public long exposure(int operator) {
        return standings[operator * STRIDE + EXPOSURE];
    }

    public long cover(int operator) {
        return standings[operator * STRIDE + COVER];
    }

    public void setCover(int operator, long cover) {
        standings[operator * STRIDE + COVER] = cover;
    }

    /** The period that holds a delivery day no longer counts. */
    public void markPaid(int operator, int day) {
        SettlementPeriod period = periods.get(cycle.firstDay(day));
        if (period != null) {
            period.add(operator, -period.totals[operator]);
        }
    }

    public void credit(int operator, int day, long cash) {
        SettlementPeriod period = periods.get(cycle.firstDay(day));
        if (period != null) {
            period.add(operator, Math.min(cash, -Cash.negativePart(period.totals[operator])));
        }
    }

    /** Lets go of the periods that ended by this day and in which nobody owes anything. */
    public void forgetSettled(int day) {
        periods.values().removeIf(period -> period.endDay <= day && !period.hasDebts());
    }

    public void save(MarketId market, MessageBuffer out) {
        periods.forEach((firstDay, period) -> {
            for (int operator = 1; operator < period.totals.length; operator++) {
                if (period.totals[operator] != 0) {
                    out.append(new SavedDebtEncoder())
                            .operatorId(operator)
                            .market(market)
                            .day(firstDay)
                            .cash(period.totals[operator]);
                }
            }
        });
    }

    /** Forgets what an operator's restored orders have added, since its saved totals include them. */
    public void clear(int operator) {
        periods.keySet().forEach(firstDay -> markPaid(operator, firstDay));
    }

    public void restore(SavedDebtDecoder saved) {
        period(saved.day()).add(saved.operatorId(), saved.cash());
    }

    private static long rise(long total, long cash) {
        return Cash.negativePart(total) - Cash.negativePart(total + cash);
    }
}
