package io.continua.tools.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.tools.json.CommandReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Asks each node of the exchange how it is. It goes only to the addresses that the console was started with. */
final class Health {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(PATIENCE)
            .build();
    private final List<String> monitors;

    Health(List<String> monitors) {
        this.monitors = monitors;
    }

    ObjectNode survey() {
        ObjectNode json = Json.object();
        json.putArray("nodes")
                .addAll(monitors.stream().map(this::ask).toList().stream()
                        .map(CompletableFuture::join)
                        .toList());
        return json;
    }

    private CompletableFuture<ObjectNode> ask(String address) {
        return http.sendAsync(
                        HttpRequest.newBuilder(URI.create("http://" + address + "/health/ready"))
                                .timeout(PATIENCE)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .thenApply(reply -> CommandReader.parse(reply.body()))
                .exceptionally(unreachable -> Json.object().put("state", "no-answer"))
                .thenApply(node -> node.put("address", address));
    }
}
