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
import java.util.SplittableRandom;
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

    @Property(tries = 30, seed = "4")
    void mpegAgreesWithTheNaiveModel(@ForAll("seeds") long seed) {
        agreesWithTheNaiveModel(RandomScenario.mpeg(seed, COMMANDS));
    }

    @Property(tries = 30, seed = "5")
    void mteAgreesWithTheNaiveModel(@ForAll("seeds") long seed) {
        agreesWithTheNaiveModel(RandomScenario.mte(seed, COMMANDS));
    }

    @Property(tries = 20, seed = "6")
    void allMarketsTogetherAgreeWithTheNaiveModel(@ForAll("seeds") long seed) {
        agreesWithTheNaiveModel(RandomScenario.allMarkets(seed, COMMANDS));
    }

    /** An engine that is restored from its own saved state, again and again, gives the events of one that never stops. */
    @Property(tries = 30, seed = "7")
    void restoredEngineCarriesOnTheSame(@ForAll("seeds") long seed) {
        Engine steady = new Engine();
        Engine[] restored = {new Engine()};
        SplittableRandom random = new SplittableRandom(seed);
        Scenario.Exchange both = (time, command) -> {
            if (random.nextInt(25) == 0) {
                restored[0] = restored[0].copy();
                assertThat(restored[0].stateHash()).isEqualTo(steady.stateHash());
            }
            MessageBuffer events = steady.apply(time, command);
            assertThat(bytes(restored[0].apply(time, command))).isEqualTo(bytes(events));
            return events;
        };
        new Scenarios(steady, both).lines(anyScenario(seed));
    }

    static List<String> anyScenario(long seed) {
        return switch ((int) (seed % 4)) {
            case 0 -> RandomScenario.xbid(seed, COMMANDS);
            case 1 -> RandomScenario.mpeg(seed, COMMANDS);
            case 2 -> RandomScenario.mte(seed, COMMANDS);
            default -> RandomScenario.allMarkets(seed, COMMANDS);
        };
    }

    @Property(tries = 24, seed = "2")
    void invariantsHoldAfterEveryCommand(@ForAll("seeds") long seed) {
        Engine engine = new Engine();
        Invariants invariants = new Invariants(engine);

        new Scenarios(engine, invariants::apply).lines(anyScenario(seed));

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

        new Scenarios(first, both).lines(anyScenario(seed));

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
