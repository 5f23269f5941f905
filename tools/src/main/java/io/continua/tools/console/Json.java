package io.continua.tools.console;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.layout.Layouts;
import io.continua.tools.json.MessageWriter;
import io.continua.tools.json.Vocabulary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;

/** JSON trees, with every number exact and in plain digits. */
final class Json {
    static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static BigDecimal mw(long kw) {
        return BigDecimal.valueOf(kw, 3).stripTrailingZeros();
    }

    static BigDecimal eur(long cents) {
        return BigDecimal.valueOf(cents, 2).stripTrailingZeros();
    }

    /** An event as a scenario prints it. A refusal also has its reason in words. */
    static ObjectNode of(MessageCursor event, Vocabulary vocabulary) {
        try {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            MessageWriter writer = new MessageWriter(vocabulary, line);
            writer.start();
            writer.finish("event", event);
            writer.flush();
            ObjectNode json = (ObjectNode) MAPPER.readTree(line.toByteArray());
            return event.templateId() == RejectedDecoder.TEMPLATE_ID
                    ? json.put(
                            "cause",
                            Layouts.explain(event.as(new RejectedDecoder()).reason()))
                    : json;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
