package io.continua.tools;

import io.continua.gateway.server.Address;
import io.continua.tools.console.Tls;
import io.continua.tools.console.WebConsole;
import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.Route;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "console",
        description =
                "Serves the trading screen and its JSON API, as a client of a running exchange, until it is stopped.")
final class ConsoleCommand implements Callable<Integer> {
    @Mixin
    private ExchangeOptions exchange = new ExchangeOptions();

    @Option(
            names = "--feed",
            paramLabel = "HOST:PORT",
            split = ",",
            description = "With --udp, where the market data comes from: addresses, or a multicast channel.")
    private List<String> feeds = List.of();

    @Option(
            names = "--monitor",
            paramLabel = "HOST:PORT",
            split = ",",
            description = "Each node's monitor.http, for the health page (default: those of --dir).")
    private List<String> monitors = List.of();

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            defaultValue = "127.0.0.1:20180",
            description = "Where to serve (default: ${DEFAULT-VALUE}). Anything but loopback needs --keystore.")
    private String listen;

    @Option(
            names = "--keystore",
            paramLabel = "FILE",
            description = "Use TLS, with the certificate and key in this PKCS #12 file.")
    private @Nullable Path keystore;

    @Option(names = "--password-file", paramLabel = "FILE", description = "The file with the keystore's password.")
    private @Nullable Path passwordFile;

    @Override
    public Integer call() throws IOException {
        Address address = address("--listen", listen);
        monitors.forEach(monitor -> address("--monitor", monitor));
        if ((keystore == null) != (passwordFile == null)) {
            throw new BadInputException("--keystore and --password-file go together");
        }
        if (exchange.isRemote() && feeds.isEmpty()) {
            throw new BadInputException("--udp needs --feed, for the market data");
        }
        try (Route orders = exchange.orders();
                Route feed = exchange.feed(feeds)) {
            WebConsole console = new WebConsole(
                    address,
                    keystore == null || passwordFile == null ? null : new Tls(keystore, passwordFile),
                    new WebConsole.Upstream(orders, feed, monitors()));
            Throwable failure = UntilStopped.run(
                    () -> CloseHelper.quietCloseAll(console, orders, feed),
                    console.failure(),
                    List.of("Console: " + console.url()));
            LoggerFactory.getLogger(ConsoleCommand.class).error("The console has stopped", failure);
            return Continua.CHECK_FAILED;
        }
    }

    private List<String> monitors() throws IOException {
        return exchange.isRemote() || !monitors.isEmpty() ? monitors : exchange.monitors();
    }

    private static Address address(String option, String text) {
        return Address.parse(text)
                .orElseThrow(() ->
                        new BadInputException(option + " must be host:port, not " + BadInputException.quote(text)));
    }
}
