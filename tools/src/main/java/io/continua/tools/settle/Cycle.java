package io.continua.tools.settle;

import io.continua.schemas.type.MarketId;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;

/** The delivery days of one market that are paid together: a week on XBID, and a month on MPEG and MTE (art. 82). */
record Cycle(MarketId market, Days days) implements Comparable<Cycle> {
    private static final Comparator<Cycle> ORDER =
            Comparator.comparing((Cycle cycle) -> cycle.days.first()).thenComparing(Cycle::market);

    static Cycle of(MarketId market, LocalDate day) {
        LocalDate monday = day.with(DayOfWeek.MONDAY);
        return new Cycle(
                market, market == MarketId.XBID ? new Days(monday, monday.plusDays(6)) : Days.of(YearMonth.from(day)));
    }

    /** Such as {@code XBID-2026-11-02} or {@code MTE-2027-01}. */
    String name() {
        return market + "-" + (market == MarketId.XBID ? days.first() : YearMonth.from(days.first()));
    }

    @Override
    public int compareTo(Cycle other) {
        return ORDER.compare(this, other);
    }
}
