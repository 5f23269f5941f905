package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares events as the conformance cases require. Only known kinds and fields count, and numbers count by value.
 * Under one input line, trades must come in order, and other events may come in any.
 */
public final class ExpectedEvents {
    private static final List<String> ORDER = List.of("operator", "id");
    private static final Map<String, List<String>> FIELDS_BY_KIND = Map.ofEntries(
            Map.entry("accepted", ORDER),
            Map.entry("modified", ORDER),
            Map.entry("hibernated", ORDER),
            Map.entry("woken", ORDER),
            Map.entry("rejected", List.of("operator", "id", "reason")),
            Map.entry("cancelled", List.of("operator", "id", "qty", "reason")),
            Map.entry("trade", List.of("contract", "qty", "price", "buyer", "buyId", "seller", "sellId")),
            Map.entry("cascade", List.of("operator", "contract", "side", "qty", "price")),
            Map.entry("delivery", List.of("operator", "market", "period", "account", "soldMwh", "boughtMwh")),
            Map.entry("undelivered", List.of("operator", "period", "mwh", "penaltyEur")),
            Map.entry("book", List.of("bids", "asks")),
            Map.entry("residual", List.of("up", "down")),
            Map.entry("available", List.of("mw")),
            Map.entry("exposure", List.of("eur", "coverEur")),
            Map.entry("position", List.of("mw")),
            Map.entry("listed", List.of("contracts")));

    /** The rules let the terms of an MTE exposure be rounded to the cent. */
    private static final BigDecimal MTE_TOLERANCE_EUR = BigDecimal.ONE;

    private ExpectedEvents() {}

    /** Reads JSON Lines, with floats as {@link BigDecimal}. Blank lines are skipped. */
    public static List<JsonNode> parse(List<String> lines) {
        return lines.stream().filter(line -> !line.isBlank()).map(Json::parse).toList();
    }

    /** The events of one input line as text that is equal when they agree: trades in order, then the rest sorted. */
    public static List<String> normalise(List<? extends JsonNode> events) {
        List<String> trades = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (JsonNode event : events) {
            if (FIELDS_BY_KIND.containsKey(kind(event))) {
                (kind(event).equals("trade") ? trades : others).add(describe(event));
            }
        }
        return Stream.concat(trades.stream(), others.stream().sorted()).toList();
    }

    /** How the events of one command differ, if they do. */
    public static Optional<String> difference(
            JsonNode command, List<? extends JsonNode> expected, List<? extends JsonNode> actual) {
        boolean mteExposure = command.path("cmd").asText().equals("exposure")
                && command.path("market").asText().equals("MTE");
        List<String> wanted = normalise(expected);
        List<String> got = normalise(mteExposure ? forgiveRounding(expected, actual) : actual);
        if (wanted.equals(got)) {
            return Optional.empty();
        }
        int same = 0;
        while (same < Math.min(wanted.size(), got.size()) && wanted.get(same).equals(got.get(same))) {
            same++;
        }
        return Optional.of(command + "\n  after " + same + " equal events, expected" + excerpt(wanted, same)
                + "\n  but got" + excerpt(got, same));
    }

    /** The first line of a scenario under which two runs differ, and how. Every event must have its {@code line}. */
    public static Optional<String> firstDifference(
            List<String> scenario, List<? extends JsonNode> expected, List<? extends JsonNode> actual) {
        Map<Integer, List<JsonNode>> wanted = byLine(expected);
        Map<Integer, List<JsonNode>> got = byLine(actual);
        Set<Integer> lines = new TreeSet<>(wanted.keySet());
        lines.addAll(got.keySet());
        for (int line : lines) {
            JsonNode command = Json.parse(scenario.get(line - 1));
            Optional<String> difference =
                    difference(command, wanted.getOrDefault(line, List.of()), got.getOrDefault(line, List.of()));
            if (difference.isPresent()) {
                return Optional.of("line " + line + ": " + difference.get());
            }
        }
        return Optional.empty();
    }

    private static Map<Integer, List<JsonNode>> byLine(List<? extends JsonNode> events) {
        return events.stream()
                .filter(event -> FIELDS_BY_KIND.containsKey(kind(event)))
                .collect(Collectors.groupingBy(event -> event.get("line").asInt()));
    }

    /** The actual events, with the expected exposure in place of one that is near enough to it. */
    private static List<JsonNode> forgiveRounding(List<? extends JsonNode> expected, List<? extends JsonNode> actual) {
        Optional<BigDecimal> wanted = expected.stream()
                .filter(event -> kind(event).equals("exposure"))
                .map(event -> Json.decimal(event, "eur"))
                .findFirst();
        List<JsonNode> forgiven = new ArrayList<>();
        for (JsonNode event : actual) {
            boolean near = wanted.isPresent()
                    && kind(event).equals("exposure")
                    && event.path("eur").isNumber()
                    && !Decimals.above(
                            Json.decimal(event, "eur").subtract(wanted.get()).abs(), MTE_TOLERANCE_EUR);
            forgiven.add(near ? event.<ObjectNode>deepCopy().put("eur", wanted.get()) : event);
        }
        return forgiven;
    }

    private static String describe(JsonNode event) {
        StringBuilder text = new StringBuilder(kind(event));
        for (String field : FIELDS_BY_KIND.get(kind(event))) {
            if (event.hasNonNull(field)) {
                text.append(' ')
                        .append(field)
                        .append('=')
                        .append(describe(event.get(field), field.equals("contracts")));
            }
        }
        return text.toString();
    }

    private static String describe(JsonNode value, boolean anyOrder) {
        if (value.isArray()) {
            Stream<String> items = value.valueStream().map(item -> describe(item, false));
            return (anyOrder ? items.sorted() : items).toList().toString();
        }
        return value.isNumber() ? value.decimalValue().stripTrailingZeros().toPlainString() : value.toString();
    }

    private static String excerpt(List<String> events, int from) {
        String shown = events.stream().skip(from).limit(12).collect(Collectors.joining("\n    "));
        return "\n    " + (shown.isEmpty() ? "nothing" : shown);
    }

    private static String kind(JsonNode event) {
        return event.path("event").asText();
    }
}
