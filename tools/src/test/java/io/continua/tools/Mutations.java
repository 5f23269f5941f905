package io.continua.tools;

import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.layout.FieldLayout;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.layout.MessageLayout;
import io.continua.schemas.type.MessageHeaderDecoder;
import io.continua.schemas.type.MessageHeaderEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.agrona.concurrent.UnsafeBuffer;

/** Valid commands, bent at random from a seed. */
public final class Mutations {
    private static final long[] EDGES = {
        0,
        1,
        -1,
        2,
        100,
        255,
        1_000,
        65_535,
        4_000_000,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        1_000_000_000_000L,
        Long.MAX_VALUE,
        Long.MIN_VALUE + 1
    };

    private Mutations() {}

    public static UnsafeBuffer of(MessageCursor command, SplittableRandom random) {
        byte[] bytes = new byte[command.length()];
        command.buffer().getBytes(command.offset(), bytes);
        List<FieldLayout> fields = Layouts.of(command.templateId()).fields();
        int kind = random.nextInt(10);
        if (kind == 0) {
            bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length + 9));
        } else if (kind == 1) {
            bytes[MessageHeaderDecoder.templateIdEncodingOffset()] = (byte) random.nextInt(256);
        } else if (kind < 5 || fields.isEmpty()) {
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        } else {
            FieldLayout field = fields.get(random.nextInt(fields.size()));
            long value = kind < 7 ? (kind == 5 ? field.min() : field.max()) : EDGES[random.nextInt(EDGES.length)];
            field.put(new UnsafeBuffer(bytes), MessageBuffer.HEADER_BYTES, value);
        }
        return new UnsafeBuffer(bytes);
    }

    /** A command of every template, with each field at its least value or, at random, a small one. */
    public static MessageCursor blank(SplittableRandom random, int today) {
        List<MessageLayout> layouts = Layouts.commands().values().stream()
                .filter(layout -> layout.groups().isEmpty())
                .toList();
        MessageLayout layout = layouts.get(random.nextInt(layouts.size()));
        UnsafeBuffer bytes = new UnsafeBuffer(new byte[MessageBuffer.HEADER_BYTES + layout.blockLength()]);
        new MessageHeaderEncoder()
                .wrap(bytes, 0)
                .blockLength(layout.blockLength())
                .templateId(layout.template())
                .schemaId(layout.schema());
        for (FieldLayout field : layout.fields()) {
            long value =
                    switch (field.meaning()) {
                        case "code" -> 'A' + random.nextInt(26);
                        case "day" -> today + random.nextInt(-1, 4);
                        case "setting" -> 1_000_000L * random.nextInt(30);
                        case "dayOrMonth" ->
                            Units.digits(Units.monthOfDay(today).plusMonths(random.nextInt(4)));
                        case "contract" ->
                            Contracts.forward(
                                    random.nextBoolean(),
                                    1,
                                    Units.monthOfDay(today).plusMonths(random.nextInt(4)));
                        default ->
                            field.choices().isEmpty()
                                    ? random.nextInt(1, 4) * (field.decimals() > 0 ? 1_000 : 1)
                                    : field.choices()
                                            .get(random.nextInt(field.choices().size()))
                                            .value();
                    };
            field.put(bytes, MessageBuffer.HEADER_BYTES, value);
        }
        return new MessageCursor().at(bytes, 0, bytes.capacity());
    }
}
