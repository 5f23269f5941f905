package io.continua.engine.calendar;

import java.time.LocalDate;

/** How a market's delivery days are grouped for payment. */
public enum SettlementCycle {
    /** Monday to Sunday. */
    WEEK,
    MONTH;

    /** The first day of the period that holds this one. */
    public int firstDay(int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return day + 1 - (this == WEEK ? date.getDayOfWeek().getValue() : date.getDayOfMonth());
    }

    /** The first day of the period after it. */
    public int endDay(int day) {
        return firstDay(day) + (this == WEEK ? 7 : LocalDate.ofEpochDay(day).lengthOfMonth());
    }
}
