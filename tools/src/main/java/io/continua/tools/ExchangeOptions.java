package io.continua.tools;

import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.server.Endpoints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which running exchange a command talks to. */
final class ExchangeOptions {
    @Option(
            names = "--dir",
            paramLabel = "D",
            defaultValue = ServeCommand.DEFAULT_DIR,
            description = "The folder of an exchange on this machine (default: ${DEFAULT-VALUE}).")
    Path dir;

    @Option(names = "--udp", paramLabel = "HOST:PORT", description = "Use UDP and this address instead.")
    private @Nullable String udp;

    Connection connect() throws IOException {
        return udp == null ? Connection.ipc(Endpoints.read(dir).aeronDir()) : Connection.udp();
    }

    List<Endpoint> orders() {
        return udp == null
                ? List.of(Endpoint.IPC)
                : Stream.of(udp.split(",", -1)).map(Endpoint::orders).toList();
    }

    Endpoint feed() {
        return udp == null ? Endpoint.IPC : Endpoint.feed(udp);
    }
}
