package io.continua.tools.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.layout.FieldLayout;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.layout.MessageLayout;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.agrona.DirectBuffer;

/** Writes SBE messages as JSON Lines. A field with no value is left out. */
public final class MessageWriter implements Flushable {
    private static final int SETTING_DECIMALS = 6;

    private final Vocabulary vocabulary;
    private final JsonGenerator json;

    public MessageWriter(Vocabulary vocabulary, OutputStream out) throws IOException {
        this.vocabulary = vocabulary;
        this.json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
    }

    /** Starts a line. The caller may add fields of its own before {@link #finish}. */
    public JsonGenerator start() throws IOException {
        json.writeStartObject();
        return json;
    }

    /** Ends the line with a message. */
    public void finish(String key, MessageCursor message) throws IOException {
        add(key, message);
        finish();
    }

    /** Adds a message's name under the given key, and then its fields. */
    public void add(String key, MessageCursor message) throws IOException {
        json.writeStringField(key, Layouts.of(message.templateId()).name());
        addFields(message);
    }

    public void addFields(MessageCursor message) throws IOException {
        MessageLayout layout = Layouts.of(message.templateId());
        DirectBuffer buffer = message.buffer();
        writeFields(layout, buffer, message.bodyOffset(), message.blockLength());
        int at = message.bodyOffset() + message.blockLength();
        for (MessageLayout group : layout.groups()) {
            int length = MessageLayout.entryLength(buffer, at);
            int count = MessageLayout.entryCount(buffer, at);
            at += MessageLayout.GROUP_HEADER_BYTES;
            json.writeArrayFieldStart(group.name());
            for (int entry = 0; entry < count; entry++, at += length) {
                writeEntry(group, buffer, at, length);
            }
            json.writeEndArray();
        }
    }

    public void finish() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
    }

    @Override
    public void flush() throws IOException {
        json.flush();
    }

    /** An entry of one field is that value; of two, a pair; and of more, an object. */
    private void writeEntry(MessageLayout group, DirectBuffer buffer, int block, int length) throws IOException {
        List<FieldLayout> fields = group.fields();
        if (fields.size() == 1) {
            writeValue(fields.get(0), buffer, block);
        } else if (fields.size() == 2) {
            json.writeStartArray();
            writeValue(fields.get(0), buffer, block);
            writeValue(fields.get(1), buffer, block);
            json.writeEndArray();
        } else {
            json.writeStartObject();
            writeFields(group, buffer, block, length);
            json.writeEndObject();
        }
    }

    /** A message from an earlier version has a shorter block, and lacks the fields beyond it. */
    private void writeFields(MessageLayout layout, DirectBuffer buffer, int block, int length) throws IOException {
        for (FieldLayout field : layout.fields()) {
            if (field.offset() < length && !(field.optional() && field.get(buffer, block) == field.absent())) {
                json.writeFieldName(field.name());
                writeValue(field, buffer, block);
            }
        }
    }

    private void writeValue(FieldLayout field, DirectBuffer buffer, int block) throws IOException {
        long value = field.get(buffer, block);
        FieldLayout.Choice choice = field.choice(value);
        switch (field.meaning()) {
            case "code", "label", "text" -> json.writeString(field.getText(buffer, block));
            case "zone", "operator", "account", "user", "contract" ->
                json.writeString(vocabulary.code(field, (int) value));
            case "time" -> json.writeString(Times.format(value));
            case "day" -> json.writeString(LocalDate.ofEpochDay(value).toString());
            case "dayOrMonth" -> json.writeString(Times.formatDayOrMonth(value));
            case "boolean" -> json.writeBoolean(value != 0);
            case "setting" ->
                json.writeNumber(BigDecimal.valueOf(value, SETTING_DECIMALS)
                        .stripTrailingZeros()
                        .toPlainString());
            default -> {
                if (choice != null) {
                    json.writeString(Vocabulary.word(field, choice));
                } else {
                    json.writeNumber(field.plain(value));
                }
            }
        }
    }
}
