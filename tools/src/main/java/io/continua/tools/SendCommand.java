package io.continua.tools;

import io.continua.gateway.client.Credentials;
import io.continua.gateway.server.Exchange;
import io.continua.gateway.server.session.Keys;
import io.continua.tools.scenario.Route;
import io.continua.tools.scenario.ScenarioLines;
import io.continua.tools.scenario.ScenarioSender;
import io.continua.tools.scenario.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "send",
        description =
                "Sends a scenario's commands to a running exchange, and prints the replies. The exchange keeps its own time, so 'at' is ignored.")
final class SendCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The commands, or - for standard input.")
    private Path file;

    @Mixin
    private ExchangeOptions exchange = new ExchangeOptions();

    @Option(
            names = "--key",
            paramLabel = "FILE",
            description = "The user's key file (default: the staff key in --dir).")
    private @Nullable Path keyFile;

    @Override
    public Integer call() throws IOException {

        try (InputStream in = TextInput.open(file);
                Route orders = exchange.orders();
                ScenarioSender sender = new ScenarioSender(
                        orders.connection(), orders.endpoints(), credentials(), new StandardOutput())) {
            new ScenarioLines(in).forEach(sender::send);
        }
        return Continua.DONE;
    }

    private Credentials credentials() throws IOException {
        return Credentials.read(keyFile == null ? Keys.file(exchange.dir, Exchange.FIRST_USER) : keyFile);
    }
}
