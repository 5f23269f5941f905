package io.continua.tools.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.continua.tools.Scenarios;
import io.continua.tools.json.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadScenarioTest {
    private static final List<String> SET_UP = Stream.of(
                    "tick at=2026-12-21T16:00:00+01:00",
                    "zone code=NORD",
                    "zone code=SUD",
                    "operator code=A",
                    "unit code=U operator=A zone=NORD kind=mixed portfolio=P")
            .map(Scenarios::json)
            .toList();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"cmd":"tick"                                         | not valid JSON at column
            {"cmd":"tick"} {}                                     | not valid JSON
            {"cmd":"zone","code":"X","code":"Y"}                  | Duplicate field 'code'
            {"code":"X"}                                          | 'cmd' is missing
            trade                                                 | unknown command 'trade'
            tick at=2026-12-21T15:00:00+01:00                     | 'at' goes back in time
            tick at=2026-12-21T17:00:00                           | 'at' must be a time with an offset
            tick at=2126-12-21T17:00:00Z                          | at most 3660 days
            zone code=NORD                                        | zone 'NORD': this code is already defined
            zone code=ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567           | 'code' must have 1 to 32 characters, not 33
            {"cmd":"zone","code":"A\\u001bB"}                     | no control characters
            operator code=B vatBuy=10.5                           | 'vatBuy' must be a whole number
            operator code=B vatBuy=101                            | 'vatBuy' must be from 0 to 100
            unit code=P operator=A zone=NORD kind=mixed           | already defined
            unit code=V operator=A zone=SUD kind=mixed portfolio=P | another operator or zone
            unit code=V operator=A zone=EST kind=mixed            | 'zone' names an unknown zone, 'EST'
            unit code=V operator=A zone=SUD kind=solar            | one of injection, withdrawal, mixed
            capacity from=NORD to=SUD day=2026-12-22 mw=1         | these zones have no border
            border from=NORD to=SUD mw=1.25                       | multiple of 0.1 MW
            border from=NORD to=SUD mw=-1                         | 'mw' must be from 0 to
            {"cmd":"border","from":"NORD","to":"SUD","mw":1e999999999} | 'mw' must be from 0 to
            margins unit=P day=2026-12-22 up=1 down=1             | needs a unit
            margins unit=U day=2026-12-22 last=97 up=1 down=1     | no such quarter-hour
            margins unit=U day=22/12/2026 up=1 down=1             | 'day' must be a date
            margins unit=U day=2029-12-22 up=1 down=1             | more than 400 days ahead
            order operator=A id=0 contract=X side=buy qty=1       | 'id' must be from 1 to
            order operator=A id=1 contract=X side=buy qty=1 prize=1 | unknown field 'prize'
            order operator=A id=1 contract=X side=buy             | 'qty' is missing
            order operator=A id=1 contract=X side=buy qty=one     | 'qty' must be a number
            basket operator=A orders=[{"id":1}]                   | entry 1 of 'orders': 'contract' is missing
            book contract=20261222-H12                            | the zone is missing
            book contract=20261222-H13-QH45 zone=NORD             | 'contract' names no contract
            parameter name=XBID_PHASE1_CLOSE value=23:00          | out of order with another parameter
            user code=../x role=staff                             | only letters, digits
            """)
    void badLineIsNamedWithItsCauseAndChangesNothing(String line, String cause) {
        Scenarios market = new Scenarios();
        market.lines(SET_UP);
        String before = market.engine.stateHash();

        assertThatThrownBy(() -> market.lines(List.of("# a comment", "", Scenarios.json(line))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("line 3: ")
                .hasMessageContaining(cause);
        assertThat(market.engine.stateHash()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"mw\":NaN}", "{\"mw\":+1}", "{/* note */}"})
    void badJsonIsExplainedWithoutTheParsersSettings(String line) {
        assertThatThrownBy(() -> new Scenarios().lines(List.of(line)))
                .hasMessageContaining("not valid JSON at column")
                .hasMessageNotContaining("Feature");
    }

    @Test
    void firstCommandNeedsATime() {
        assertThatThrownBy(() -> new Scenarios().run("zone code=NORD"))
                .hasMessageContaining("line 1: the first command needs 'at'");
    }

    @Test
    void overlongLineIsRefused() {
        assertThatThrownBy(() -> new Scenarios().lines(List.of(" ".repeat(ScenarioLines.MAX_LINE_CHARACTERS + 1))))
                .hasMessageContaining("at most");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarkAndWindowsLineEndsAreRead(String charset) throws IOException {
        byte[] file = "\uFEFF# x\r\n\r\n{\"cmd\":\"zone\",\"code\":\"Città\"}\r\n".getBytes(charset);
        List<String> read = new ArrayList<>();

        new ScenarioLines(new ByteArrayInputStream(file))
                .forEach((line, command) -> read.add(line + command.get("code").asText()));

        assertThat(read).containsExactly("3Città");
    }
}
