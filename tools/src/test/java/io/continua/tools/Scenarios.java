package io.continua.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.engine.Engine;
import io.continua.tools.json.MessageWriter;
import io.continua.tools.scenario.Scenario;
import io.continua.tools.scenario.ScenarioLines;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs scenarios in this process, for tests. */
public final class Scenarios {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    public final Engine engine;

    /** Whether {@link #run} gives these too. Every XBID trade leads to some. */
    public boolean withProgrammes;

    private final Scenario scenario;
    private int line;

    public Scenarios() {
        this(new Engine());
    }

    private Scenarios(Engine engine) {
        this(engine, engine::apply);
    }

    public Scenarios(Engine engine, Scenario.Exchange exchange) {
        this.engine = engine;
        this.scenario = new Scenario(exchange, engine.time());
    }

    /** The events that {@code continua run} prints for these lines, which follow any given before. */
    public List<String> lines(List<String> commands) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int first = line;
        line += commands.size();
        try {
            MessageWriter out = new MessageWriter(scenario.vocabulary(), bytes);
            ScenarioLines.of(String.join("\n", commands))
                    .forEach((number, command) -> scenario.run(command, event -> {
                        if (Scenario.isNews(event.templateId())) {
                            out.start().writeNumberField("line", first + number);
                            out.finish("event", event);
                        }
                    }));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(UTF_8).lines().toList();
    }

    /**
     * Runs commands in short form, one a line, such as {@code cancel operator=A id=1}. Each event comes back as its name
     * and the values of its chief fields.
     */
    public List<String> run(String commands) {
        return lines(commands.lines()
                        .filter(text -> !text.isBlank())
                        .map(Scenarios::json)
                        .toList())
                .stream()
                .map(Scenarios::brief)
                .filter(event -> withProgrammes || !event.matches("(programme|commercialPosition) .*"))
                .toList();
    }

    public static String json(String shortForm) {
        if (shortForm.startsWith("{")) {
            return shortForm;
        }
        String[] words = shortForm.strip().split(" +");
        return Arrays.stream(words, 1, words.length)
                .map(word -> word.split("=", 2))
                .map(pair -> ",\"" + pair[0] + "\":"
                        + (pair[1].matches("-?\\d+(\\.\\d+)?|\\[.*") ? pair[1] : "\"" + pair[1] + "\""))
                .collect(Collectors.joining("", "{\"cmd\":\"" + words[0] + "\"", "}"));
    }

    public static ObjectNode parse(String line) {
        try {
            return (ObjectNode) JSON.readTree(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The checkout's top folder. */
    public static Path root() {
        return Path.of(System.getProperty("continua.root")).toAbsolutePath().normalize();
    }

    private static String brief(String line) {
        ObjectNode event = parse(line);
        List<String> chief =
                switch (event.get("event").asText()) {
                    case "accepted", "modified", "hibernated", "woken" -> List.of("operator", "id");
                    case "cancelled" -> List.of("operator", "id", "qty", "reason");
                    case "slice" -> List.of("operator", "id", "qty", "price");
                    case "trade" -> List.of("qty", "price", "buyer", "buyId", "seller", "sellId");
                    case "flow" -> List.of("from", "to", "mw");
                    case "position" -> List.of("mw");
                    case "programme" -> List.of("unit", "nominated", "mw");
                    case "commercialPosition" -> List.of("kind", "mw", "balance");
                    case "book" -> List.of("bids", "asks");
                    default ->
                        event.properties().stream()
                                .map(Map.Entry::getKey)
                                .skip(2)
                                .toList();
                };
        return Stream.concat(Stream.of("event"), chief.stream())
                .map(event::get)
                .map(value -> value.isNumber()
                        ? value.decimalValue().stripTrailingZeros().toPlainString()
                        : value.isTextual() ? value.asText() : value.toString())
                .collect(Collectors.joining(" "));
    }

    /** A folder of others' files, which the project may not hold. The test is skipped without it. */
    public static Path outsideData(String name) {
        Path folder = Path.of(
                System.getProperty(
                        "continua.data", root().resolve("../shared/data").toString()),
                name);
        assumeTrue(Files.isDirectory(folder), "skipped: there is no " + folder);
        return folder;
    }
}
