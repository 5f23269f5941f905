package io.continua.tools.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.CommandReader;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Sends a request's commands one at a time, and stops at the first that fails. */
final class Batch {
    static final int MAX_BYTES = 1 << 20;
    private static final int MAX_COMMANDS = 1_000;
    private static final int MAX_EVENTS = 50_000;

    private final ObjectNode json = Json.object().put("done", 0);
    private final ArrayNode events = json.putArray("events");

    /** The text is one command, or a list of them. */
    Reply send(Desk desk, String text) {
        List<ObjectNode> commands = CommandReader.parseOneOrMore(text);
        if (commands.size() > MAX_COMMANDS) {
            throw new BadInputException("a request may have at most " + MAX_COMMANDS + " commands");
        }
        try {
            for (int i = 0; i < commands.size(); i++) {
                Desk.Refusal refusal = desk.send(commands.get(i), this::add);
                if (refusal != null) {
                    json.put("reason", refusal.reason().name());
                    return failed(status(refusal), refusal.cause());
                }
                json.put("done", i + 1);
            }
            return Reply.ok(json);
        } catch (BadInputException e) {
            return failed(HttpStatus.BAD_REQUEST_400, e.getMessage());
        } catch (ApiException e) {
            return failed(e.status, e.getMessage());
        }
    }

    private void add(ObjectNode event) {
        if (events.size() < MAX_EVENTS) {
            events.add(event);
        } else {
            json.put("eventsLeftOut", json.path("eventsLeftOut").asLong() + 1);
        }
    }

    private Reply failed(int status, @Nullable String cause) {
        return new Reply(status, json.put("error", cause));
    }

    private static int status(Desk.Refusal refusal) {
        return !refusal.byGateway()
                ? HttpStatus.UNPROCESSABLE_ENTITY_422
                : switch (refusal.reason()) {
                    case MALFORMED -> HttpStatus.BAD_REQUEST_400;
                    case NOT_PERMITTED -> HttpStatus.FORBIDDEN_403;
                    case THROTTLED -> HttpStatus.TOO_MANY_REQUESTS_429;
                    default -> HttpStatus.SERVICE_UNAVAILABLE_503;
                };
    }
}
