package io.continua.tools;

import io.continua.gateway.client.Endpoint;
import io.continua.gateway.server.Endpoints;
import io.continua.tools.scenario.Route;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The options that say which running exchange a command talks to. */
final class ExchangeOptions {
    @Option(
            names = "--dir",
            paramLabel = "D",
            defaultValue = ServeCommand.DEFAULT_DIR,
            description = "The folder of an exchange on this machine (default: ${DEFAULT-VALUE}).")
    Path dir;

    @Option(
            names = "--udp",
            paramLabel = "HOST:PORT",
            split = ",",
            description = "Use UDP and this address instead; for a cluster, every member's.")
    private List<String> udp = List.of();

    /** A member's folder leads to all the members, since another may be the leader. */
    Route orders() throws IOException {
        return route(udp.isEmpty() ? Endpoints.read(dir).members().orders() : udp, Endpoint::orders);
    }

    boolean isRemote() {
        return !udp.isEmpty();
    }

    /** For a command that needs only the feed, whose addresses are then those of {@code --udp}. */
    Route feed() throws IOException {
        return feed(udp);
    }

    Route feed(List<String> addresses) throws IOException {
        return route(addresses.isEmpty() ? Endpoints.read(dir).members().feeds() : addresses, Endpoint::feed);
    }

    /** The {@code monitor.http} of each node that the folder leads to. */
    List<String> monitors() throws IOException {
        Endpoints endpoints = Endpoints.read(dir);
        return endpoints.monitor().isEmpty() || !endpoints.members().monitors().isEmpty()
                ? endpoints.members().monitors()
                : List.of(endpoints.monitor());
    }

    private Route route(List<String> addresses, Function<String, Endpoint> endpoint) throws IOException {
        return addresses.isEmpty()
                ? Route.ipc(Endpoints.read(dir).aeronDir())
                : Route.udp(addresses.stream().map(endpoint).toList());
    }
}
