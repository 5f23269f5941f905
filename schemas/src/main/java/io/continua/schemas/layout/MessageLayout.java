package io.continua.schemas.layout;

import io.continua.schemas.type.GroupSizeEncodingEncoder;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.agrona.DirectBuffer;
import uk.co.real_logic.sbe.ir.Signal;
import uk.co.real_logic.sbe.ir.Token;

/**
 * A message, or an entry of one of its repeating groups.
 *
 * @param name its name in text
 * @param template 0 for a group
 */
public record MessageLayout(
        String name, int schema, int template, int blockLength, List<FieldLayout> fields, List<MessageLayout> groups) {

    public static final int GROUP_HEADER_BYTES = GroupSizeEncodingEncoder.ENCODED_LENGTH;

    /** Reads the tokens from a message's or a group's first to its last. */
    static MessageLayout of(int schema, List<Token> tokens) {
        List<FieldLayout> fields = new ArrayList<>();
        List<MessageLayout> groups = new ArrayList<>();
        for (int i = 1; i < tokens.size() - 1; i += tokens.get(i).componentTokenCount()) {
            Token token = tokens.get(i);
            List<Token> member = tokens.subList(i, i + token.componentTokenCount());
            if (token.signal() == Signal.BEGIN_FIELD) {
                fields.add(FieldLayout.of(member));
            } else if (token.signal() == Signal.BEGIN_GROUP) {
                groups.add(of(schema, member));
            }
        }
        Token first = tokens.get(0);
        String name = Objects.requireNonNullElse(
                first.encoding().semanticType(),
                Character.toLowerCase(first.name().charAt(0)) + first.name().substring(1));
        int template = first.signal() == Signal.BEGIN_MESSAGE ? first.id() : 0;
        return new MessageLayout(
                name, schema, template, first.encodedLength(), List.copyOf(fields), List.copyOf(groups));
    }

    /** The length of each entry of the group whose header is here. */
    public static int entryLength(DirectBuffer buffer, int groupHeader) {
        return buffer.getShort(groupHeader, ByteOrder.LITTLE_ENDIAN) & 0xFFFF;
    }

    /** The number of entries in the group whose header is here. */
    public static int entryCount(DirectBuffer buffer, int groupHeader) {
        return buffer.getInt(groupHeader + Short.BYTES, ByteOrder.LITTLE_ENDIAN);
    }
}
