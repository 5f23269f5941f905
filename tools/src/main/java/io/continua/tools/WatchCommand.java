package io.continua.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeException;
import io.continua.gateway.client.MarketData;
import io.continua.schemas.Contracts;
import io.continua.schemas.Directory;
import io.continua.schemas.Units;
import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.Route;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "watch",
        description =
                "Shows market data: each trade, and each change to a best bid or ask. Quantities are MW, and prices EUR/MWh.")
final class WatchCommand implements Callable<Integer> {
    private static final long CONNECT_TIMEOUT_NS = TimeUnit.SECONDS.toNanos(10);

    @Mixin
    private ExchangeOptions exchange = new ExchangeOptions();

    @Option(
            names = "--zone",
            paramLabel = "CODE",
            defaultValue = "NORD",
            description = "The zone whose XBID books to show (default: ${DEFAULT-VALUE}).")
    private String zoneCode;

    @Option(
            names = "--contract",
            paramLabel = "NAME",
            description = "Show only this contract, with the depth of its book.")
    private @Nullable String contractName;

    @Option(names = "--seconds", paramLabel = "N", description = "Stop after this long.")
    private @Nullable Integer seconds;

    @Override
    public Integer call() throws IOException {
        int contract = contractName == null ? Contracts.NONE : Contracts.parse(contractName);
        if (contractName != null && contract == Contracts.NONE) {
            throw new BadInputException("--contract names no contract: " + BadInputException.quote(contractName));
        }

        MarketPrinter printer = new MarketPrinter(contract);
        try (Route feed = exchange.feed();
                MarketData market = new MarketData(feed.connection(), feed.endpoints(), printer)) {
            follow(market, printer, feed.endpoints().get(0));
        }
        return Continua.DONE;
    }

    private void follow(MarketData market, MarketPrinter printer, Endpoint feed) throws IOException {
        Writer out = new OutputStreamWriter(new StandardOutput(), UTF_8);
        IdleStrategy idle = new SleepingMillisIdleStrategy(1);
        long start = System.nanoTime();
        long lastInSync = start;
        while (seconds == null || System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds)) {
            idle.idle(market.poll());
            if (market.isInSync()) {
                lastInSync = System.nanoTime();
                printer.showBooks(market, zone(market));
            } else if (System.nanoTime() - lastInSync > CONNECT_TIMEOUT_NS) {
                throw new ExchangeException("no market data comes on " + feed.channel());
            }
            printer.writeTo(out);
        }
    }

    private int zone(MarketData market) {
        Directory.Names zones = market.directory().zones();
        if (zones.id(zoneCode) == Units.NO_ID && !zones.codes().isEmpty()) {
            throw new BadInputException("--zone must be one of " + String.join(", ", zones.codes()));
        }
        return zones.id(zoneCode);
    }
}
