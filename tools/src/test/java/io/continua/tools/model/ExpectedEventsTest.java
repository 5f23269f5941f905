package io.continua.tools.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExpectedEventsTest {
    private static final String TICK = "{'cmd':'tick'}";
    private static final String FIRST_TRADE = "{'event':'trade','buyId':1}";
    private static final String SECOND_TRADE = "{'event':'trade','buyId':2}";
    private static final String WOKEN = "{'event':'woken','id':1}";

    @Test
    void onlyTradesMustKeepTheirOrder() {
        assertThat(difference(TICK, FIRST_TRADE + WOKEN, WOKEN + FIRST_TRADE)).isEmpty();
        assertThat(difference(TICK, FIRST_TRADE + SECOND_TRADE, SECOND_TRADE + FIRST_TRADE))
                .isPresent();
        assertThat(difference(TICK, FIRST_TRADE + WOKEN, FIRST_TRADE)).isPresent();
    }

    @Test
    void unknownKindsAndFieldsAndTrailingZerosDoNotCount() {
        String actual = "{'event':'position','mw':10.00,'note':1}{'event':'marginCall'}";

        assertThat(difference(TICK, "{'event':'position','mw':10}", actual)).isEmpty();
    }

    @Test
    void onlyAnMteExposureMayBeOneEuroOut() {
        String mte = "{'cmd':'exposure','market':'MTE'}";
        String expected = "{'event':'exposure','eur':10}";

        assertThat(difference(mte, expected, "{'event':'exposure','eur':11}")).isEmpty();
        assertThat(difference(mte, expected, "{'event':'exposure','eur':8.99}")).isPresent();
        assertThat(difference(mte.replace("MTE", "XBID"), expected, "{'event':'exposure','eur':10.01}"))
                .isPresent();
    }

    private static Optional<String> difference(String command, String expected, String actual) {
        return ExpectedEvents.difference(parse(command).get(0), parse(expected), parse(actual));
    }

    private static List<JsonNode> parse(String objects) {
        return ExpectedEvents.parse(
                objects.replace('\'', '"').replace("}", "}\n").lines().toList());
    }
}
