package io.continua.tools.demo;

import io.continua.engine.Engine;
import io.continua.engine.calendar.Holidays;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.server.ExchangeServer;
import io.continua.gateway.server.ServerConfig;
import io.continua.gateway.server.session.Keys;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.journal.Replay;
import io.continua.schemas.ContractKind;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.type.CalendarId;
import io.continua.schemas.type.Reason;
import io.continua.tools.Figures;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.Italy;
import io.continua.tools.scenario.ScenarioLines;
import io.continua.tools.scenario.ScenarioSender;
import io.continua.tools.scenario.ShiftedClock;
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
import java.util.Map;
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
    private final PrintStream out;
    private final Narrator narrator;

    /** The exchange's own clock is set to an afternoon on which all three markets are open. */
    private final ZonedDateTime start = openDay().atTime(OPENING).atZone(Times.ITALY);

    public Demo(Path dir, Transport transport, PrintStream out) {
        this.dir = dir;
        this.transport = transport;
        this.out = out;
        this.narrator = new Narrator(out);
    }

    /** Returns whether the replay gave the same state. */
    public boolean run(Duration duration) throws IOException {
        ServerConfig config = ServerConfig.of(dir, Map.of("orders.udp", "127.0.0.1:0", "feed.udp", "127.0.0.1:0"));
        ExchangeServer server =
                new ExchangeServer(config, new ShiftedClock(Units.nanos(start.toInstant())), Italy::setUp);
        try (server;
                Connection connection = transport == Transport.IPC
                        ? Connection.ipc(server.endpoints().aeronDir())
                        : Connection.udp()) {
            Endpoint orders = transport == Transport.IPC
                    ? Endpoint.IPC
                    : Endpoint.orders(server.endpoints().orders());
            Endpoint feed = transport == Transport.IPC
                    ? Endpoint.IPC
                    : Endpoint.feed(server.endpoints().feed());
            admitFirms(connection, orders);
            try (TradingFloor floor = new TradingFloor(connection, feed, narrator)) {
                for (Firm firm : Firm.ALL) {
                    Credentials key = Credentials.read(Keys.file(dir, firm.code()));
                    floor.traders.add(new SimulatedTrader(
                            firm,
                            Stream.concat(contracts().stream(), Stream.of(daily(), forward()))
                                    .toList(),
                            floor.latencies,
                            listener -> ExchangeClient.logOn(connection, orders, key, listener)));
                }
                trade(floor, duration);
            }
        }
        return replaysTo(server.stoppedEngine().stateHash());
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

    private void admitFirms(Connection connection, Endpoint orders) throws IOException {
        String commands = Firm.ALL.stream()
                        .map(firm -> firm.admission(LocalDate.ofEpochDay(Contracts.day(daily()))))
                        .collect(Collectors.joining())
                + "{\"cmd\":\"controlPrice\",\"contract\":\"" + Contracts.name(forward()) + "\",\"price\":110}";
        Credentials staff = Credentials.read(Keys.file(dir, ExchangeServer.FIRST_USER));
        try (ScenarioSender sender =
                new ScenarioSender(connection, List.of(orders), staff, OutputStream.nullOutputStream())) {
            ScenarioLines.of(commands).forEach(sender::send);
        }
    }

    private void trade(TradingFloor floor, Duration duration) {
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
        floor.trade(duration.dividedBy(3));
        floor.latencies.reset();
        floor.trade(duration.minus(duration.dividedBy(3)));
        narrator.showTotals();
        narrator.showCongestion(floor.market, contracts());
        showRefusal(floor);
        narrator.showLatencies(floor.latencies, "over " + transport + " and synced to disk");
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

    private boolean replaysTo(String liveHash) throws IOException {
        Engine engine = new Engine();
        try (JournalReader journal = new JournalReader(new JournalFolder(dir))) {
            Replay.toEnd(journal, engine);
            boolean same = engine.stateHash().equals(liveHash);
            out.printf(
                    Locale.ROOT,
                    "%nReplayed the journal's %,d commands in a new engine; every event is the same, byte for byte.%n",
                    journal.sequence());
            out.println("  live state     " + liveHash);
            out.println("  replayed state " + engine.stateHash());
            out.println(same ? "The replay matches." : "The replay does NOT match.");
            return same;
        }
    }
}
