package io.continua.tools.settle;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.engine.calendar.Holidays;
import io.continua.schemas.type.MarketId;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettlementCalendarTest {
    @ParameterizedTest
    @CsvSource({
        "XBID, 2026-11-02, 2026-11-10, 2026-11-13",
        "XBID, 2026-06-28, 2026-07-07, 2026-07-10",
        "XBID, 2026-12-14, 2027-01-12, 2027-01-15",
        "MTE, 2027-01-01, 2027-04-06, 2027-04-09"
    })
    void cycleMovesPastHolidaysAndMonthEnds(
            MarketId market, LocalDate delivery, LocalDate debtors, LocalDate creditors) {
        SettlementCalendar calendar = new SettlementCalendar(new Holidays(), day -> 15);
        assertThat(calendar.debtorsPay(Cycle.of(market, delivery))).isEqualTo(debtors);
        assertThat(calendar.creditorsArePaid(Cycle.of(market, delivery))).isEqualTo(creditors);
    }
}
