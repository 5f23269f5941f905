package io.continua.tools.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import io.continua.tools.json.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImporterTest {
    private static final Path SAMPLES = Scenarios.root().resolve("examples/import");
    private static final String MARGINS =
            "{\"cmd\":\"margins\",\"unit\":\"Città\",\"day\":\"2026-12-22\",\"up\":1200.5,\"down\":0}";

    private static List<String> read(Kind kind, byte[] file, Importer.Choices choices) throws IOException {
        return new Importer(kind, choices, note -> {}).read(new ByteArrayInputStream(file));
    }

    private static List<String> read(Kind kind, String text) throws IOException {
        return read(kind, text.replace("/n", "\r\n").getBytes(UTF_8), Importer.Choices.NONE);
    }

    private static List<String> read(Kind kind, Path file) throws IOException {
        return read(kind, Files.readAllBytes(file), Importer.Choices.NONE);
    }

    @Test
    void everySampleIsTakenByAnExchangeAndItsWorkbookGivesTheSame() throws IOException {
        Scenarios market = new Scenarios();
        market.run(
                "zone code=NORD at=2026-12-21T16:00:00+01:00\nzone code=SUD\nzone code=CSUD\nborder from=SUD to=CSUD mw=1");
        for (Kind kind : Kind.values()) {
            List<String> commands = read(kind, SAMPLES.resolve(kind.word() + ".csv"));
            assertThat(read(kind, SAMPLES.resolve(kind.word() + ".xlsx")))
                    .as(kind.word())
                    .isEqualTo(commands)
                    .hasSizeGreaterThan(1);
            assertThat(market.lines(commands)).noneMatch(event -> event.contains("rejected"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unit,day,up,down/nCittà,2026-12-22,1200.5,0",
                "Margini di dicembre;;;/n;;;/nUNITÀ;Giorno;UP (MW);Down/n/nCittà;22/12/2026;1.200,50;0/n;;;",
                "sep=;/nunit;day;up;down/n Città ;22-dic-26;1 200,5;0",
                "Unit\tDay\tUp\tDown/nCittà\t12/22/2026 00:00\t1,200.5\t0.00",
                "down,up,day,unit/n0,\"1200,5\",\"Tuesday, December 22, 2026\",Città",
                "Unità;Giorno (gg/mm/aaaa);Margine a salire [MW];Margine a scendere/nCittà;22/12/2026;1200,5;0",
                "unit,day,Margin up,Downward margin/nCittà,2026-12-22,1200.5,0",
                "unit|day|up|down/nCittà|20261222|1.2005E+3|0"
            })
    void spreadsheetsSpellingsGiveTheSameCommand(String text) throws IOException {
        assertThat(read(Kind.MARGINS, text)).containsExactly(MARGINS);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void encodingsGiveTheSameCommand(String charset, boolean mark) throws IOException {
        assertThat(read(
                        Kind.MARGINS,
                        ((mark ? "\uFEFF" : "") + "unit;day;up;down\r\nCittà;22.12.2026;1200,5;0\r\n")
                                .getBytes(charset),
                        Importer.Choices.NONE))
                .containsExactly(MARGINS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unit;day;up;down/nU;2026-12-22;1,000;0                     | row 2, column C ('up'): '1,000' could be 1000 or 1.000; say which with --decimal point or --decimal comma
            unit,day,up,down/nU,01/02/2027,1,0                         | row 2, column B ('day'): '01/02/2027' could be 2027-02-01 or 2027-01-02; say which with --dates dmy or --dates mdy
            unit;day;up;down/nU;2026-12-22;1,5;0/n/nU;2026-12-22;1.5;0 | row 4, column C ('up'): '1.5' is not written the way that '1,5' in row 2 shows
            unit,day,up,down/nU,2026-12-22,1,5,0                       | row 2, column E: it has a value, but the header has no name for it
            unit,day,up,down,lsat/nU,2026-12-22,1,0,4                  | column E ('lsat'): this column is unknown
            unit,day,up,down/nU,2026-12-22,-1,0                        | column C ('up'): must be from 0 to
            unit,day,up,down/nU,2026-12-22,,0                          | column C ('up'): is missing
            unit,day,up,down/nU,2026-12-22,0.0001,0                    | may have at most 3 decimals
            unit,day,hour,up,down/nU,2026-12-22,25,1,0                 | column C ('hour'): that day has the hours 1 to 24
            unit,day,period,up,down/nU,2026-12-22,97,1,0               | column C ('period'): that day has the quarter-hours 1 to 96
            unit,day,up,down/nU,2026-02-30,1,0                         | '2026-02-30' is not a date
            unit,day,up/nU,2026-12-22,1                                | row 1, the header, lacks the columns down
            unit,day,up,down/n"U,2026-12-22,1,0                        | row 2: a quotation mark is not closed
            """)
    void badFileNamesItsRowColumnAndCause(String text, String message) {
        assertThatThrownBy(() -> read(Kind.MARGINS, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static List<String> order(String qtyTitle, String priceTitle, String id) throws IOException {
        return read(Kind.ORDERS, "id;contract;side;" + qtyTitle + ";" + priceTitle + "/n" + id + ";BL-Y-2027;buy;5;90");
    }

    /** The sample workbook of orders, with this number as its second id. */
    private static List<String> workbookWithId(String id) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(SAMPLES.resolve("orders.xlsx")));
                ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(new String(in.readAllBytes(), UTF_8)
                        .replace("<v>2</v>", "<v>" + id + "</v>")
                        .getBytes(UTF_8));
            }
        }
        return read(Kind.ORDERS, packed.toByteArray(), Importer.Choices.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(kW)",
                "[kWh]",
                "(MWh)",
                "(MW h)",
                "(GW)",
                "(in kilowatts)",
                "(megawatt-hours)",
                "(optional) (kW)",
                "(%)",
                "(€)"
            })
    void powerInAnotherUnitIsRefused(String unit) {
        assertThatThrownBy(() -> order("qty " + unit, "price", "1"))
                .hasMessageStartingWith("row 1, column D ('qty " + unit + "'): this column is in MW, but");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(cents)",
                "(euro cents)",
                "(EUR/kWh)",
                "(c€/MWh)",
                "(k€)",
                "(USD)",
                "($/MWh)",
                "(£/MWh)",
                "(€/MW)",
                "(MWh)"
            })
    void priceInAnotherUnitIsRefused(String unit) {
        assertThatThrownBy(() -> order("qty", "price " + unit, "1"))
                .hasMessageStartingWith("row 1, column E ('price " + unit + "'): this column is in EUR/MWh, but");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (MW)           | (€/MWh)
            [mw]           | [EUR / MWh]
            (megawatts)    | (euro)
            (MW, optional) | (euros per megawatt-hour)
            (in MW)        | (€ al MWh)
            (optional)     | (per MWh)
            (see note 2)   | (IVA esclusa)
            """)
    void ownUnitOrOtherTextInBracketsPasses(String qty, String price) throws IOException {
        assertThat(order("qty " + qty, "price " + price, "1")).isEqualTo(order("qty", "price", "1"));
    }

    @Test
    void vatIsInPercent() throws IOException {
        assertThat(read(Kind.OPERATORS, "code;vatBuy (%);vatSell (per cent)/nA;22;10"))
                .hasSize(1);
        assertThatThrownBy(() -> read(Kind.OPERATORS, "code;vatBuy (EUR)/nA;22"))
                .hasMessageContaining("is in %");
    }

    @Test
    void idWithAnExponentIsRefused() throws IOException {
        assertThatThrownBy(() -> order("qty", "price", "1,23457E+17"))
                .hasMessageStartingWith("row 2, column A ('id'): '1,23457E+17' has an exponent");
        assertThat(order("qty", "price", "123456789012345678").get(0)).contains("\"id\":123456789012345678");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1234567890123456", "1234567890123450", "1234567890123456.0", "1.23457E+17"})
    void workbooksIdOfMoreThanFifteenDigitsIsRefused(String id) {
        assertThatThrownBy(() -> workbookWithId(id))
                .hasMessageContainingAll("row 3, column B ('id')", "more than 15 digits");
    }

    @Test
    void workbooksIdOfFifteenDigitsIsExact() throws IOException {
        assertThat(workbookWithId("9.99999999999999E+14").get(1)).contains("\"id\":999999999999999,");
    }

    @Test
    void folderIsNamedOnce(@TempDir Path dir) throws Exception {
        assertThat(Cli.run(dir, "import", "units", dir).err())
                .containsOnlyOnce(dir.toString())
                .contains("is a folder");
    }

    @Test
    void mixedEncodingsAreRefused() {
        byte[] file = "unit;day;up;down\nCittà;2026-12-22;1;0\nX;2026-12-22;1;0".getBytes(UTF_8);
        file[file.length - 16] = (byte) 0xE0;
        assertThatThrownBy(() -> read(Kind.MARGINS, file, Importer.Choices.NONE))
                .hasMessageStartingWith("line 3 is not UTF-8");
    }

    @Test
    void anotherValueOrAnOptionSettlesAnAmbiguity() throws IOException {
        assertThat(read(Kind.MARGINS, "unit;day;up;down/nU;01/02/2027;1,000;0/nU;13/02/2027;2,5;0")
                        .get(0))
                .contains("2027-02-01", "\"up\":1,");
        assertThat(read(
                                Kind.MARGINS,
                                "unit;day;up;down\nU;01/02/2027;1,000;0".getBytes(UTF_8),
                                new Importer.Choices(DecimalMark.POINT, DateOrder.MDY, null, List.of()))
                        .get(0))
                .contains("2027-01-02", "\"up\":1000,");
    }

    @Test
    void entitiesAndOversizedFilesAreRefused() throws IOException {
        assertThatThrownBy(() -> read(Kind.PRICES, "<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a>"))
                .hasMessage(GmeXml.NO_ENTITIES);
        assertThatThrownBy(() -> read(Kind.PRICES, new byte[Importer.MAX_BYTES + 1], Importer.Choices.NONE))
                .hasMessageContaining("at most 50 MiB");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int mib = 0; mib <= 200; mib++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> read(Kind.PRICES, packed.toByteArray(), Importer.Choices.NONE))
                .hasMessageContaining("unpack to at most");
    }

    @Test
    void quarterHourlyXmlGivesEachPeriod() throws IOException {
        assertThat(
                        read(
                                Kind.PRICES,
                                "<NewDataSet><Prezzi15><Data>20261025</Data><Mercato>MGP</Mercato><Ora>25</Ora><Periodo>99</Periodo><Granularity>PT15</Granularity><PUN>1101,250000</PUN><XAUS>1,0</XAUS></Prezzi15></NewDataSet>"))
                .containsExactly("{\"cmd\":\"pun\",\"day\":\"2026-10-25\",\"price\":1101.25,\"first\":99,\"last\":99}");
    }

    @Test
    void gmesOwnFilesImport() throws IOException {
        Path files = Scenarios.outsideData("gme-xml");
        assertThat(read(Kind.PRICES, files.resolve("20210830MGPPrezzi.xml")))
                .hasSize(24 * 17)
                .first()
                .isEqualTo("{\"cmd\":\"pun\",\"day\":\"2021-08-30\",\"price\":114.90568,\"first\":1,\"last\":4}");
        assertThat(read(Kind.CONTROL_PRICES, files.resolve("20210830MTEWebTabella.xml")))
                .hasSize(16)
                .last()
                .isEqualTo("{\"cmd\":\"controlPrice\",\"contract\":\"PL-Y-2022\",\"price\":105.51}");
    }
}
