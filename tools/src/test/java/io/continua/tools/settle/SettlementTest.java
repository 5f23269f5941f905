package io.continua.tools.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.continua.journal.Durability;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.journal.JournalledEngine;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.command.TickEncoder;
import io.continua.schemas.event.CascadeLegEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import io.continua.tools.model.RandomScenario;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettlementTest {
    private static final Days OCTOBER = Days.of(YearMonth.of(2026, 10));
    private static final Days QUARTER = new Days(OCTOBER.first(), LocalDate.of(2026, 12, 31));

    @TempDir
    Path dir;

    private Path out;

    private static List<String> october() throws IOException {
        return new ArrayList<>(Files.readAllLines(Scenarios.root().resolve("examples/october.jsonl")));
    }

    private JournalFolder journal(List<String> scenario) throws IOException {
        JournalFolder folder = new JournalFolder(Files.createTempDirectory(dir, "journal"));
        try (JournalledEngine exchange = JournalledEngine.open(folder, Durability.OS, 1 << 24)) {
            new Scenarios(exchange.engine(), exchange::apply).lines(scenario);
            exchange.writer().commit();
        }
        return folder;
    }

    private Settlement.Outcome settle(JournalFolder journal, Days period) throws IOException {
        out = Files.createTempDirectory(dir, "out");
        return new Settlement(journal, out).run(period);
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(out.resolve(file));
    }

    /** The comments give how each figure was worked out, apart from the code. */
    @Test
    void exampleMonthGivesTheAmountsWorkedOutSeparately() throws IOException {
        assertThat(settle(journal(october()), OCTOBER).faults()).isEmpty();
        assertThat(lines("net-positions.csv"))
                .contains(
                        // 10 MW x 745 h x 104, with 22%. The 15th working day of December is the 22nd, and three
                        // holidays follow.
                        "BRAVO,MTE-2026-10,-774800.00,-170456.00,-945256.00,2027-01-12,direct debit,0.00,0.00",
                        // 5 MW x 25 h x (1.50 + (48 x 90 + 52 x 110) / 100), with 10%.
                        "ALFA,MPEG-2026-10,12737.50,1273.75,14011.25,2027-01-15,credit transfer,0.00,0.00",
                        // 20 MWh x 120.01 less 10 MWh x 5, with 22%; then 1%, and 1.6% a year for 3 days.
                        "BRAVO,XBID-2026-10-19,-2350.20,-517.04,-2867.24,2026-10-27,direct debit,2867.24,-29.05");
        assertThat(lines("statements.csv"))
                .contains(
                        "ALFA,2026-10-25,XBID,Service received: energy sold at a negative price,10.000,-50.00,-5.00,-55.00",
                        // 10 MW x 25 h, bought in the quarter at 102 and again in the cascade at 104.
                        "BRAVO,2026-10-25,MTE,Energy bought,250.000,-25500.00,-5610.00,-31110.00",
                        "BRAVO,2026-10-25,MTE,Cascade leg bought,250.000,-26000.00,-5720.00,-31720.00");
        // October, 2 x 745 h x 104 x 1.22, and the loss on 2 x 1,464 h x 52 x 1.22.
        assertThat(lines("defaults.csv")).contains("2026-10-20,CHARLIE,met,374803.52,320000.00,50000.00,4803.52,0.00");
        assertThat(lines("invoices.csv"))
                .contains(
                        "2026-10-2-P,2026-10-30,BRAVO,purchases,XBID-2026-10-19: Energy bought,20.000,2400.20,528.04,2928.24");
        assertThat(out.resolve("payments/XBID-2026-10-19.pain.001.xml"))
                .content()
                .contains("Ccy=\"EUR\">2585.22<", "2026-10-30", "Alfa Energia &amp; Figli");
        assertThat(lines("published/spot-orders.csv")).hasSize(13);
        assertThat(lines("published/mte-trades.csv")).hasSize(3).noneMatch(line -> line.contains("ALFA"));
        assertThat(lines("published/results.csv")).contains("2026-10-23,BL-2026-10-25,1,,1.50,1.50,1.50,125,125");
    }

    @Test
    void exchangeTakesOverADefaultersMonthsAndFeesAreInvoiced() throws IOException {
        assertThat(settle(journal(october()), new Days(LocalDate.of(2026, 9, 1), LocalDate.of(2026, 12, 31)))
                        .faults())
                .isEmpty();
        // It has bought 2 MW x 720 h at 50.
        assertThat(lines("reconciliation.csv")).anyMatch(line -> line.matches("MTE-2026-11,.*,-72000.00,0.00,0.000"));
        // 12 MW x 2,209 h x 0.01.
        assertThat(lines("invoices.csv"))
                .contains(
                        "2026-09-1-F,2026-09-30,ALFA,fees,MTE volume traded,26508.000,265.08,26.51,291.59",
                        "2026-09-1-F,2026-09-30,ALFA,fees,Joining fee,0.000,7500.00,750.00,8250.00");
    }

    /** The example up to the line that has this text, and then some commands. */
    private static List<String> octoberUntil(String text, String... commands) throws IOException {
        return Stream.concat(
                        october().stream().takeWhile(line -> !line.contains(text)),
                        Stream.of(commands).map(Scenarios::json))
                .toList();
    }

    /** One column of the net positions that start with this text. */
    private List<BigDecimal> positions(String start, String column) throws IOException {
        List<String> rows = lines("net-positions.csv");
        int index = List.of(rows.get(0).split(",", -1)).indexOf(column);
        return rows.stream()
                .filter(row -> row.startsWith(start))
                .map(row -> new BigDecimal(row.split(",", -1)[index]))
                .toList();
    }

    @Test
    void examplesDefaultMeetsWhatTheStatementsShow() throws IOException {
        settle(journal(october()), QUARTER);
        BigDecimal debt = positions("CHARLIE", "totalEur").stream().reduce(BigDecimal.ZERO, BigDecimal::subtract);
        assertThat(lines("defaults.csv").get(1)).startsWith("2026-10-20,CHARLIE,met," + debt + ",");
        assertThat(positions("CHARLIE", "receivedEur").stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualTo(debt);
    }

    @Test
    void defaultersStatementShowsHowItsDebtWasMetInAnyPeriod() throws IOException {
        settle(journal(october()), Days.of(YearMonth.of(2026, 11)));
        assertThat(out.resolve("operators/3-CHARLIE/statement.html"))
                .content()
                .contains("Defaults", "2026-10-20", "374,803.52", "320,000.00", "50,000.00", "4,803.52");
        assertThat(out.resolve("operators/1-ALFA/statement.html")).content().doesNotContain("Defaults");
    }

    @Test
    void debtMetBeforeItIsDueBearsNoLateCharges() throws IOException {
        settle(journal(octoberUntil("\"settled\"", "tick at=2027-04-01T10:00:00+02:00")), QUARTER);
        assertThat(positions("CHARLIE", "lateChargesEur")).hasSize(3).allMatch(eur -> eur.signum() == 0);
    }

    @Test
    void lateChargesStopOnTheDayOfADefault() throws IOException {
        settle(
                journal(octoberUntil(
                        "\"payment\"",
                        "default operator=BRAVO at=2026-10-30T10:00:00+01:00",
                        "tick at=2026-12-01T10:00:00+01:00")),
                OCTOBER);
        // As if it had paid that day.
        assertThat(positions("BRAVO,XBID", "lateChargesEur")).containsExactly(new BigDecimal("-29.05"));
    }

    @Test
    void debtRunUpAfterADefaultBearsLateCharges() throws IOException {
        settle(
                journal(octoberUntil(
                        "\"settled\"",
                        "correction operator=CHARLIE market=MTE day=2026-10-01 eur=-3650 note=Metering",
                        "default operator=CHARLIE",
                        "tick at=2027-01-22T10:00:00+01:00")),
                OCTOBER);
        // The second default meets nothing. 1% of 3,650, and 1.6% a year for 10 days.
        assertThat(positions("CHARLIE", "lateChargesEur")).containsExactly(new BigDecimal("-38.10"));
    }

    @Test
    void statementSaysThatLateChargesAreDue() throws IOException {
        settle(journal(october()), OCTOBER);
        assertThat(out.resolve("operators/2-BRAVO/statement.html"))
                .content()
                .contains(">-29.05<", "Late charges are due from the operator");
    }

    @Test
    void cyclesNameStaysOnOneLine() throws IOException {
        settle(journal(october()), OCTOBER);
        assertThat(out.resolve("operators/2-BRAVO/statement.html"))
                .content()
                .contains("<td class=\"d\">XBID-2026-10-19<");
    }

    @Test
    void sellerIsInvoicedForCascadeLegsByName() throws IOException {
        List<String> scenario = october();
        scenario.add(Scenarios.json("tick at=2027-02-01T10:00:00+01:00"));
        assertThat(settle(journal(scenario), new Days(OCTOBER.first(), LocalDate.of(2027, 1, 31)))
                        .faults())
                .isEmpty();
        assertThat(out.resolve("operators/1-ALFA/2027-01-purchases.html"))
                .content()
                .contains("MTE-2026-10: Cascade leg bought", Item.CASCADE_NOTE, "IT00000000001", "IT00000000002")
                .doesNotContain("Energy bought");
        assertThat(out.resolve("operators/1-ALFA/2027-01-sales.html"))
                .content()
                .contains("MTE-2026-10: Cascade leg sold", "MTE-2026-10: Energy sold");
        assertThat(out.resolve("summary.html")).content().contains("Gross debits EUR", "before netting");
    }

    @Test
    void showingCascadeLegsApartChangesNoVat() throws IOException {
        Facts facts = new Facts();
        try (JournalReader reader = new JournalReader(journal(october()))) {
            facts.read(reader);
        }
        Ledger ledger = new Ledger(facts, new Days(OCTOBER.first(), OCTOBER.first()));
        for (boolean cascade : List.of(false, true)) {
            ledger.addForward(
                    1, Contracts.parse("BL-M-2026-10"), Side.SELL, cascade, BigDecimal.ONE, new BigDecimal("100.01"));
        }
        // 10% of 2 x 2,400.24. Rounded apart, the two lines would give 480.04.
        assertThat(ledger.lines())
                .extracting(line -> line.sum().vat())
                .containsExactly(new BigDecimal("240.02"), new BigDecimal("240.03"));
    }

    @Test
    void spotFeeGoesByBands() throws IOException {
        Facts facts = new Facts();
        try (JournalReader reader = new JournalReader(journal(october()))) {
            facts.read(reader);
        }
        Fees fees = new Fees(facts);
        fees.addVolume(1, MarketId.XBID, YearMonth.of(2026, 10), BigDecimal.valueOf(12_000_000));
        // 0.98 TWh at 0.04, 9 at 0.03 and 2 at 0.02.
        assertThat(fees.of(1, YearMonth.of(2026, 10)).values())
                .singleElement()
                .extracting(Sum::eur)
                .isEqualTo(new BigDecimal("-349200.00"));
    }

    @Test
    void paymentFilesValidate() throws Exception {
        Path schemas = Scenarios.outsideData("iso20022");
        settle(journal(october()), OCTOBER);
        for (String kind : List.of("pain.001.001.09", "pain.008.001.08")) {
            Validator validator = SchemaFactory.newDefaultInstance()
                    .newSchema(schemas.resolve(kind + ".xsd").toFile())
                    .newValidator();
            for (String cycle : List.of("XBID-2026-10-19", "MPEG-2026-10", "MTE-2026-10")) {
                assertThatCode(() -> validator.validate(
                                new StreamSource(out.resolve("payments/" + cycle + "." + kind.substring(0, 8) + ".xml")
                                        .toFile())))
                        .doesNotThrowAnyException();
            }
        }
    }

    @Test
    void everyRunGivesTheSameBytes() throws IOException {
        settle(journal(october()), OCTOBER);
        Path first = out;
        settle(journal(october()), OCTOBER);
        try (Stream<Path> files = Files.walk(first)) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(20)
                    .allSatisfy(file ->
                            assertThat(out.resolve(first.relativize(file))).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void cycleWaitsForItsPun() throws IOException {
        List<String> scenario = october();
        scenario.removeIf(line -> line.contains("\"first\":49"));
        assertThat(settle(journal(scenario), OCTOBER).notes())
                .anyMatch(note -> note.startsWith("MPEG-2026-10 waits for its PUN"));
        assertThat(lines("net-positions.csv")).noneMatch(line -> line.contains("MPEG"));
    }

    @Test
    void correctionIsALaterEntry() throws IOException {
        List<String> scenario = october();
        settle(journal(scenario), OCTOBER);
        List<String> before = lines("statements.csv");
        scenario.addAll(List.of(
                Scenarios.json("correction operator=ALFA market=XBID day=2026-10-25 eur=12.5 note=Metering"),
                Scenarios.json("tick at=2027-01-11T00:00:00+01:00")));
        settle(journal(scenario), new Days(OCTOBER.first(), LocalDate.of(2027, 1, 10)));
        assertThat(lines("statements.csv"))
                .containsAll(before)
                .contains("ALFA,2027-01-04,XBID,Correction,0.000,12.50,0.00,12.50");
    }

    @Test
    void namesStayText() throws IOException {
        settle(
                journal(october().stream()
                        .map(line ->
                                line.replace("\"ALFA\"", "\"=1+1;@x/../<b>\"").replace("Alfa Energia", "<script>"))
                        .toList()),
                OCTOBER);
        assertThat(lines("statements.csv").get(1)).startsWith("'=1+1;'@x/../<b>,");
        assertThat(out.resolve("operators/1-_1_1__x_____b_/statement.html"))
                .content()
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<b>");
    }

    @Test
    void cascadeLegWithNoCounterpartFailsLoudly() throws Exception {
        JournalFolder folder = journal(october());
        MessageBuffer tick = new MessageBuffer(16);
        tick.append(new TickEncoder());
        MessageBuffer forged = new MessageBuffer(64);
        forged.append(new CascadeLegEncoder())
                .operatorId(1)
                .contract(Contracts.parse("BL-Q-2026-04"))
                .side(Side.SELL)
                .qty(1_000)
                .price(10_000);
        try (JournalledEngine exchange = JournalledEngine.open(folder, Durability.OS, 1 << 24)) {
            exchange.writer().append(exchange.engine().time(), 0, 0, new MessageCursor().first(tick), forged);
            exchange.writer().commit();
        }
        Cli.Outcome outcome = Cli.run(dir, "settle", folder.root(), "--out", dir.resolve("bad"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("DO NOT BALANCE: the cascade of BL-Q-2026-04 leaves 1.000 MW open");
        assertThat(dir.resolve("bad/payments")).doesNotExist();
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4})
    void randomTradingBalances(long seed) throws IOException {
        Settlement settlement = new Settlement(
                journal(seed % 2 == 0 ? RandomScenario.mte(seed, 500) : RandomScenario.allMarkets(seed, 500)),
                dir.resolve("out"));
        assertThat(settlement.run(settlement.wholePeriod()).faults()).isEmpty();
        assertThat(Files.readAllLines(dir.resolve("out/entries.csv"))).hasSizeGreaterThan(2);
    }
}
