package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;

enum Market {
    XBID(Range.of("0.1", "999", 1), 97),
    MPEG(Range.of("1", "999", 0), 97),
    MTE(Range.of("1", "999", 0), 90);

    private final Range quantities;
    private final int usablePercent;

    Market(Range quantities, int usablePercent) {
        this.quantities = quantities;
        this.usablePercent = usablePercent;
    }

    Range quantities() {
        return quantities;
    }

    /** What is left of an allotment once the maintenance margin has come off. */
    BigDecimal usable(BigDecimal allotment) {
        return allotment.multiply(Decimals.percent(usablePercent));
    }

    /** The first day of the settlement period that holds this delivery day. */
    LocalDate settlementStart(LocalDate day) {
        return this == XBID ? day.with(DayOfWeek.MONDAY) : day.withDayOfMonth(1);
    }

    Instant settlementEnd(LocalDate day) {
        LocalDate start = settlementStart(day);
        return MarketTime.at(this == XBID ? start.plusWeeks(1) : start.plusMonths(1), 0, 0);
    }
}
