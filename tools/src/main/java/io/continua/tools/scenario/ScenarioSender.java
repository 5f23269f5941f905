package io.continua.tools.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.ExchangeException;
import io.continua.gateway.client.ReportListener;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.OperatorNamedDecoder;
import io.continua.schemas.type.Reason;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.MessageWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** Sends a scenario's commands over a session, one at a time, so that a faulty line is the last to be sent. */
public final class ScenarioSender implements AutoCloseable {
    private static final Duration REPLY_TIMEOUT = Duration.ofSeconds(30);

    private final MessageBuffer replies = new MessageBuffer(4096);
    private final IdleStrategy idle = new BackoffIdleStrategy(100, 100, 1_000, 100_000);
    private final ExchangeClient client;
    private final SessionCommands commands;
    private final MessageWriter out;
    private long answered;
    private @Nullable String refusal;

    public ScenarioSender(Connection connection, List<Endpoint> gateways, Credentials credentials, OutputStream output)
            throws IOException {
        this.client = ExchangeClient.logOn(connection, gateways, credentials, ClientOptions.DEFAULT, new Replies());
        this.commands = new SessionCommands(client);
        this.out = new MessageWriter(commands.vocabulary(), output);
    }

    /** Sends a command and writes all that is reported until it is done, or throws a {@link BadInputException}. */
    public void send(int line, ObjectNode command) throws IOException {
        MessageCursor message = commands.read(command);
        long deadline = System.nanoTime() + REPLY_TIMEOUT.toNanos();
        replies.clear();
        refusal = null;
        long request = ExchangeClient.BACK_PRESSURED;
        while (request != answered) {
            if (System.nanoTime() - deadline > 0) {
                throw new ExchangeException("line " + line + " got no reply in " + REPLY_TIMEOUT.toSeconds()
                        + " s; it may yet take effect");
            }
            idle.idle(client.poll());
            request = request == ExchangeClient.BACK_PRESSURED ? client.send(message) : request;
        }
        if (refusal != null) {
            throw new BadInputException(refusal);
        }
        for (MessageCursor event = new MessageCursor().over(replies); event.next(); ) {
            Scenario.checkNotFault(event, Scenario.describe(command));
            out.start().writeNumberField("line", line);
            out.finish("event", event);
        }
        out.flush();
    }

    @Override
    public void close() {
        client.close();
    }

    private final class Replies implements ReportListener {
        @Override
        public void onEvent(long request, MessageCursor event) {
            if (event.templateId() != OperatorNamedDecoder.TEMPLATE_ID) {
                event.copyTo(replies);
            }
        }

        @Override
        public void onRefused(long request, Reason reason, String cause) {
            refusal = cause + " (" + reason + ")";
            answered = request;
        }

        @Override
        public void onDone(long request) {
            answered = request;
        }
    }
}
