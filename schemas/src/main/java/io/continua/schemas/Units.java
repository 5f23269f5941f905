package io.continua.schemas;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;

/** The fixed-point units of every message, and the values that stand for "none". */
public final class Units {
    /** Quantities, margins and capacities are in kW. */
    public static final int KW_PER_MW = 1_000;
    /** Prices are in cents per MWh, and money is in cents. */
    public static final int CENTS_PER_EUR = 100;
    /** Every order and capacity is a whole number of these: 0.1 MW. */
    public static final int KW_PER_LOT = 100;

    /** Day-ahead prices and the PUN are in millionths of a euro per MWh. */
    public static final int MICROS_PER_CENT = 10_000;

    public static final long NS_PER_MINUTE = 60_000_000_000L;
    public static final long NS_PER_QUARTER = 15 * NS_PER_MINUTE;
    public static final long NS_PER_HOUR = 60 * NS_PER_MINUTE;
    public static final long NS_PER_DAY = 24 * NS_PER_HOUR;

    /** 1 January 2000, the first day that the exchange knows. */
    public static final int FIRST_DAY = 10_957;
    /** 31 December 2199, the last. */
    public static final int LAST_DAY = 84_005;

    /** No operator, account, zone or user. */
    public static final int NO_ID = 0;

    public static final long NO_ORDER_ID = Long.MIN_VALUE;
    public static final int NO_PRICE = Integer.MIN_VALUE;
    public static final int NO_QUANTITY = Integer.MIN_VALUE;
    public static final long NO_POWER = Long.MIN_VALUE;
    public static final long NO_FINE_PRICE = Long.MIN_VALUE;
    public static final int NO_DAY = Integer.MIN_VALUE;
    public static final long NO_TIME = Long.MIN_VALUE;

    private static final long NS_PER_SECOND = 1_000_000_000L;

    private Units() {}

    public static long nanos(Instant instant) {
        return Math.addExact(Math.multiplyExact(instant.getEpochSecond(), NS_PER_SECOND), instant.getNano());
    }

    public static Instant instant(long timeNs) {
        return Instant.ofEpochSecond(0, timeNs);
    }

    /** A day as the schemas' DayOrMonth. */
    public static int digits(LocalDate day) {
        return digits(YearMonth.from(day)) + day.getDayOfMonth();
    }

    /** A month as the schemas' DayOrMonth. */
    public static int digits(YearMonth month) {
        return 10_000 * month.getYear() + 100 * month.getMonthValue();
    }

    /** The month of a valid DayOrMonth. */
    public static YearMonth month(int digits) {
        return YearMonth.of(digits / 10_000, digits / 100 % 100);
    }

    /** Whether a DayOrMonth names a month. */
    public static boolean isMonth(int digits) {
        return digits % 100 == 0 && digits / 100 % 100 >= 1 && digits / 100 % 100 <= 12;
    }

    public static YearMonth monthOfDay(int day) {
        return YearMonth.from(LocalDate.ofEpochDay(day));
    }

    public static int firstDay(YearMonth month) {
        return (int) month.atDay(1).toEpochDay();
    }
}
