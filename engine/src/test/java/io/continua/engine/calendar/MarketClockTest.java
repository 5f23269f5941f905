package io.continua.engine.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.engine.registry.Parameters;
import io.continua.schemas.Units;
import io.continua.schemas.type.Parameter;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarketClockTest {
    private static final ZoneId ROME = ZoneId.of("Europe/Rome");

    private final Parameters parameters = new Parameters();
    private final MarketClock clock = new MarketClock(parameters);

    private static int day(String date) {
        return (int) LocalDate.parse(date).toEpochDay();
    }

    /** Years that are over, so that no later time-zone database can disagree. */
    @Test
    void everyQuarterHourAgreesWithTheTimeZoneDatabase() {
        for (int day = day("2000-01-01"); day < day("2026-01-01"); day++) {
            DeliveryDay delivery = clock.deliveryDay(day);
            assertThat(Units.instant(delivery.startNs()))
                    .isEqualTo(LocalDate.ofEpochDay(day).atStartOfDay(ROME).toInstant());
            for (int period = 1; delivery.periods() != 96 && period <= delivery.periods(); period++) {
                LocalTime local = LocalTime.ofInstant(Units.instant(delivery.startOf(period)), ROME);
                assertThat(delivery.clockPeriod(period)).isEqualTo(local.toSecondOfDay() / 900 + 1);
            }
        }
    }

    @Test
    void parameterEndsTheClockChanges() {
        parameters.set(Parameter.SUMMER_TIME_LAST_YEAR, 2_027_000_000);
        parameters.set(Parameter.PERMANENT_UTC_OFFSET, 2_000_000);

        assertThat(Stream.of("2027-10-31", "2028-03-26", "2028-10-29", "2029-03-25")
                        .map(date -> clock.deliveryDay(day(date)).periods()))
                .containsExactly(100, 92, 96, 96);
    }
}
