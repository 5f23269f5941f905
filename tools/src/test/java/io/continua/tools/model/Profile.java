package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;

/** Baseload and peakload. */
enum Profile {
    BL(List.of(25, 20, 15, 12, 10)),
    PL(List.of(30, 25, 20, 17, 15));

    private final List<Integer> alphaPercents;

    Profile(List<Integer> alphaPercents) {
        this.alphaPercents = alphaPercents;
    }

    boolean covers(Hour hour) {
        return this == BL || hour.isPeak();
    }

    /** Its hours from the start of one day to the start of another. */
    BigDecimal hoursBetween(LocalDate from, LocalDate to) {
        return BigDecimal.valueOf(
                this == BL
                        ? Duration.between(MarketTime.at(from, 0, 0), MarketTime.at(to, 0, 0))
                                .toHours()
                        : 12 * from.datesUntil(to).filter(Calendars::isWeekday).count());
    }

    /** The share of a month's value that a position in it puts at risk. */
    BigDecimal alpha(int monthsAhead) {
        return Decimals.percent(alphaPercents.get(Math.min(monthsAhead, alphaPercents.size()) - 1));
    }
}
