package io.continua.tools.importer;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the day or the month comes first in a date such as 01/02/2027. */
public enum DateOrder {
    DMY,
    MDY;

    private static final List<List<String>> MONTHS = Stream.of(
                    "january gennaio",
                    "february febbraio",
                    "march marzo",
                    "april aprile",
                    "may maggio",
                    "june giugno",
                    "july luglio",
                    "august agosto",
                    "september settembre",
                    "october ottobre",
                    "november novembre",
                    "december dicembre")
            .map(names -> List.of(names.split(" ", -1)))
            .toList();
    private static final Pattern WEEKDAY = Pattern.compile(
            "^((mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|luned.|marted.|mercoled.|gioved.|venerd.|sabato|domenica),? ");
    private static final Pattern MIDNIGHT = Pattern.compile("[ t](0?0[:.]00([:.]00(\\.0+)?)?|12:00(:00)? am)$");
    private static final Pattern PARTS = Pattern.compile(
            "(\\d{1,4}|\\p{L}{3,9})(?:st|nd|rd|th)?([-/., ]+)(\\d{1,2}|\\p{L}{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})");

    /** The date that this text is under this order, if it is one. Many spellings are the same under both. */
    Optional<LocalDate> read(String text) {
        String bare = MIDNIGHT.matcher(
                        WEEKDAY.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst(""))
                .replaceFirst("");
        Matcher parts = PARTS.matcher(bare.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        if (parts.group(1).matches("\\d{4}")) {
            return date(parts.group(1), parts.group(3), parts.group(4));
        }
        // Nobody puts the month first between points.
        boolean dayFirst = isName(parts.group(3))
                || (!isName(parts.group(1)) && (this == DMY || parts.group(2).equals(".")));
        return dayFirst
                ? date(parts.group(4), parts.group(3), parts.group(1))
                : date(parts.group(4), parts.group(1), parts.group(3));
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        int number = isName(month)
                ? 1
                        + IntStream.range(0, MONTHS.size())
                                .filter(i -> MONTHS.get(i).stream().anyMatch(name -> name.startsWith(month)))
                                .findFirst()
                                .orElse(-1)
                : Integer.parseInt(month);
        if (isName(day) || year.length() % 2 == 1) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0), number, Integer.parseInt(day)));
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }
}
