package io.continua.tools.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.TickEncoder;
import io.continua.schemas.layout.CommandValidator;
import io.continua.schemas.layout.FieldLayout;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.layout.MessageLayout;
import io.continua.schemas.type.GroupSizeEncodingEncoder;
import io.continua.schemas.type.MessageHeaderEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.agrona.concurrent.UnsafeBuffer;

/** Turns a command in JSON into a valid SBE message, or throws a {@link BadInputException} that names the cause. */
public final class CommandReader {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** Where Jackson's messages turn to its own classes and settings, which a user cannot change. */
    private static final Pattern JACKSON_DETAIL = Pattern.compile(
            "(?s)(: was expecting| \\(start marker|\\s*\\(bound as|, from `|: enable `| \\(not recognized as).*");

    private final FieldReader fields;
    private final CommandValidator validator = new CommandValidator();
    private final UnsafeBuffer bytes = new UnsafeBuffer(new byte[CommandValidator.MAX_COMMAND_BYTES]);
    private final MessageCursor message = new MessageCursor();

    public CommandReader(Vocabulary vocabulary) {
        this.fields = new FieldReader(vocabulary);
    }

    public static ObjectNode parse(String line) {
        return command(tree(line));
    }

    /** Reads a command, or a list of them. */
    public static List<ObjectNode> parseOneOrMore(String text) {
        JsonNode tree = tree(text);
        return tree.isArray() ? tree.valueStream().map(CommandReader::command).toList() : List.of(command(tree));
    }

    private static ObjectNode command(JsonNode tree) {
        if (tree instanceof ObjectNode object) {
            return object;
        }
        throw new BadInputException("a command is a JSON object, such as {\"cmd\":\"tick\"}");
    }

    private static JsonNode tree(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            String cause = JACKSON_DETAIL.matcher(e.getOriginalMessage()).replaceFirst("");
            String column = e.getLocation() == null
                    ? ""
                    : " at column " + e.getLocation().getColumnNr();
            throw new BadInputException("not valid JSON" + column + ": " + cause.replaceAll("\\p{Cc}", "?"));
        } catch (NumberFormatException e) {
            throw new BadInputException("not valid JSON: a number is out of all range");
        }
    }

    /** The command's {@code at}, or {@link Units#NO_TIME}. */
    public static long time(ObjectNode command) {
        return command.hasNonNull("at")
                ? named("at", () -> Times.parse(FieldReader.text(command.get("at"))))
                : Units.NO_TIME;
    }

    public static MessageLayout layout(ObjectNode command) {
        if (!command.hasNonNull("cmd")) {
            throw new BadInputException("'cmd' is missing");
        }
        String name = named("cmd", () -> FieldReader.text(command.get("cmd")));
        MessageLayout layout = Layouts.commands().get(name);
        if (layout == null) {
            throw new BadInputException("unknown command " + BadInputException.quote(name) + "; the commands are "
                    + String.join(", ", Layouts.commands().keySet()));
        }
        return layout;
    }

    /** The message, valid until the next call. */
    public MessageCursor read(ObjectNode command) {
        MessageLayout layout = layout(command);
        boolean trading = Templates.isTrading(layout.template());
        checkNames(layout, command, List.of("cmd", "at"));
        new MessageHeaderEncoder()
                .wrap(bytes, 0)
                .blockLength(layout.blockLength())
                .templateId(layout.template())
                .schemaId(layout.schema())
                .version(TickEncoder.SCHEMA_VERSION);
        int length = writeBlock(layout, command, MessageBuffer.HEADER_BYTES, trading);
        for (MessageLayout group : layout.groups()) {
            length = writeGroup(group, command.path(group.name()), length, trading);
        }
        String fault = validator.fault(bytes, 0, length);
        if (fault != null) {
            throw new BadInputException(fault);
        }
        return message.at(bytes, 0, length);
    }

    private int writeGroup(MessageLayout group, JsonNode entries, int offset, boolean trading) {
        int room = (bytes.capacity() - offset - MessageLayout.GROUP_HEADER_BYTES) / group.blockLength();
        if (!entries.isArray() || entries.size() > room) {
            throw new BadInputException("'" + group.name() + "' must be a list of at most " + room + " entries");
        }
        new GroupSizeEncodingEncoder()
                .wrap(bytes, offset)
                .blockLength(group.blockLength())
                .numInGroup(entries.size());
        int at = offset + MessageLayout.GROUP_HEADER_BYTES;
        for (int i = 0; i < entries.size(); i++) {
            try {
                checkNames(group, entries.get(i), List.of());
                at = writeBlock(group, entries.get(i), at, trading);
            } catch (BadInputException e) {
                throw new BadInputException("entry " + (i + 1) + " of '" + group.name() + "': " + e.getMessage());
            }
        }
        return at;
    }

    private int writeBlock(MessageLayout layout, JsonNode object, int block, boolean trading) {
        bytes.setMemory(block, layout.blockLength(), (byte) 0);
        for (FieldLayout field : layout.fields()) {
            JsonNode value = object.path(field.name());
            if (value.isMissingNode() || value.isNull()) {
                if (!field.optional()) {
                    throw new BadInputException("'" + field.name() + "' is missing");
                }
                field.put(bytes, block, field.absent());
            } else if (field.isArray()) {
                bytes.putBytes(block + field.offset(), named(field.name(), () -> FieldReader.code(field, value)));
            } else {
                field.put(bytes, block, named(field.name(), () -> fields.value(field, value, trading)));
            }
        }
        return block + layout.blockLength();
    }

    /** A misspelt optional field would otherwise change a command's meaning in silence. */
    private static void checkNames(MessageLayout layout, JsonNode object, List<String> others) {
        List<String> names = new ArrayList<>();
        layout.fields().forEach(field -> names.add(field.name()));
        layout.groups().forEach(group -> names.add(group.name()));
        object.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name) && !others.contains(name)) {
                throw new BadInputException("unknown field " + BadInputException.quote(name) + "; " + layout.name()
                        + " has " + (names.isEmpty() ? "none" : String.join(", ", names)));
            }
        });
    }

    private static <T> T named(String field, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadInputException("'" + field + "' " + e.getMessage());
        }
    }
}
