package io.continua.tools.json;

import io.continua.schemas.Units;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;

/** Instants and days as users write and read them. */
public final class Times {
    public static final ZoneId ITALY = ZoneId.of("Europe/Rome");

    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2199;

    private Times() {}

    public static long parse(String text) {
        OffsetDateTime time;
        try {
            time = OffsetDateTime.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadInputException("must be a time with an offset, such as 2026-12-21T16:00:00+01:00, not "
                    + BadInputException.quote(text));
        }
        if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
            throw new BadInputException("must be in the years " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        return Units.nanos(time.toInstant());
    }

    public static long parseOption(String option, String text) {
        try {
            return parse(text);
        } catch (BadInputException e) {
            throw new BadInputException(option + " " + e.getMessage());
        }
    }

    public static long parseDay(String text) {
        try {
            return LocalDate.parse(text).toEpochDay();
        } catch (DateTimeParseException e) {
            throw new BadInputException("must be a date such as 2026-12-22, not " + BadInputException.quote(text));
        }
    }

    public static YearMonth parseMonth(String text) {
        try {
            return YearMonth.from(LocalDate.parse(text + "-01"));
        } catch (DateTimeParseException e) {
            throw new BadInputException("must be a month such as 2027-01, not " + BadInputException.quote(text));
        }
    }

    /** The schemas' DayOrMonth as {@code 2026-12-22} or {@code 2027-01}. */
    public static String formatDayOrMonth(long digits) {
        return Long.toString(digits)
                .replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3")
                .replaceFirst("-00$", "");
    }

    /** In Italy's time, with its offset. */
    public static String format(long timeNs) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                Units.instant(timeNs).atZone(ITALY));
    }
}
