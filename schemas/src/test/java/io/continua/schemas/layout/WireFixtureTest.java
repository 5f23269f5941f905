package io.continua.schemas.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.type.GroupSizeEncodingEncoder;
import io.continua.schemas.type.MessageHeaderDecoder;
import io.continua.schemas.type.MessageHeaderEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

/**
 * Recorded bytes of every message, with what they mean. A line is never changed: new fields and messages add lines, and
 * the failure here prints them.
 */
class WireFixtureTest {
    private static final List<String> SCHEMAS =
            List.of("commands", "events", "session", "feed", "journal", "snapshot", "cluster");

    @Test
    void recordedMessagesStillMeanTheSameAndEveryMessageIsRecorded() throws IOException {
        Map<String, MessageLayout> layouts = new TreeMap<>();
        for (String schema : SCHEMAS) {
            Layouts.read(schema)
                    .forEach(layout -> layouts.put(schema + "/" + layout.template() + "/" + layout.name(), layout));
        }
        List<String> recorded = Files.readAllLines(Path.of("src/test/resources/messages.tsv"));
        for (String line : recorded) {
            String[] parts = line.split("\t", -1);
            UnsafeBuffer bytes = new UnsafeBuffer(HexFormat.of().parseHex(parts[1]));
            assertThat(layouts).containsKey(parts[0]);
            assertThat(meaning(layouts.get(parts[0]), bytes).split(" "))
                    .as(parts[0])
                    .contains(parts[2].split(" "));
        }
        List<String> unrecorded = layouts.entrySet().stream()
                .map(entry -> line(entry.getKey(), entry.getValue()))
                .filter(line -> !recorded.contains(line))
                .toList();
        Files.write(Path.of("target/unrecorded-messages.tsv"), unrecorded);
        assertThat(unrecorded.size())
                .as("lines in target/unrecorded-messages.tsv, to be added to messages.tsv")
                .isZero();
    }

    private static String line(String key, MessageLayout layout) {
        ExpandableArrayBuffer bytes = new ExpandableArrayBuffer(4096);
        new MessageHeaderEncoder()
                .wrap(bytes, 0)
                .blockLength(layout.blockLength())
                .templateId(layout.template())
                .schemaId(layout.schema());
        int at = fill(layout, bytes, MessageBuffer.HEADER_BYTES);
        for (MessageLayout group : layout.groups()) {
            new GroupSizeEncodingEncoder()
                    .wrap(bytes, at)
                    .blockLength(group.blockLength())
                    .numInGroup(1);
            at = fill(group, bytes, at + MessageLayout.GROUP_HEADER_BYTES);
        }
        return key + "\t" + HexFormat.of().formatHex(bytes.byteArray(), 0, at) + "\t"
                + meaning(layout, new UnsafeBuffer(bytes, 0, at));
    }

    private static int fill(MessageLayout layout, MutableDirectBuffer bytes, int block) {
        for (FieldLayout field : layout.fields()) {
            field.put(
                    bytes,
                    block,
                    field.choices().isEmpty()
                            ? 'A' + field.offset() % 26
                            : field.choices().get(1).value());
        }
        return block + layout.blockLength();
    }

    private static String meaning(MessageLayout layout, DirectBuffer bytes) {
        int length = new MessageHeaderDecoder().wrap(bytes, 0).blockLength();
        StringBuilder text = new StringBuilder("schema=" + layout.schema());
        describe(layout, bytes, MessageBuffer.HEADER_BYTES, length, text);
        int at = MessageBuffer.HEADER_BYTES + length;
        for (MessageLayout group : layout.groups()) {
            if (at < bytes.capacity()) {
                describe(
                        group,
                        bytes,
                        at + MessageLayout.GROUP_HEADER_BYTES,
                        MessageLayout.entryLength(bytes, at),
                        text);
                at += MessageLayout.GROUP_HEADER_BYTES + MessageLayout.entryLength(bytes, at);
            }
        }
        return text.toString();
    }

    private static void describe(MessageLayout layout, DirectBuffer bytes, int block, int length, StringBuilder text) {
        for (FieldLayout field : layout.fields()) {
            if (field.offset() < length) {
                long value = field.get(bytes, block);
                text.append(' ')
                        .append(field.name())
                        .append('=')
                        .append(
                                field.choices().isEmpty()
                                        ? field.plain(value)
                                        : field.choice(value).name());
            }
        }
    }
}
