package io.continua.tools.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class YearTest {
    private static final int FIRMS = 100;

    /** Each XBID day's margins take 0.8 MB here, so a year's would not fit. */
    @Test
    void yearOfTradingFitsInAFixedHeap(@TempDir Path dir) throws Exception {
        Cli.Outcome year = Cli.run(dir, Cli.java(List.of("-Xmx64m"), YearTest.class));
        assertThat(year.status()).as(year.err()).isZero();
        assertThat(Long.parseLong(year.out().strip())).isGreaterThan(365 * 90);
    }

    /** Prints how many trades there were. */
    public static void main(String[] args) {
        Scenarios market = new Scenarios();
        market.run("zone code=NORD at=2027-01-01T00:00:00+01:00");
        forEachFirm(market, """
                operator code=F@
                unit code=U@ operator=F@ zone=NORD kind=mixed
                energyAccount operator=F@ code=E kind=injection priority=1 up=1000 down=1000
                guarantee operator=F@ market=XBID eur=1000000000
                guarantee operator=F@ market=MPEG eur=1000000000
                guarantee operator=F@ market=MTE eur=1000000000
                bookGuarantee operator=F@ eur=900000000
                """);
        long trades = 0;
        for (LocalDate day = LocalDate.of(2027, 1, 1); day.getYear() == 2027; day = day.plusDays(1)) {
            String month = "BL-M-" + YearMonth.from(day).plusMonths(2);
            market.run("controlPrice contract=" + month + " price=100 at=" + day + "T15:00:00Z\npun day=" + day
                    + " price=100");
            String hour = day.plusDays(1).format(DateTimeFormatter.BASIC_ISO_DATE) + "-H20";
            String orders = Stream.of(hour, "BL-" + day.plusDays(2) + "-FULL", month)
                    .map(contract ->
                            "order operator=F@ account=U@ id=1 contract=" + contract + " side=SIDE qty=1 price=100\n")
                    .collect(Collectors.joining());
            String numbered = orders.replaceFirst("id=1", "id=3").replaceFirst("id=1", "id=2");
            trades += forEachFirm(market, "bookMargin operator=F@ day=" + day.plusDays(2) + " up=5 down=5\n" + numbered)
                    .filter(event -> event.startsWith("trade"))
                    .count();
        }
        System.out.println(trades);
    }

    private static Stream<String> forEachFirm(Scenarios market, String commands) {
        return market
                .run(IntStream.range(0, FIRMS)
                        .mapToObj(firm ->
                                commands.replace("@", "" + firm).replace("SIDE", firm % 2 == 0 ? "buy" : "sell"))
                        .collect(Collectors.joining()))
                .stream();
    }
}
