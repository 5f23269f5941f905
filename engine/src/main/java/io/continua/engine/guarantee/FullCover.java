package io.continua.engine.guarantee;

import java.util.Arrays;
import io.continua.engine.registry.ByOperator;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.MessageBuffer;
import java.util.NavigableMap;
import io.continua.schemas.snapshot.SavedDebtEncoder;
import java.util.TreeMap;

/**
 * Exposure where every debt is covered in full, as on XBID and MPEG. Within a settlement period, trades net against
 * each other and against open orders that cost money. Exposure is the sum of the periods' negative totals. All of it
 * is running totals of {@link Cash}.
 */
public final class FullCover {
    private final ByOperator exposures = new ByOperator();

    /** By first day. */
    private final NavigableMap<Integer, SettlementPeriod> periods = new TreeMap<>();

    /** The delivery days that are paid together. */
    public final class SettlementPeriod {
        private final int endDay;
        private final ByOperator totals = new ByOperator();

        private SettlementPeriod(int endDay) {
            this.endDay = endDay;
        }

        /** Whether the exposure, with this cash added, would be within the cover or no higher than it is. */
        public boolean allows(int operator, long cash, long cover) {
            long rise = rise(operator, cash);
            return rise <= 0 || exposures.get(operator) + rise <= cover;
        }

        public void add(int operator, long cash) {
            exposures.add(operator, rise(operator, cash));
            totals.add(operator, cash);
        }

        private long rise(int operator, long cash) {
            long total = totals.get(operator);
            return Math.min(0, total) - Math.min(0, total + cash);
        }

        private boolean hasDebts() {
            return Arrays.stream(totals.nonZero()).anyMatch(operator -> totals.get(operator) < 0);
        }
    }

    /** The period from one day up to another, with room for this many operators. */
    public SettlementPeriod period(int firstDay, int endDay, int operators) {
        SettlementPeriod period = periods.computeIfAbsent(firstDay, none -> new SettlementPeriod(endDay));
        period.totals.makeRoomFor(operators);
        exposures.makeRoomFor(operators);
        return period;
    }

    public long exposure(int operator) {
        return exposures.get(operator);
    }

    /** A period that has ended and been paid no longer counts. */
    public void markPaid(int operator, int firstDay) {
        SettlementPeriod period = periods.get(firstDay);
        if (period != null) {
            period.add(operator, -period.totals.get(operator));
        }
    }

    /** Lets go of the periods that ended by this day and in which nobody owes anything. */
    public void forgetSettled(int day) {
        periods.values().removeIf(period -> period.endDay <= day && !period.hasDebts());
    }

    public void save(MarketId market, MessageBuffer out) {
        periods.forEach((firstDay, period) -> {
            for (int operator : period.totals.nonZero()) {
                out.append(new SavedDebtEncoder()).operatorId(operator).market(market).day(firstDay).cash(period.totals.get(operator));
            }
        });
    }
}
