package io.continua.tools.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;

/** One hour of a delivery day, numbered from 1 in elapsed time. */
record Hour(LocalDate day, int number) {
    static List<Hour> allOf(LocalDate day) {
        return IntStream.rangeClosed(1, MarketTime.periodsIn(day) / 4)
                .mapToObj(number -> new Hour(day, number))
                .toList();
    }

    static List<Hour> allOf(YearMonth month) {
        return month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .flatMap(day -> allOf(day).stream())
                .toList();
    }

    /** 08:00 to 20:00, Monday to Friday. The clocks change only on Sundays, so these are always hours 9 to 20. */
    boolean isPeak() {
        return number >= 9 && number <= 20 && Calendars.isWeekday(day);
    }
}
