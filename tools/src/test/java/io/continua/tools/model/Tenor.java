package io.continua.tools.model;

import java.time.YearMonth;

/** The lengths of MTE contracts, shortest first. */
enum Tenor {
    MONTH(1, 3, 2),
    QUARTER(3, 4, 3),
    YEAR(12, 1, 3);

    final int months;

    /** How many are listed at a time. */
    final int listed;

    /** Its last day is this many market days before it starts. */
    final int leadDays;

    Tenor(int months, int listed, int leadDays) {
        this.months = months;
        this.listed = listed;
        this.leadDays = leadDays;
    }

    /** The first month of the contract of this length around that month. */
    YearMonth startAround(YearMonth month) {
        return month.minusMonths((month.getMonthValue() - 1) % months);
    }
}
