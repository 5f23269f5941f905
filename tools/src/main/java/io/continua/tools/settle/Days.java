package io.continua.tools.settle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;

/** Some days, both ends included. */
public record Days(LocalDate first, LocalDate last) {
    static Days of(YearMonth month) {
        return new Days(month.atDay(1), month.atEndOfMonth());
    }

    boolean holds(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    boolean overlaps(Days other) {
        return !other.last.isBefore(first) && !other.first.isAfter(last);
    }

    Stream<LocalDate> each() {
        return first.datesUntil(last.plusDays(1));
    }

    Stream<YearMonth> months() {
        return Stream.iterate(
                YearMonth.from(first), month -> !month.atDay(1).isAfter(last), month -> month.plusMonths(1));
    }
}
