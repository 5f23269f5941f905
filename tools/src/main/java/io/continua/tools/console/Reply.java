package io.continua.tools.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** The API's answer to a request. */
record Reply(int status, ObjectNode json) {
    static Reply ok(ObjectNode json) {
        return new Reply(HttpStatus.OK_200, json);
    }

    static Reply error(int status, @Nullable String cause) {
        return new Reply(status, Json.object().put("error", cause));
    }

    void send(Response response, Callback done) throws IOException {
        response.setStatus(status);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
        response.write(true, UTF_8.encode(Json.MAPPER.writeValueAsString(json) + "\n"), done);
    }
}
