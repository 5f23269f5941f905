package io.continua.schemas.layout;

import static java.util.Objects.requireNonNull;

import io.continua.schemas.Templates;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.type.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import uk.co.real_logic.sbe.ir.Ir;
import uk.co.real_logic.sbe.ir.IrDecoder;

/** The layout of every command, event and snapshot record, read from the schemas' compiled form. */
public final class Layouts {
    private static final Int2ObjectHashMap<MessageLayout> BY_TEMPLATE = new Int2ObjectHashMap<>();
    private static final SortedMap<String, MessageLayout> COMMANDS = new TreeMap<>();

    static {
        for (String schema : List.of("commands", "events", "snapshot")) {
            for (MessageLayout layout : read(schema)) {
                BY_TEMPLATE.put(layout.template(), layout);
                if (Templates.isCommand(layout.template())) {
                    COMMANDS.put(layout.name(), layout);
                }
            }
        }
    }

    private Layouts() {}

    public static @Nullable MessageLayout find(int template) {
        return BY_TEMPLATE.get(template);
    }

    /** The layout of a template that is known to exist. */
    public static MessageLayout of(int template) {
        return requireNonNull(find(template), "unknown template");
    }

    /** The commands, by their names in a scenario. */
    public static Map<String, MessageLayout> commands() {
        return Collections.unmodifiableMap(COMMANDS);
    }

    /** A reason for a refusal, in plain words. */
    public static String explain(Reason reason) {
        List<FieldLayout> fields = of(RejectedDecoder.TEMPLATE_ID).fields();
        FieldLayout reasons = fields.stream()
                .filter(field -> field.name().equals("reason"))
                .findFirst()
                .orElseThrow();
        FieldLayout.Choice choice = reasons.choice(reason.value());
        return choice == null ? reason.name() : choice.description();
    }

    static List<MessageLayout> read(String schema) {
        Ir ir = load(schema + ".sbeir");
        return ir.messages().stream()
                .map(tokens -> MessageLayout.of(ir.id(), tokens))
                .toList();
    }

    private static Ir load(String resource) {
        try (InputStream in = requireNonNull(Layouts.class.getResourceAsStream(resource), resource);
                IrDecoder decoder = new IrDecoder(ByteBuffer.wrap(in.readAllBytes()))) {
            return decoder.decode();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
