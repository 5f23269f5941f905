package io.continua.tools.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

class RandomScenarioTest {
    private static final int SEEDS = 4;
    private static final int COMMANDS = 400;

    @Test
    void seedDecidesTheScenario() {
        assertThat(RandomScenario.xbid(1, 100))
                .isEqualTo(RandomScenario.xbid(1, 100))
                .isNotEqualTo(RandomScenario.xbid(2, 100));
    }

    @Test
    void xbidScenariosReachTheRulesAndBreakNoInvariant() {
        assertThat(outcomes(seed -> RandomScenario.xbid(seed, COMMANDS)))
                .contains("order trade", "basket trade", "basket UNFILLED", "capacity trade", "modify trade")
                .contains(
                        "wake woken", "order SELF_MATCH", "order INSUFFICIENT_MARGIN", "order INSUFFICIENT_GUARANTEE");
    }

    @Test
    void mpegScenariosReachTheRulesAndBreakNoInvariant() {
        assertThat(outcomes(seed -> RandomScenario.mpeg(seed, COMMANDS)))
                .contains("order trade", "delivery", "NO_CONTROL_PRICE", "bookMargin INSUFFICIENT_MARGIN")
                .contains("order INSUFFICIENT_MARGIN", "order INSUFFICIENT_GUARANTEE");
    }

    @Test
    void mteScenariosReachTheRulesAndBreakNoInvariant() {
        assertThat(outcomes(seed -> RandomScenario.mte(seed, COMMANDS)))
                .contains(
                        "order trade",
                        "cascade",
                        "delivery",
                        "undelivered",
                        "NO_LIQUIDITY",
                        "order INSUFFICIENT_GUARANTEE");
    }

    @Test
    void scenariosOfAllMarketsReachTheRulesAndBreakNoInvariant() {
        assertThat(outcomes(seed -> RandomScenario.allMarkets(seed, COMMANDS)))
                .contains("SELF_MATCH", "bookMargin INSUFFICIENT_MARGIN", "cascade", "delivery", "undelivered");
    }

    /** Each kind of command with each reason, or kind of event, that it met. */
    private static Set<String> outcomes(LongFunction<List<String>> scenarios) {
        Set<String> outcomes = new TreeSet<>();
        for (long seed = 1; seed <= SEEDS; seed++) {
            NaiveMarket market = new NaiveMarket();
            for (JsonNode command : ExpectedEvents.parse(scenarios.apply(seed))) {
                List<ObjectNode> events = market.apply(command);
                for (JsonNode event : events) {
                    String outcome = Json.text(event, event.has("reason") ? "reason" : "event");
                    outcomes.add(outcome);
                    outcomes.add(Json.text(command, "cmd") + " " + outcome);
                }
                if (events.size() > 1) {
                    assertThat(market.violations())
                            .as("seed %d after %s", seed, command)
                            .isEmpty();
                }
            }
        }
        return outcomes;
    }
}
