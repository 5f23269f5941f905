package io.continua.tools.importer;

import static java.util.Objects.requireNonNull;

import io.continua.schemas.layout.FieldLayout;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.layout.MessageLayout;
import io.continua.tools.json.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file holds. Its columns are the fields of its commands, and a row gives one command or two. */
public enum Kind {
    OPERATORS("operator", "billing"),
    UNITS("unit", "dispatch"),
    MARGINS("margins", ""),
    CAPACITY("capacity", ""),
    AUCTION_RESULTS("auctionResult", ""),
    ORDERS("order", ""),
    NOMINATIONS("nominate", ""),
    PRICES("zonalPrice", ""),
    CONTROL_PRICES("controlPrice", "");

    /** In a file of prices, this stands in place of a zone. */
    static final String PUN = "PUN";

    private final String command;

    /** A command about the code that the first defines, given if any of its columns has a value. */
    private final String followUp;

    Kind(String command, String followUp) {
        this.command = command;
        this.followUp = followUp;
    }

    public static Kind named(String name) {
        return Stream.of(values())
                .filter(kind -> kind.word().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("KIND must be one of "
                        + Stream.of(values()).map(Kind::word).collect(Collectors.joining(", ")) + "; not "
                        + BadInputException.quote(name)));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    MessageLayout command() {
        return layout(command);
    }

    /** The follow-up's fields but its first, which is the row's code. */
    List<FieldLayout> followUpFields() {
        return followUp.isEmpty()
                ? List.of()
                : layout(followUp).fields().stream().skip(1).toList();
    }

    MessageLayout followUp() {
        return layout(followUp);
    }

    /** Every column, by name. An hour or a period may stand in for the first and last quarter-hours. */
    Map<String, FieldLayout> columns() {
        Map<String, FieldLayout> columns = new LinkedHashMap<>();
        Stream.concat(command().fields().stream(), followUpFields().stream())
                .filter(field -> !field.meaning().equals("user"))
                .forEach(field -> columns.put(field.name(), field));
        FieldLayout first = columns.get("first");
        if (first != null) {
            columns.put("period", first);
            columns.put("hour", first);
        }
        return columns;
    }

    /** A capacity with no day is a standing one, and a firm's own files need not name it. */
    List<String> required() {
        Set<String> mayLack = this == CAPACITY
                ? Set.of("day")
                : this == ORDERS || this == NOMINATIONS ? Set.of("operator") : Set.of();
        return command().fields().stream()
                .filter(field -> !field.optional() && !mayLack.contains(field.name()))
                .map(FieldLayout::name)
                .toList();
    }

    private static MessageLayout layout(String name) {
        return requireNonNull(Layouts.commands().get(name));
    }
}
