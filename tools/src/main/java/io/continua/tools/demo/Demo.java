package io.continua.tools.demo;

import io.continua.engine.calendar.Holidays;
import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.server.Exchange;
import io.continua.schemas.ContractKind;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.type.CalendarId;
import io.continua.schemas.type.Reason;
import io.continua.tools.Figures;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.ScenarioLines;
import io.continua.tools.scenario.ScenarioSender;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starts an exchange, lets simulated firms trade on it, and checks that its journal replays to the same state. */
public final class Demo {
    /** How the firms reach the exchange. */
    public enum Transport {
        IPC,
        UDP
    }

    private static final LocalTime OPENING = LocalTime.of(16, 0);
    private static final int OVERSIZE_KW = 999_000;

    private final Path dir;
    private final Transport transport;
    private final int nodes;
    private final PrintStream out;
    private final Narrator narrator;

    /** The exchange's own clock is set to an afternoon on which all three markets are open. */
    private final ZonedDateTime start = openDay().atTime(OPENING).atZone(Times.ITALY);

    public Demo(Path dir, Transport transport, int nodes, PrintStream out) {
        this.nodes = nodes;
        this.dir = dir;
        this.transport = transport;
        this.out = out;
        this.narrator = new Narrator(out);
    }

    /** Returns whether the journals bore out all that the firms were told. */
    public boolean run(Duration duration) throws IOException {
        long startNs = Units.nanos(start.toInstant());
        try (Site site =
                nodes == 1 ? new SingleSite(dir, transport, startNs, out) : new ClusterSite(dir, nodes, startNs, out)) {
            admitFirms(site);
            TradingFloor floor = new TradingFloor(site.connection(), site.feeds(), narrator);
            try (floor) {
                for (Firm firm : Firm.ALL) {
                    Credentials key = site.key(firm.code());
                    floor.traders.add(new SimulatedTrader(
                            firm,
                            Stream.concat(contracts().stream(), Stream.of(daily(), forward()))
                                    .toList(),
                            floor.latencies,
                            listener -> ExchangeClient.logOn(
                                    site.connection(), site.gateways(), key, ClientOptions.DEFAULT, listener)));
                }
                trade(site, floor, duration);
            }
            return site.stopAndCheck(floor.traders);
        }
    }

    /** Tomorrow's evening peak: two hours and their quarter-hours. */
    private List<Integer> contracts() {
        int tomorrow = (int) start.toLocalDate().toEpochDay() + 1;
        return Stream.concat(
                        IntStream.rangeClosed(73, 80).mapToObj(period -> Contracts.quarterHour(tomorrow, period)),
                        Stream.of(Contracts.hour(tomorrow, 19), Contracts.hour(tomorrow, 20)))
                .toList();
    }

    private int daily() {
        return Contracts.of(
                ContractKind.BASE_DAY_FULL, (int) start.toLocalDate().toEpochDay() + 2, 0);
    }

    private int forward() {
        return Contracts.forward(false, 1, YearMonth.from(start).plusMonths(2));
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

    private void admitFirms(Site site) throws IOException {
        String commands = Firm.ALL.stream()
                        .map(firm -> firm.admission(LocalDate.ofEpochDay(Contracts.day(daily()))))
                        .collect(Collectors.joining())
                + "{\"cmd\":\"controlPrice\",\"contract\":\"" + Contracts.name(forward()) + "\",\"price\":110}";
        try (ScenarioSender sender = new ScenarioSender(
                site.connection(), site.gateways(), site.key(Exchange.FIRST_USER), OutputStream.nullOutputStream())) {
            ScenarioLines.of(commands).forEach(sender::send);
        }
    }

    private void trade(Site site, TradingFloor floor, Duration duration) {
        floor.await("join the feed", floor.market::isInSync);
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
        out.printf("%nSome of their trades, from the anonymous feed:%n");
        floor.trade(duration.dividedBy(2));
        site.midway(floor);
        floor.latencies.reset();
        floor.trade(duration.dividedBy(2));
        narrator.showTotals();
        narrator.showCongestion(floor.market, contracts());
        showRefusal(floor);
        narrator.showLatencies(floor.latencies, site.path());
    }

    private void showRefusal(TradingFloor floor) {
        Firm firm = Firm.ALL.get(Firm.ALL.size() - 1);
        SimulatedTrader trader = floor.traders.get(Firm.ALL.size() - 1);
        int contract = contracts().get(0);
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
