package io.continua.tools.importer;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.continua.engine.calendar.DeliveryDay;
import io.continua.schemas.Templates;
import io.continua.schemas.layout.FieldLayout;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.CommandReader;
import io.continua.tools.json.Times;
import io.continua.tools.json.Vocabulary;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a row under a header into its commands, checked as a scenario's would be. */
final class RowReader {
    private static final ObjectWriter JSON =
            new ObjectMapper().writer().with(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN);

    private final Kind kind;
    private final Map<String, FieldLayout> fields;
    private final Header header;
    private final Sheet.Row titles;
    private final CellReader cells;
    private final CommandReader checker = new CommandReader(Vocabulary.ofAnyCode());

    RowReader(Kind kind, Header header, Sheet.Row titles, CellReader cells) {
        this.kind = kind;
        this.fields = kind.columns();
        this.header = header;
        this.titles = titles;
        this.cells = cells;
    }

    void checkMeasures() {
        for (String name : fields.keySet()) {
            Measure.of(name)
                    .filter(measure -> !measure.suits(cell(titles, name).text()))
                    .ifPresent(measure -> {
                        throw fault(
                                titles,
                                name,
                                "this column is in " + measure.symbol()
                                        + ", but its header names another unit; convert the values, and correct the header");
                    });
        }
    }

    void observe(Sheet.Row row) {
        fields.forEach((name, field) -> cells.observe(field, cell(row, name), "row " + row.number()));
    }

    List<String> read(Sheet.Row row) throws IOException {
        ObjectNode main = command(kind.command().name(), kind.command().fields(), row);
        setQuarterHours(main, row);
        if (kind == Kind.CAPACITY && !main.has("day") && !main.has("first") && !main.has("last")) {
            main.put("cmd", "border");
        } else if (kind == Kind.PRICES && main.path("zone").asText().equalsIgnoreCase(Kind.PUN)) {
            main.put("cmd", "pun").remove(List.of("zone", "purchases"));
        }
        List<String> commands = new ArrayList<>(List.of(checked(main, row)));
        if (kind.followUpFields().stream()
                .anyMatch(field -> !cell(row, field.name()).text().isEmpty())) {
            ObjectNode followUp = command(kind.followUp().name(), kind.followUpFields(), row);
            commands.add(checked(followUp.set(kind.followUp().fields().get(0).name(), main.get("code")), row));
        }
        return commands;
    }

    BadInputException fault(Sheet.Row row, int column, String cause) {
        String letters =
                (column < 26 ? "" : Character.toString('A' + column / 26 - 1)) + Character.toString('A' + column % 26);
        String title = titles.cell(column).text();
        return new BadInputException("row " + row.number() + ", column " + letters
                + (title.isEmpty() ? "" : " (" + BadInputException.quote(title) + ")") + ": " + cause);
    }

    private ObjectNode command(String name, List<FieldLayout> own, Sheet.Row row) {
        ObjectNode command = JsonNodeFactory.instance.objectNode().put("cmd", name);
        own.forEach(field -> value(row, field.name()).ifPresent(value -> command.set(field.name(), value)));
        return command;
    }

    /** Hours count in elapsed time, as GME's do, so a long day has 25. */
    private void setQuarterHours(ObjectNode command, Sheet.Row row) {
        for (String name : List.of("period", "hour")) {
            value(row, name).ifPresent(value -> {
                int length = name.equals("hour") ? 4 : 1;
                if (command.has("first") || command.has("last")) {
                    throw fault(row, name, "give an hour, a period, or first and last, and only one of those");
                }
                if (!value.canConvertToInt() || value.asInt() < 1 || value.asInt() > DeliveryDay.MAX_PERIODS / length) {
                    throw fault(row, name, "must be from 1 to " + DeliveryDay.MAX_PERIODS / length);
                }
                command.put("first", length * (value.asInt() - 1) + 1).put("last", length * value.asInt());
            });
        }
    }

    private String checked(ObjectNode command, Sheet.Row row) throws IOException {
        ObjectNode whole = command.deepCopy();
        if (Templates.startsWithOperator(CommandReader.layout(command).template())
                && !header.columns().containsKey("operator")) {
            whole.putIfAbsent("operator", TextNode.valueOf("own"));
        }
        try {
            checker.read(whole);
        } catch (BadInputException e) {
            String[] nameAndCause = String.valueOf(e.getMessage()).substring(1).split("' ", 2);
            throw fault(row, nameAndCause[0], nameAndCause[nameAndCause.length - 1]);
        }
        checkQuarterHours(command, row);
        return JSON.writeValueAsString(command);
    }

    /** The exchange would refuse these too, but only after it had taken the rows before. */
    private void checkQuarterHours(ObjectNode command, Sheet.Row row) {
        if (command.has("day")) {
            ZonedDateTime start = LocalDate.parse(command.get("day").asText()).atStartOfDay(Times.ITALY);
            int periods = (int) Duration.between(start, start.plusDays(1)).toMinutes() / 15;
            int last = command.path("last").asInt(periods);
            if (last > periods || command.path("first").asInt(1) > last) {
                String column = Stream.of("hour", "period", "last", "first")
                        .filter(name -> !cell(row, name).text().isEmpty())
                        .findFirst()
                        .orElse("day");
                String cause =
                        switch (column) {
                            case "hour" -> "the hours 1 to " + periods / 4;
                            case "period" -> "the quarter-hours 1 to " + periods;
                            default ->
                                "the quarter-hours 1 to " + periods + ", and the first cannot come after the last";
                        };
                throw fault(row, column, "that day has " + cause);
            }
        }
    }

    private Optional<JsonNode> value(Sheet.Row row, String name) {
        Sheet.Cell cell = cell(row, name);
        try {
            return cell.text().isEmpty()
                    ? Optional.empty()
                    : Optional.of(cells.read(requireNonNull(fields.get(name)), cell));
        } catch (BadInputException e) {
            throw fault(row, name, String.valueOf(e.getMessage()));
        }
    }

    private Sheet.Cell cell(Sheet.Row row, String name) {
        Integer column = header.columns().get(name);
        return column == null ? Sheet.Cell.EMPTY : row.cell(column);
    }

    private BadInputException fault(Sheet.Row row, String name, String cause) {
        Integer column = header.columns().get(name);
        return column == null
                ? new BadInputException("row " + row.number() + ": '" + name + "' " + cause)
                : fault(row, column, cause);
    }
}
