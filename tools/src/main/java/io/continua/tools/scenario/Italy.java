package io.continua.tools.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Set;

/** Italy's zones and borders, with illustrative standing capacities. */
public final class Italy {
    private static final long ANY_TIME = (Units.FIRST_DAY + 1) * Units.NS_PER_DAY;

    private Italy() {}

    public static void load(Scenario scenario) {
        try (InputStream in = requireNonNull(Italy.class.getResourceAsStream("italy.jsonl"))) {
            scenario.load(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Set<String> zones() {
        Scenario scenario = new Scenario(new Engine()::apply, ANY_TIME);
        load(scenario);
        return scenario.vocabulary().directory().zones().codes();
    }

    /** The commands that set up a new exchange. */
    public static MessageBuffer commands() {
        return Scenario.record(exchange -> load(new Scenario(exchange, ANY_TIME)));
    }
}
