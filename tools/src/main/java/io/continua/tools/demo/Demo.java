package io.continua.tools.demo;

import io.continua.engine.calendar.Holidays;
import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.server.Address;
import io.continua.gateway.server.Exchange;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.type.CalendarId;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import io.continua.tools.Figures;
import io.continua.tools.console.WebConsole;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.Route;
import io.continua.tools.scenario.ScenarioLines;
import io.continua.tools.scenario.ScenarioSender;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;

/** Starts an exchange, lets simulated firms trade on it, and checks that its journal replays to the same state. */
public final class Demo {
    /** How the firms reach the exchange. */
    public enum Transport {
        IPC,
        UDP
    }

    private static final LocalTime OPENING = LocalTime.of(16, 0);
    private static final int OVERSIZE_KW = 999_000;
    private static final int FILLING_PER_SECOND = 5_000;

    private final Path dir;
    private final Transport transport;
    private final int nodes;
    private final PrintStream out;

    /** The exchange's own clock is set to an afternoon on which all three markets are open. */
    private final ZonedDateTime start = openDay().atTime(OPENING).atZone(Times.ITALY);

    public Demo(Path dir, Transport transport, int nodes, PrintStream out) {
        this.nodes = nodes;
        this.dir = dir;
        this.transport = transport;
        this.out = out;
    }

    /** Returns whether the journals bore out all that the firms were told. */
    public boolean run(Duration duration, boolean withConsole) throws IOException {
        long startNs = Units.nanos(start.toInstant());
        Narrator narrator = new Narrator(out, !withConsole);
        try (Site site =
                nodes == 1 ? new SingleSite(dir, transport, startNs, out) : new ClusterSite(dir, nodes, startNs, out)) {
            // Only the short demo measures latency, so only that is worth a busy core.
            TradingFloor floor = new TradingFloor(
                    site.connection(),
                    site.feeds(),
                    narrator,
                    withConsole ? new SleepingMillisIdleStrategy(1) : new BackoffIdleStrategy(100, 100, 1_000, 20_000));
            try (floor) {
                floor.await("join the feed", floor.market::isInSync);
                Programme programme =
                        withConsole ? Programme.whole(floor.market) : Programme.brief(start.toLocalDate());
                admit(
                        site,
                        floor,
                        Firm.ALL.stream().map(firm -> firm.admission(programme)).collect(Collectors.joining())
                                + programme.controlPrices()
                                + (withConsole ? Guest.admission(start.toLocalDate(), programme) : ""));
                logOnFirms(site, floor, programme);
                if (withConsole) {
                    serveConsole(site, floor, programme, duration);
                    narrator.showTotals();
                } else {
                    out.printf("%nSome of their trades, from the anonymous feed:%n");
                    trade(site, floor, programme, duration);
                    narrator.showTotals();
                    narrator.showCongestion(floor.market, programme.in(MarketId.XBID));
                    showRefusal(floor, programme.contracts().get(0));
                    narrator.showLatencies(floor.latencies, site.path());
                }
            }
            return site.stopAndCheck(floor.traders);
        }
    }

    /** Today or soon after. MTE closes early on a day near each month's end. */
    private static LocalDate openDay() {
        Holidays holidays = new Holidays();
        return Stream.iterate(LocalDate.now(Times.ITALY), day -> day.plusDays(1))
                .filter(day -> day.getDayOfMonth() < 24
                        && holidays.isOpen(CalendarId.WORKING, (int) day.toEpochDay())
                        && holidays.isOpen(CalendarId.MTE, (int) day.toEpochDay()))
                .findFirst()
                .orElseThrow();
    }

    private static void admit(Site site, TradingFloor floor, String commands) throws IOException {
        try (ScenarioSender sender = new ScenarioSender(
                site.connection(), site.gateways(), site.key(Exchange.FIRST_USER), OutputStream.nullOutputStream())) {
            ScenarioLines.of(commands).forEach((line, command) -> {
                sender.send(line, command);
                floor.poll();
            });
        }
    }

    private void logOnFirms(Site site, TradingFloor floor, Programme programme) throws IOException {
        for (Firm firm : Firm.ALL) {
            Credentials key = site.key(firm.code());
            floor.traders.add(new SimulatedTrader(
                    firm,
                    programme,
                    floor.latencies,
                    listener -> ExchangeClient.logOn(
                            site.connection(), site.gateways(), key, ClientOptions.DEFAULT, listener)));
        }
        out.printf(
                "Continua is open, with its clock set to %s in Italy.%n",
                start.format(DateTimeFormatter.ofPattern("HH:mm 'on' EEEE d MMMM", Locale.ENGLISH)));
        out.printf(
                "%d simulated firms are logged on over %s: %s.%n",
                Firm.ALL.size(),
                transport,
                Firm.ALL.stream()
                        .map(firm -> firm.code() + " in " + firm.zone())
                        .collect(Collectors.joining(", ")));
    }

    private void serveConsole(Site site, TradingFloor floor, Programme programme, Duration duration)
            throws IOException {
        floor.trade(Duration.ofSeconds(2), FILLING_PER_SECOND);
        try (WebConsole console = new WebConsole(
                new Address("127.0.0.1", 0),
                null,
                new WebConsole.Upstream(
                        new Route(site.connection(), site.gateways()),
                        new Route(site.connection(), site.feeds()),
                        site.monitors()))) {
            out.printf("%nConsole:  %s%n", console.url());
            out.println("Log on with a user and its key:");
            out.print("  trader: " + site.key(Guest.USER).fileText());
            out.print("  staff:  " + site.key(Exchange.FIRST_USER).fileText());
            out.printf("Metrics:  http://%s/metrics%n", site.monitors().get(0));
            out.printf(
                    "It runs until %s on its own clock, or until Ctrl-C.%n",
                    start.plus(duration).toLocalTime());
            trade(site, floor, programme, duration);
        }
    }

    private static void trade(Site site, TradingFloor floor, Programme programme, Duration duration) {
        floor.trade(duration.dividedBy(2), programme.commandsPerSecond());
        site.midway(floor);
        floor.latencies.reset();
        floor.trade(duration.dividedBy(2), programme.commandsPerSecond());
    }

    private void showRefusal(TradingFloor floor, int contract) {
        Firm firm = Firm.ALL.get(Firm.ALL.size() - 1);
        SimulatedTrader trader = floor.traders.get(Firm.ALL.size() - 1);

        floor.await("send an order", () -> trader.oversell(contract, OVERSIZE_KW));
        floor.awaitAnswers();
        Reason reason = trader.lastRefusal();
        out.printf(
                "%n%s offers %s MW of %s, from a unit with an 800 MW margin:%n  %s%n",
                firm.code(),
                Figures.mw(OVERSIZE_KW),
                Contracts.name(contract),
                reason == null ? "accepted" : "refused, " + reason + ": " + Layouts.explain(reason));
    }
}
