package io.continua.schemas.layout;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Templates;
import io.continua.schemas.command.TickEncoder;
import io.continua.schemas.type.MessageHeaderDecoder;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Checks a command against its schema: header, lengths, enums, ranges and text. Only a command that passes may be
 * sequenced, because the journal would repeat a bad one in every replay. A sound command costs no allocation.
 */
public final class CommandValidator {
    /** Room for a basket several times the largest allowed, so that the engine refuses those by the market's rule. */
    public static final int MAX_COMMAND_BYTES = 32 * 1024;

    public static final int MAX_CODE_CHARACTERS = 32;

    private final MessageHeaderDecoder header = new MessageHeaderDecoder();

    /** What is wrong with the command, or null if nothing is. */
    public @Nullable String fault(DirectBuffer buffer, int offset, int length) {
        if (length < MessageBuffer.HEADER_BYTES || length > MAX_COMMAND_BYTES) {
            return "a command has " + MessageBuffer.HEADER_BYTES + " to " + MAX_COMMAND_BYTES + " bytes, not " + length;
        }
        header.wrap(buffer, offset);
        MessageLayout layout = Layouts.find(header.templateId());
        if (layout == null || !Templates.isCommand(layout.template()) || layout.schema() != header.schemaId()) {
            return "schema " + header.schemaId() + " has no command with template " + header.templateId();
        }
        if (header.version() > TickEncoder.SCHEMA_VERSION) {
            return "schema version " + header.version() + " is newer than this exchange's, "
                    + TickEncoder.SCHEMA_VERSION;
        }
        int block = offset + MessageBuffer.HEADER_BYTES;
        int end = offset + length;
        if (header.blockLength() != layout.blockLength() || layout.blockLength() > end - block) {
            return layout.name() + " needs a block of " + layout.blockLength() + " bytes; its header says "
                    + header.blockLength() + ", and " + (end - block) + " follow";
        }
        String fault = fieldFault(layout, buffer, block);
        return fault != null ? fault : groupFault(layout, buffer, block + layout.blockLength(), end);
    }

    /** What is wrong with this as the code of a zone, operator, account or user, or null if nothing is. */
    public static @Nullable String codeFault(String code) {
        return textFault(code, MAX_CODE_CHARACTERS);
    }

    /** What is wrong with this as the text of a code or a label, or null if nothing is. */
    public static @Nullable String textFault(FieldLayout field, String text) {
        // UTF-8 takes up to four bytes for a character.
        return field.optional() && text.isEmpty() ? null : textFault(text, field.size() / 4);
    }

    private static @Nullable String textFault(String code, int maxCharacters) {
        int characters = code.codePointCount(0, code.length());
        if (characters < 1 || characters > maxCharacters) {
            return "must have 1 to " + maxCharacters + " characters, not " + characters;
        }
        // U+FFFD is what a decoder puts in place of bytes that are not UTF-8.
        boolean unprintable = code.codePoints()
                .anyMatch(c -> Character.isISOControl(c) || c == 0xFFFD || Character.getType(c) == Character.SURROGATE);
        return unprintable ? "must be valid Unicode text with no control characters" : null;
    }

    private static @Nullable String groupFault(MessageLayout layout, DirectBuffer buffer, int from, int end) {
        int at = from;
        for (int g = 0; g < layout.groups().size(); g++) {
            MessageLayout group = layout.groups().get(g);
            if (end - at < MessageLayout.GROUP_HEADER_BYTES
                    || MessageLayout.entryLength(buffer, at) != group.blockLength()) {
                return group.name() + " needs a group header with entries of " + group.blockLength() + " bytes";
            }
            long count = Integer.toUnsignedLong(MessageLayout.entryCount(buffer, at));
            at += MessageLayout.GROUP_HEADER_BYTES;
            if (count * group.blockLength() > end - at) {
                return group.name() + " has no room for its " + count + " entries";
            }
            for (int entry = 0; entry < count; entry++, at += group.blockLength()) {
                String fault = fieldFault(group, buffer, at);
                if (fault != null) {
                    return fault;
                }
            }
        }
        return at == end ? null : layout.name() + " is followed by " + (end - at) + " stray bytes";
    }

    private static @Nullable String fieldFault(MessageLayout layout, DirectBuffer buffer, int block) {
        for (int f = 0; f < layout.fields().size(); f++) {
            FieldLayout field = layout.fields().get(f);
            String fault = field.isArray()
                    ? textFault(field, field.getText(buffer, block))
                    : valueFault(field, field.get(buffer, block));
            if (fault != null) {
                return "'" + field.name() + "' " + fault;
            }
        }
        return null;
    }

    private static @Nullable String valueFault(FieldLayout field, long value) {
        if (field.optional() && value == field.absent()) {
            return null;
        }
        if (!field.choices().isEmpty()) {
            return field.choice(value) == null ? "has no value " + value : null;
        }
        return value < field.min() || value > field.max() ? "must be from " + field.range() : null;
    }
}
