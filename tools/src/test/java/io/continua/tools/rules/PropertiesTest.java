package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.tools.Scenarios;
import io.continua.tools.model.ExpectedEvents;
import io.continua.tools.model.NaiveMarket;
import io.continua.tools.model.RandomScenario;
import io.continua.tools.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Random scenarios, from fixed seeds. A failure names the seed that makes its scenario. */
class PropertiesTest {
    private static final int COMMANDS = 500;

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.longs().between(0, 1L << 40).withDistribution(RandomDistribution.uniform());
    }

    @Property(tries = 60, seed = "1")
    void xbidAgreesWithTheNaiveModel(@ForAll("seeds") long seed) {
        agreesWithTheNaiveModel(RandomScenario.xbid(seed, COMMANDS));
    }

    @Property(tries = 15, seed = "2")
    void invariantsHoldAfterEveryCommand(@ForAll("seeds") long seed) {
        Engine engine = new Engine();
        Invariants invariants = new Invariants(engine);

        new Scenarios(engine, invariants::apply).lines(RandomScenario.xbid(seed, COMMANDS));

        assertThat(invariants.trades()).isPositive();
    }

    @Property(tries = 10, seed = "3")
    void replayGivesTheSameBytes(@ForAll("seeds") long seed) {
        Engine first = new Engine();
        Engine second = new Engine();
        Scenario.Exchange both = (time, command) -> {
            MessageBuffer events = first.apply(time, command);
            MessageBuffer again = second.apply(time, command);
            assertThat(bytes(again)).isEqualTo(bytes(events));
            // A field that an event leaves unset would keep these bytes.
            again.bytes().setMemory(0, again.length() + 4096, (byte) 0xA5);
            return events;
        };

        new Scenarios(first, both).lines(RandomScenario.xbid(seed, COMMANDS));

        assertThat(second.stateHash()).isEqualTo(first.stateHash());
    }

    static void agreesWithTheNaiveModel(List<String> scenario) {
        List<JsonNode> actual = ExpectedEvents.parse(new Scenarios().lines(scenario));
        assertThat(ExpectedEvents.firstDifference(scenario, NaiveMarket.run(scenario), actual))
                .isEmpty();
    }

    private static byte[] bytes(MessageBuffer events) {
        return Arrays.copyOf(events.bytes().byteArray(), events.length());
    }
}
