package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;

/** The quarter-hours from {@code first} to {@code last} of one delivery day. */
record Periods(LocalDate day, int first, int last) {
    static Periods of(JsonNode command) {
        LocalDate day = Json.day(command);
        return new Periods(
                day, command.path("first").asInt(1), command.path("last").asInt(MarketTime.periodsIn(day)));
    }

    static Periods single(LocalDate day, int period) {
        return new Periods(day, period, period);
    }

    /** Each quarter-hour by itself. */
    List<Periods> each() {
        return IntStream.rangeClosed(first, last)
                .mapToObj(period -> single(day, period))
                .toList();
    }

    boolean covers(Periods other) {
        return first <= other.first && other.last <= last && day.equals(other.day);
    }

    Instant start() {
        return MarketTime.startOf(day, first);
    }

    LocalTime clockTime() {
        return MarketTime.clockTimeOf(day, first);
    }
}
