package io.continua.tools.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.Streams;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.command.AskBookDecoder;
import io.continua.tools.json.CommandReader;
import io.continua.tools.json.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads commands for one session, filling in what its user need not say. */
public final class SessionCommands {
    private final ExchangeClient client;
    private final Vocabulary vocabulary;
    private final CommandReader reader;

    public SessionCommands(ExchangeClient client) {
        this.client = client;
        this.vocabulary = new Vocabulary(client.directory());
        this.reader = new CommandReader(vocabulary);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The code of the user's operator, if it has one. */
    public @Nullable String operator() {
        return client.directory().operators().code(client.identity().operator());
    }

    /** The message, valid until the next call; or a {@link BadInputException}. */
    public MessageCursor read(ObjectNode command) {
        int template = CommandReader.layout(command).template();
        if (operator() != null && Templates.startsWithOperator(template) && !command.has("operator")) {
            command.put("operator", operator());
        }
        if (template == AskBookDecoder.TEMPLATE_ID && !command.has("depth")) {
            command.put("depth", Streams.MAX_BOOK_DEPTH);
        }
        return reader.read(command);
    }
}
