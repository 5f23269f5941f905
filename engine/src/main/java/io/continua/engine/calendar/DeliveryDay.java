package io.continua.engine.calendar;

import io.continua.engine.registry.Refusal;
import io.continua.schemas.Units;
import io.continua.schemas.command.SetMarginsDecoder;
import io.continua.schemas.type.Reason;

/** A day of 92, 96 or 100 quarter-hours, numbered from 1 in elapsed time. */
public record DeliveryDay(int day, long startNs, int periods) {
    public static final int USUAL_PERIODS = 96;
    public static final int MAX_PERIODS = 100;

    /** The clock skips from 02:00 in spring, after 8 quarter-hours, and goes back from 03:00 in autumn, after 12. */
    private static final int BEFORE_SPRING_CHANGE = 8;

    private static final int BEFORE_AUTUMN_CHANGE = 12;

    public long startOf(int period) {
        return startNs + (period - 1) * Units.NS_PER_QUARTER;
    }

    /** The number that this quarter-hour's local time has on a day with no clock change. */
    public int clockPeriod(int period) {
        int beforeChange = periods < USUAL_PERIODS ? BEFORE_SPRING_CHANGE : BEFORE_AUTUMN_CHANGE;
        return period <= beforeChange ? period : period + USUAL_PERIODS - periods;
    }

    /** The quarter-hours that a command names, where a missing end is the day's; or a refusal. */
    public Periods range(short first, short last) {
        int from = first == SetMarginsDecoder.firstNullValue() ? 1 : first;
        int to = last == SetMarginsDecoder.lastNullValue() ? periods : last;
        Refusal.unless(from <= to && to <= periods, Reason.BAD_PERIOD);
        return new Periods(from, to);
    }

    public Periods whole() {
        return new Periods(1, periods);
    }
}
