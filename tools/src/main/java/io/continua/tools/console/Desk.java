package io.continua.tools.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.ExchangeException;
import io.continua.gateway.client.ReportListener;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.event.FillDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.type.Reason;
import io.continua.tools.json.CommandReader;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.SessionCommands;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** One user's session with the gateway, shared by all of its browser tabs and scripts. Any thread may call it. */
final class Desk implements AutoCloseable {
    private static final Duration REPLY_TIMEOUT = Duration.ofSeconds(30);
    private static final int MAX_CODES = 20_000;

    /** Why a command had no effect. */
    record Refusal(Reason reason, String cause, boolean byGateway) {}

    /** A request that has no answer yet. */
    private static final class Pending {
        Consumer<ObjectNode> onEvent;
        final boolean isQuestion;
        boolean done;

        @Nullable
        Refusal refusal;

        Pending(Consumer<ObjectNode> onEvent, boolean isQuestion) {
            this.onEvent = onEvent;
            this.isQuestion = isQuestion;
        }
    }

    private final Credentials credentials;
    private final Map<Long, Pending> pending = new HashMap<>();
    private final Blotter blotter = new Blotter();
    private final EventLog log = new EventLog();
    private final ExchangeClient client;
    private final SessionCommands commands;
    private boolean listening;
    private @Nullable String ended;

    /** Logs on, or throws an {@link ExchangeException}. It then waits a day for an exchange that has gone away. */
    Desk(Connection connection, List<Endpoint> gateways, Credentials credentials) {
        this.credentials = credentials;
        this.client = ExchangeClient.logOn(
                connection,
                gateways,
                credentials,
                ClientOptions.DEFAULT.withPatience(Duration.ofDays(1)),
                new Reports());
        this.commands = new SessionCommands(client);
    }

    /** Asks for the operator's orders and trades so far. Call it before anything else. */
    synchronized void load() {
        listening = true;
        for (String question : commands.operator() == null ? List.<String>of() : List.of("orders", "trades")) {
            Refusal refusal = send(Json.object().put("cmd", question), blotter::load);
            if (refusal != null) {
                throw new ApiException(HttpStatus.SERVICE_UNAVAILABLE_503, refusal.cause());
            }
        }
    }

    String user() {
        return credentials.user();
    }

    boolean hasKey(Credentials other) {
        return MessageDigest.isEqual(
                credentials.fileText().getBytes(UTF_8), other.fileText().getBytes(UTF_8));
    }

    /** Why the session is over for good, or null. */
    synchronized @Nullable String ended() {
        return ended;
    }

    synchronized int poll() {
        try {
            return ended == null && listening ? client.poll() : 0;
        } catch (ExchangeException e) {
            ended = e.getMessage();
            client.close();
            return 0;
        }
    }

    /** Sends a command, hands over its events, and returns its refusal if it had one. */
    synchronized @Nullable Refusal send(ObjectNode command, Consumer<ObjectNode> onEvent) {
        long deadlineNs = System.nanoTime() + REPLY_TIMEOUT.toNanos();
        long request;
        while ((request = client.send(commands.read(command))) == ExchangeClient.BACK_PRESSURED) {
            if (!client.isConnected() || !pause(deadlineNs)) {
                throw new ApiException(
                        HttpStatus.SERVICE_UNAVAILABLE_503,
                        "the exchange is out of reach, so the command was not sent");
            }
        }
        Pending answer = new Pending(
                onEvent, Templates.isQuestion(CommandReader.layout(command).template()));
        pending.put(request, answer);
        while (!answer.done) {
            if (!pause(deadlineNs) && !answer.done) {
                // It stays pending, so that a late answer is not taken for news.
                answer.onEvent = late -> {};
                throw new ApiException(
                        HttpStatus.GATEWAY_TIMEOUT_504,
                        "the exchange has not answered; the command may yet take effect");
            }
        }
        return answer.refusal;
    }

    synchronized ObjectNode session() {
        return Json.object()
                .put("user", user())
                .put(
                        "role",
                        client.identity().role().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .put("operator", commands.operator())
                .put("connected", client.isConnected())
                .put("time", Times.format(client.time()))
                .put("lastEvent", log.last());
    }

    synchronized ObjectNode codes() {
        ObjectNode json = Json.object();
        Directory directory = client.directory();
        Map.of("zones", directory.zones(), "operators", directory.operators(), "accounts", directory.accounts())
                .forEach((key, names) -> names.codes().stream().limit(MAX_CODES).forEach(json.putArray(key)::add));
        return json;
    }

    synchronized ObjectNode orders() {
        return blotter.orders();
    }

    synchronized ObjectNode trades() {
        return blotter.trades();
    }

    synchronized ObjectNode eventsAfter(long number) {
        return log.after(number);
    }

    @Override
    public synchronized void close() {
        ended = "logged off";
        client.close();
    }

    /** Lets others use the desk for a moment, and returns whether to go on waiting. */
    private boolean pause(long deadlineNs) {
        try {
            if (poll() == 0) {
                TimeUnit.MILLISECONDS.timedWait(this, 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        return ended == null && System.nanoTime() - deadlineNs < 0;
    }

    private final class Reports implements ReportListener {
        @Override
        public void onEvent(long request, MessageCursor event) {
            if (!listening || Layouts.find(event.templateId()) == null) {
                return;
            }
            ObjectNode json = Json.of(event, commands.vocabulary());
            Pending answer = pending.get(request);
            if (answer != null && event.templateId() == RejectedDecoder.TEMPLATE_ID) {
                answer.refusal = new Refusal(
                        event.as(new RejectedDecoder()).reason(),
                        json.path("cause").asText(),
                        false);
            }
            // A question can be the first command after a deadline, and so bring news along with its answer.
            boolean isAnswer = answer != null
                    && answer.isQuestion
                    && (Templates.isForSender(event.templateId()) || event.templateId() == FillDecoder.TEMPLATE_ID);
            if (!isAnswer) {
                log.add(json);
                if (commands.operator() != null) {
                    blotter.follow(json);
                }
            }
            if (answer != null && (isAnswer || !answer.isQuestion)) {
                answer.onEvent.accept(json);
            }
        }

        @Override
        public void onRefused(long request, Reason reason, String cause) {
            Pending answer = pending.get(request);
            if (answer != null) {
                answer.refusal = new Refusal(reason, cause, true);
            }
            onDone(request);
        }

        @Override
        public void onDone(long request) {
            Pending answer = pending.remove(request);
            if (answer != null) {
                answer.done = true;
            }
        }
    }
}
