package io.continua.tools.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.continua.tools.importer.DateOrder;
import io.continua.tools.importer.DecimalMark;
import io.continua.tools.importer.Importer;
import io.continua.tools.importer.Kind;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.CommandReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** The routes under {@code /api/}. All but the logon need a token, and the gateway decides what its user may do. */
final class Api {
    static final String PREFIX = "/api/";
    private static final int MAX_LOGON_BYTES = 1_024;
    private static final int MAX_FILE_BYTES = 10 << 20;

    private interface Action {
        Reply answer(Call call, Desk desk) throws IOException;
    }

    private final Logins logins;
    private final SortedMap<String, Action> routes = new TreeMap<>();

    /** A file takes many times its size to read. */
    private final Semaphore importing = new Semaphore(1);

    Api(Logins logins, PublicMarket market, Health health) {
        this.logins = logins;
        get("session", (call, desk) -> desk.session().put("marketData", market.isInSync()));
        get("codes", (call, desk) -> desk.codes());
        get("orders", (call, desk) -> desk.orders());
        get("trades", (call, desk) -> desk.trades());
        get("events", (call, desk) -> desk.eventsAfter(call.number("after")));
        get("board", (call, desk) -> market.board(call.parameter("market"), call.parameter("zone")));
        get("book", (call, desk) -> market.book(call.parameter("contract"), call.parameter("zone")));
        get("tape", (call, desk) -> market.tape(call.parameter("contract")));
        get("grid", (call, desk) -> market.grid(call.parameter("contract")));
        get("health", (call, desk) -> {
            if (!desk.session().path("role").asText().equals("staff")) {
                throw new ApiException(HttpStatus.FORBIDDEN_403, "only staff may see the exchange's health");
            }
            return health.survey();
        });
        routes.put("POST commands", (call, desk) -> new Batch().send(desk, call.text(Batch.MAX_BYTES)));
        routes.put("POST import", (call, desk) -> Reply.ok(preview(call)));
        routes.put("POST logoff", (call, desk) -> {
            logins.logOff(call.token());
            return Reply.ok(Json.object());
        });
    }

    Reply answer(Request request) throws IOException {
        String route =
                request.getMethod() + " " + Request.getPathInContext(request).substring(PREFIX.length());
        try {
            Call call = new Call(request);
            if (route.equals("POST logon")) {
                ObjectNode body = CommandReader.parse(call.text(MAX_LOGON_BYTES));
                return Reply.ok(Json.object()
                        .put(
                                "token",
                                logins.logOn(
                                        body.path("user").asText(),
                                        body.path("key").asText())));
            }
            Action action = routes.get(route);
            return action == null
                    ? Reply.error(
                            HttpStatus.NOT_FOUND_404,
                            "the routes under " + PREFIX + " are POST logon, " + String.join(", ", routes.keySet()))
                    : action.answer(call, logins.desk(call.token()));
        } catch (BadInputException e) {
            return Reply.error(HttpStatus.BAD_REQUEST_400, e.getMessage());
        } catch (ApiException e) {
            return Reply.error(e.status, e.getMessage());
        }
    }

    private void get(String name, BiFunction<Call, Desk, ObjectNode> view) {
        routes.put("GET " + name, (call, desk) -> Reply.ok(view.apply(call, desk)));
    }

    /** Reads a file into commands, and sends none. */
    private ObjectNode preview(Call call) throws IOException {
        InputStream file = call.body(MAX_FILE_BYTES);
        Importer.Choices choices = new Importer.Choices(
                call.choice("decimal", DecimalMark.class),
                call.choice("dates", DateOrder.class),
                call.parameter("sheet").isEmpty() ? null : call.parameter("sheet"),
                call.parameters("ignore"));
        if (!importing.tryAcquire()) {
            throw new ApiException(HttpStatus.TOO_MANY_REQUESTS_429, "another file is being read; try again");
        }
        try {
            ObjectNode json = Json.object();
            ArrayNode commands = json.putArray("commands");
            new Importer(Kind.named(call.parameter("kind")), choices, json.putArray("notes")::add)
                    .read(file)
                    .forEach(command -> commands.addRawValue(new RawValue(command)));
            return json;
        } finally {
            importing.release();
        }
    }
}
