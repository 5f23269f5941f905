package io.continua.tools.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Working days, on which MPEG trades, and MTE market days. */
final class Calendars {
    private static final Set<MonthDay> HOLIDAYS =
            days("01-01", "01-06", "04-25", "05-01", "06-02", "08-15", "11-01", "12-08", "12-25", "12-26");
    private static final Set<MonthDay> MTE_CLOSURES =
            days("01-01", "05-01", "08-15", "12-24", "12-25", "12-26", "12-31");
    private static final MonthDay HOLIDAY_FROM_2026 = MonthDay.of(10, 4);

    private Calendars() {}

    static boolean isWeekday(LocalDate day) {
        return day.getDayOfWeek() != DayOfWeek.SATURDAY && day.getDayOfWeek() != DayOfWeek.SUNDAY;
    }

    static boolean isWorkingDay(LocalDate day) {
        return isWeekday(day)
                && !HOLIDAYS.contains(MonthDay.from(day))
                && !(day.getYear() >= 2026 && MonthDay.from(day).equals(HOLIDAY_FROM_2026))
                && !day.equals(easter(day.getYear()).plusDays(1));
    }

    static boolean isMarketDay(LocalDate day) {
        LocalDate easter = easter(day.getYear());
        return isWeekday(day)
                && !MTE_CLOSURES.contains(MonthDay.from(day))
                && !day.equals(easter.minusDays(2))
                && !day.equals(easter.plusDays(1));
    }

    static LocalDate workingDayOnOrBefore(LocalDate day) {
        return isWorkingDay(day) ? day : workingDayOnOrBefore(day.minusDays(1));
    }

    /** The {@code nth} market day before this one. */
    static LocalDate marketDayBefore(LocalDate day, int nth) {
        if (nth == 0) {
            return day;
        }
        LocalDate eve = day.minusDays(1);
        return marketDayBefore(eve, isMarketDay(eve) ? nth - 1 : nth);
    }

    /** The MTE session, which closes early on the last market day but one of each month. */
    static Optional<Window> mteSession(LocalDate day) {
        if (!isMarketDay(day)) {
            return Optional.empty();
        }
        boolean early = day.equals(marketDayBefore(day.withDayOfMonth(1).plusMonths(1), 2));
        return Optional.of(
                new Window(MarketTime.at(day, 9, 0), early ? MarketTime.at(day, 14, 0) : MarketTime.at(day, 17, 30)));
    }

    /** Easter Sunday: the first Sunday after the paschal full moon, found from the Gregorian epact. */
    private static LocalDate easter(int year) {
        int golden = year % 19 + 1;
        int century = year / 100 + 1;
        int droppedLeapDays = 3 * century / 4 - 12;
        int moonCorrection = (8 * century + 5) / 25 - 5;
        int epact = Math.floorMod(11 * golden + 20 + moonCorrection - droppedLeapDays, 30);
        if (epact == 24 || epact == 25 && golden > 11) {
            epact++;
        }
        int fullMoonInMarch = 44 - epact < 21 ? 74 - epact : 44 - epact;
        return LocalDate.of(year, 3, 1).plusDays(fullMoonInMarch - 1).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }

    private static Set<MonthDay> days(String... monthsAndDays) {
        return Stream.of(monthsAndDays).map(day -> MonthDay.parse("--" + day)).collect(Collectors.toSet());
    }
}
