package io.continua.engine.calendar;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.command.SetHolidayDecoder;
import io.continua.schemas.command.SetHolidayEncoder;
import io.continua.schemas.type.CalendarId;
import io.continua.schemas.type.Flag;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which days are open: working days, and MTE's market days. Staff can change any weekday of either calendar. */
public final class Holidays {
    private static final Set<MonthDay> NATIONAL = dates("01-01 01-06 04-25 05-01 06-02 08-15 11-01 12-08 12-25 12-26");
    private static final Set<MonthDay> MTE = dates("01-01 05-01 08-15 12-24 12-25 12-26 12-31");
    private static final LocalDate FIRST_SAINT_FRANCIS = LocalDate.of(2026, 10, 4);

    /** By calendar and day: whether it is closed, where that is not the default. */
    private final Map<CalendarId, NavigableMap<Integer, Boolean>> changes = new EnumMap<>(CalendarId.class);

    public static boolean isWeekday(int day) {
        return LocalDate.ofEpochDay(day).getDayOfWeek().getValue() <= DayOfWeek.FRIDAY.getValue();
    }

    /** Easter Sunday, by Gauss's rule with Lichtenberg's correction. */
    public static LocalDate easter(int year) {
        int century = year / 100;
        int leapDaysDropped = (3 * century + 3) / 4;
        int cycle = year % 19;
        int seed = (19 * cycle + 15 + leapDaysDropped - (8 * century + 13) / 25) % 30;
        LocalDate fullMoon = LocalDate.of(year, Month.MARCH, 21).plusDays(seed - (seed + cycle / 11L) / 29);
        return fullMoon.with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }

    public boolean isOpen(CalendarId calendar, int day) {
        Map<Integer, Boolean> changed = changes.get(calendar);
        Boolean closed = changed == null ? null : changed.get(day);
        return isWeekday(day) && !(closed == null ? isHolidayByDefault(calendar, day) : closed);
    }

    /** The nth open day before this one; or after it, for a negative n. */
    public int openDayBefore(CalendarId calendar, int day, int nth) {
        int found = day;
        for (int left = Math.abs(nth); left > 0; left -= isOpen(calendar, found) ? 1 : 0) {
            found -= Integer.signum(nth);
        }
        return found;
    }

    public void set(SetHolidayDecoder holiday) {
        Map<Integer, Boolean> changed = changes.computeIfAbsent(holiday.calendar(), none -> new TreeMap<>());
        changed.put(holiday.day(), holiday.closed() == Flag.TRUE);
        changed.remove(holiday.day(), isHolidayByDefault(holiday.calendar(), holiday.day()));
    }

    public void save(MessageBuffer out) {
        changes.forEach((calendar, days) -> days.forEach((day, closed) -> out.append(new SetHolidayEncoder())
                .calendar(calendar)
                .day(day)
                .closed(closed ? Flag.TRUE : Flag.FALSE)));
    }

    private static boolean isHolidayByDefault(CalendarId calendar, int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        MonthDay yearly = MonthDay.from(date);
        long afterEaster = day - easter(date.getYear()).toEpochDay();
        if (calendar == CalendarId.MTE) {
            return MTE.contains(yearly) || afterEaster == -2 || afterEaster == 1;
        }
        return NATIONAL.contains(yearly)
                || afterEaster == 1
                || (yearly.equals(MonthDay.from(FIRST_SAINT_FRANCIS)) && !date.isBefore(FIRST_SAINT_FRANCIS));
    }

    private static Set<MonthDay> dates(String list) {
        return Stream.of(list.split(" "))
                .map(date -> MonthDay.parse("--" + date))
                .collect(Collectors.toUnmodifiableSet());
    }
}
