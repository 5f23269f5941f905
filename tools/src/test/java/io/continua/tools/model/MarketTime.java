package io.continua.tools.model;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** Market time is Europe/Rome. Quarter-hours are numbered from 1, in elapsed time. */
final class MarketTime {
    static final ZoneId ROME = ZoneId.of("Europe/Rome");
    static final Duration QUARTER_HOUR = Duration.ofMinutes(15);

    private MarketTime() {}

    static Instant at(LocalDate day, int hour, int minute) {
        return day.atTime(hour, minute).atZone(ROME).toInstant();
    }

    static LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, ROME);
    }

    static int periodsIn(LocalDate day) {
        return (int) Duration.between(at(day, 0, 0), at(day.plusDays(1), 0, 0)).toMinutes() / 15;
    }

    static Instant startOf(LocalDate day, int period) {
        return at(day, 0, 0).plus(Duration.ofMinutes(15L * (period - 1)));
    }

    static LocalTime clockTimeOf(LocalDate day, int period) {
        return LocalTime.ofInstant(startOf(day, period), ROME);
    }

    static boolean sameQuarterHour(Instant one, Instant other) {
        return one.getEpochSecond() / QUARTER_HOUR.toSeconds() == other.getEpochSecond() / QUARTER_HOUR.toSeconds();
    }
}
