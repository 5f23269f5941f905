package io.continua.tools.settle;

import io.continua.engine.calendar.Holidays;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.type.CalendarId;
import io.continua.schemas.type.MarketId;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.function.ToIntFunction;

/** When each cycle is paid. Its statement comes on a Monday, debtors pay on the Tuesday, and creditors are paid on the Friday. */
record SettlementCalendar(Holidays holidays, ToIntFunction<LocalDate> monthlyWorkingDay) {
    LocalDate statementDay(Cycle cycle) {
        LocalDate monday = cycle.days().last().plusDays(1);
        if (cycle.market() != MarketId.XBID) {
            LocalDate earliest = monday.plusMonths(1)
                    .datesUntil(monday.plusYears(3))
                    .filter(this::isWorkingDay)
                    .skip(monthlyWorkingDay.applyAsInt(cycle.days().last()) - 1L)
                    .findFirst()
                    .orElseThrow();
            monday = earliest.with(TemporalAdjusters.nextOrSame(DayOfWeek.TUESDAY))
                    .minusDays(1);
        }
        while (!canPayInWeekOf(monday)) {
            monday = monday.plusWeeks(1);
        }
        return monday;
    }

    LocalDate debtorsPay(Cycle cycle) {
        return statementDay(cycle).plusDays(1);
    }

    LocalDate creditorsArePaid(Cycle cycle) {
        return statementDay(cycle).plusDays(4);
    }

    LocalDate lastWorkingDay(YearMonth month) {
        return LocalDate.ofEpochDay(holidays.openDayBefore(CalendarId.WORKING, Units.firstDay(month.plusMonths(1)), 1));
    }

    Table ofYear(int year) {
        Table table = new Table(
                "Settlement calendar for " + year,
                "market",
                "firstDay",
                "lastDay",
                "statement",
                "debtorsPay",
                "creditorsArePaid");
        new Days(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31))
                .each()
                .flatMap(day -> Contracts.MARKETS.stream().map(market -> Cycle.of(market, day)))
                .distinct()
                .sorted()
                .forEach(cycle -> table.add(
                        cycle.market(),
                        cycle.days().first(),
                        cycle.days().last(),
                        statementDay(cycle),
                        debtorsPay(cycle),
                        creditorsArePaid(cycle)));
        return table;
    }

    /** Good Friday is the one day on which Italy works and the euro's payment system is closed. */
    private boolean canPayInWeekOf(LocalDate monday) {
        boolean monthEnds = monday.plusDays(1).getMonth() != monday.plusDays(4).getMonth();
        boolean goodFriday = monday.plusDays(6).equals(Holidays.easter(monday.getYear()));
        return !monthEnds
                && !goodFriday
                && monday.datesUntil(monday.plusDays(5)).allMatch(this::isWorkingDay);
    }

    private boolean isWorkingDay(LocalDate day) {
        return holidays.isOpen(CalendarId.WORKING, (int) day.toEpochDay());
    }
}
