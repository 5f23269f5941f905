package io.continua.engine.calendar;

import io.continua.engine.registry.Parameters;
import io.continua.engine.registry.Refusal;
import io.continua.schemas.Units;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;

/**
 * The time of the command in hand, and Italy's local time.
 *
 * <p>Summer time follows the European rule, worked out here and ended by a parameter. No time-zone database is read,
 * so an update to one cannot change a replay.
 */
public final class MarketClock {
    /** No day's data is taken earlier than this. */
    public static final int MAX_DAYS_AHEAD = 400;

    /** How long the PUN and MPEG's contracts are kept, to be settled. */
    public static final int SETTLEMENT_DAYS = 400;

    private static final int BOOKING_DAYS = 62;

    private final Parameters parameters;
    private long now = Units.NO_TIME;
    private long alarm = Long.MIN_VALUE;

    public MarketClock(Parameters parameters) {
        this.parameters = parameters;
    }

    /** {@link Units#NO_TIME} before the first command. */
    public long now() {
        return now;
    }

    public void moveTo(long timeNs) {
        if (timeNs < now) {
            throw new IllegalArgumentException(
                    "time goes back from " + Units.instant(now) + " to " + Units.instant(timeNs));
        }
        now = timeNs;
    }

    /** Nothing is due before this. */
    public long alarm() {
        return alarm;
    }

    public void setAlarm(long timeNs) {
        alarm = timeNs;
    }

    /** Brings the alarm forward, if it is set later than this. */
    public void wakeBy(long timeNs) {
        alarm = Math.min(alarm, timeNs);
    }

    public int today() {
        return (int) Math.floorDiv(now + utcOffsetNs(now), Units.NS_PER_DAY);
    }

    /** The first day whose MPEG bookings and registered energy are still held. */
    public int firstBookedDay() {
        return today() - BOOKING_DAYS;
    }

    /** The first day whose XBID margins and flows are still held. */
    public int firstKeptDay() {
        return today() - parameters.getInt(Parameter.RETENTION_DAYS);
    }

    /** Refuses a day before the one given, or too far ahead. */
    public void checkDay(int day, int earliest) {
        Refusal.unless(day >= earliest, Reason.DAY_FINISHED);
        Refusal.unless(day <= today() + MAX_DAYS_AHEAD, Reason.TOO_FAR_AHEAD);
    }

    /** The instant at which Italy's clocks show this; the first one, if they show it twice. */
    public long instant(int day, long minuteOfDay) {
        long local = day * Units.NS_PER_DAY + minuteOfDay * Units.NS_PER_MINUTE;
        return local - utcOffsetNs(local - 2 * Units.NS_PER_HOUR);
    }

    public long startOf(int day) {
        return instant(day, 0);
    }

    public DeliveryDay deliveryDay(int day) {
        long start = startOf(day);
        return new DeliveryDay(day, start, (int) ((startOf(day + 1) - start) / Units.NS_PER_QUARTER));
    }

    private long utcOffsetNs(long timeNs) {
        int year = LocalDate.ofEpochDay(Math.floorDiv(timeNs, Units.NS_PER_DAY)).getYear();
        int firstWithoutChange = parameters.getInt(Parameter.SUMMER_TIME_LAST_YEAR) + 1;
        if (timeNs >= change(firstWithoutChange, Month.MARCH)) {
            return parameters.get(Parameter.PERMANENT_UTC_OFFSET) * Units.NS_PER_HOUR;
        }
        boolean summer = timeNs >= change(year, Month.MARCH) && timeNs < change(year, Month.OCTOBER);
        return (summer ? 2 : 1) * Units.NS_PER_HOUR;
    }

    /** Clocks change at 01:00 UTC on the month's last Sunday. */
    private static long change(int year, Month month) {
        LocalDate sunday = LocalDate.of(year, month, 1).with(TemporalAdjusters.lastInMonth(DayOfWeek.SUNDAY));
        return sunday.toEpochDay() * Units.NS_PER_DAY + Units.NS_PER_HOUR;
    }
}
