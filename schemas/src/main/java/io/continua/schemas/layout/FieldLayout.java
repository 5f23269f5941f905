package io.continua.schemas.layout;

import io.continua.schemas.Units;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;
import uk.co.real_logic.sbe.PrimitiveType;
import uk.co.real_logic.sbe.ir.Encoding;
import uk.co.real_logic.sbe.ir.Signal;
import uk.co.real_logic.sbe.ir.Token;

/**
 * One field of a message.
 *
 * @param name its name in text
 * @param meaning its type's semanticType, or an empty string
 * @param size its length in bytes
 * @param absent the value that stands for none
 * @param choices an enum's values; empty for any other type
 */
public record FieldLayout(
        String name,
        String meaning,
        PrimitiveType type,
        int offset,
        int size,
        boolean optional,
        long min,
        long max,
        long absent,
        List<Choice> choices) {

    private static final Set<String> ID_MEANINGS = Set.of("operator", "account", "zone", "user", "contract");

    /** A value of an enum. */
    public record Choice(String name, long value, String description) {}

    /** Reads the tokens from a field's first to its last. */
    static FieldLayout of(List<Token> tokens) {
        Token field = tokens.get(0);
        Token type = tokens.get(1);
        Encoding encoding = type.encoding();
        String meaning = Objects.requireNonNullElse(encoding.semanticType(), "");
        List<Choice> choices = tokens.stream()
                .filter(token -> token.signal() == Signal.VALID_VALUE)
                .map(token -> new Choice(
                        token.name(),
                        token.encoding().constValue().longValue(),
                        Objects.requireNonNullElse(token.description(), "")))
                .toList();
        return new FieldLayout(
                // "operator" is a keyword in C++, so the schemas cannot use it.
                field.name().equals("operatorId") ? "operator" : field.name(),
                meaning,
                encoding.primitiveType(),
                type.offset(),
                type.encodedLength(),
                field.encoding().presence() == Encoding.Presence.OPTIONAL,
                encoding.applicableMinValue().longValue(),
                encoding.applicableMaxValue().longValue(),
                ID_MEANINGS.contains(meaning)
                        ? Units.NO_ID
                        : encoding.applicableNullValue().longValue(),
                choices);
    }

    public boolean isArray() {
        return size > type.size();
    }

    /** How many decimals the whole number on the wire implies. */
    public int decimals() {
        return meaning.startsWith("decimal") ? Integer.parseInt(meaning.substring("decimal".length())) : 0;
    }

    public long get(DirectBuffer buffer, int block) {
        int at = block + offset;
        return switch (size) {
            case Long.BYTES -> buffer.getLong(at, ByteOrder.LITTLE_ENDIAN);
            case Integer.BYTES -> buffer.getInt(at, ByteOrder.LITTLE_ENDIAN);
            case Short.BYTES -> buffer.getShort(at, ByteOrder.LITTLE_ENDIAN) & 0xFFFF;
            default -> buffer.getByte(at) & 0xFF;
        };
    }

    public void put(MutableDirectBuffer buffer, int block, long value) {
        int at = block + offset;
        switch (size) {
            case Long.BYTES -> buffer.putLong(at, value, ByteOrder.LITTLE_ENDIAN);
            case Integer.BYTES -> buffer.putInt(at, (int) value, ByteOrder.LITTLE_ENDIAN);
            case Short.BYTES -> buffer.putShort(at, (short) value, ByteOrder.LITTLE_ENDIAN);
            default -> buffer.putByte(at, (byte) value);
        }
    }

    /** The text of a character array, without the zeros that pad it. */
    public String getText(DirectBuffer buffer, int block) {
        int length = size;
        while (length > 0 && buffer.getByte(block + offset + length - 1) == 0) {
            length--;
        }
        return buffer.getStringWithoutLengthUtf8(block + offset, length);
    }

    public @Nullable Choice choice(long value) {
        for (int i = 0; i < choices.size(); i++) {
            if (choices.get(i).value() == value) {
                return choices.get(i);
            }
        }
        return null;
    }

    /** The range of a number, in words. */
    public String range() {
        if (meaning.equals("day")) {
            return LocalDate.ofEpochDay(min) + " to " + LocalDate.ofEpochDay(max);
        }
        return plain(min) + " to " + plain(max);
    }

    /** A value from the wire as a decimal number, with no trailing zeros. */
    public String plain(long value) {
        return BigDecimal.valueOf(value, decimals()).stripTrailingZeros().toPlainString();
    }
}
