package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A client of the console's JSON API, as a script would be. */
final class Web {
    final HttpClient http;
    final String url;
    String token = "";

    record Reply(int status, JsonNode json) {
        String error() {
            return json.path("error").asText();
        }
    }

    Web(HttpClient http, String url) {
        this.http = http;
        this.url = url;
    }

    /** Starts {@code continua console} for an exchange, which then owns it. */
    static Process startConsole(LiveExchange exchange, Path log, Object... options) throws IOException {
        Object[] words = Stream.concat(
                        Stream.of("console", "--dir", exchange.dir, "--listen", "127.0.0.1:0"), Stream.of(options))
                .toArray();
        Process console = Cli.command(words)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        exchange.own(() -> console.destroyForcibly().onExit().join());
        return console;
    }

    /** Waits until a process has printed this, and returns the pattern's group. */
    static String printed(Process process, Path log, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher("");
        LiveExchange.await(pattern, () -> {
            try {
                assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
                return matcher.reset(Files.readString(log)).find();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return matcher.group(1);
    }

    Reply logOn(String keyFileText) {
        String[] words = keyFileText.strip().split(" ");
        Reply reply = post("api/logon", "{\"user\":\"" + words[0] + "\",\"key\":\"" + words[1] + "\"}");
        token = reply.json.path("token").asText();
        return reply;
    }

    Reply get(String path) {
        return call(request(path));
    }

    Reply post(String path, String body) {
        return call(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Sends commands in short form, one to a line. */
    Reply send(String commands) {
        return post("api/commands", commands.lines().map(Scenarios::json).collect(Collectors.joining(",", "[", "]")));
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path)).header("Authorization", "Bearer " + token);
    }

    Reply call(HttpRequest.Builder request) {
        HttpResponse<String> response = fetch(request);
        return new Reply(response.statusCode(), Scenarios.parse(response.body()));
    }

    HttpResponse<String> fetch(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
