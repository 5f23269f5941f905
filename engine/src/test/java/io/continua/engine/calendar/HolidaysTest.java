package io.continua.engine.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.schemas.type.CalendarId;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HolidaysTest {
    @ParameterizedTest
    @CsvSource({"2000-04-23", "2008-03-23", "2021-04-04", "2027-03-28", "2038-04-25", "2049-04-18", "2076-04-19"})
    void easterFallsOn(LocalDate sunday) {
        assertThat(Holidays.easter(sunday.getYear())).isEqualTo(sunday);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-26, true, false",
        "2027-03-29, false, false",
        "2027-01-06, false, true",
        "2024-10-04, true, true",
        "2027-10-04, false, true",
        "2026-12-24, true, false"
    })
    void theTwoCalendarsDiffer(LocalDate day, boolean working, boolean marketDay) {
        assertThat(new Holidays().isOpen(CalendarId.WORKING, (int) day.toEpochDay()))
                .isEqualTo(working);
        assertThat(new Holidays().isOpen(CalendarId.MTE, (int) day.toEpochDay()))
                .isEqualTo(marketDay);
    }
}
