package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import io.continua.gateway.client.PriceLevels;
import io.continua.gateway.client.ZoneBook;
import io.continua.schemas.Contracts;
import io.continua.schemas.Sides;
import io.continua.schemas.type.Side;
import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An exchange and two subscribers, each in a network namespace of its own, joined by a bridge. One subscriber loses 5% of
 * what comes in, and the other joins late. It must be started in a new namespace, and fails by its exit status.
 */
final class MulticastRun {
    private static final String GROUP = "aeron:udp?endpoint=239.255.77.1:20200|ttl=1|interface=10.77.0.";
    private static final List<Integer> CONTRACTS =
            List.of(LiveExchange.CONTRACT, Contracts.parse("20261222-H12"), Contracts.parse("20261222-H20"));

    private MulticastRun() {}

    public static void main(String[] args) throws Exception {
        if (args.length > 1) {
            subscribe(Path.of(args[0]), args[1]);
            return;
        }
        Path dir = Path.of(args[0]);
        Hub hub = new Hub();
        List<String> lossy = hub.addHost(
                2,
                "nft 'add table ip loss; add chain ip loss in { type filter hook prerouting priority 0; }; add rule ip loss in numgen random mod 100 < 5 counter drop'");
        List<Process> subscribers = new ArrayList<>();
        try (LiveExchange exchange = new LiveExchange(dir, Map.of("feed.udp", GROUP + 1, "feed.depth", "1000"))) {
            List<TestClient> firms = List.of(exchange.logOn("A"), exchange.logOn("B"));
            SplittableRandom random = new SplittableRandom(7);
            subscribers.add(join(dir, 2, lossy));
            LiveExchange.await("the first to join", () -> trade(firms, random) && Files.exists(dir.resolve("2.books")));
            IntStream.range(0, 1_000).forEach(i -> trade(firms, random));
            subscribers.add(join(dir, 3, hub.addHost(3, "true")));
            LiveExchange.await(
                    "the second to join", () -> trade(firms, random) && Files.exists(dir.resolve("3.books")));
            IntStream.range(0, 1_000).forEach(i -> trade(firms, random));
            String books = engineBooks(exchange);
            assertThat(books.length()).isGreaterThan(5_000);
            for (String host : List.of("2", "3")) {
                LiveExchange.await(
                        "subscriber " + host + " to have the engine's books",
                        () -> books.equals(read(dir.resolve(host + ".books"))));
            }
            assertThat(Hub.shell(lossy, "nft list ruleset")).containsPattern("counter packets [1-9]");
        } finally {
            subscribers.forEach(Process::destroy);
        }
    }

    private static boolean trade(List<TestClient> firms, SplittableRandom random) {
        for (TestClient firm : firms) {
            Side side = Sides.of(random.nextInt(2));
            int price = 10_000 + Sides.sign(side) * random.nextInt(-10, 100);
            long id = random.nextInt(1, 200);
            if (random.nextInt(3) == 0) {
                firm.writer.cancel(id);
            } else {
                firm.writer.order(
                        id,
                        CONTRACTS.get(random.nextInt(CONTRACTS.size())),
                        firm.unit(),
                        side,
                        100 * random.nextInt(1, 100),
                        price);
            }
            firm.ask(firm.writer.command());
        }
        return true;
    }

    private static String engineBooks(LiveExchange exchange) throws IOException {
        StringBuilder books = new StringBuilder();
        Set<String> zones =
                new TreeSet<>(exchange.logOn("A").client.directory().zones().codes());
        for (int contract : CONTRACTS) {
            String questions = zones.stream()
                    .map(zone -> "book contract=" + Contracts.name(contract) + " zone=" + zone + "\n")
                    .collect(Collectors.joining());
            for (String answer : exchange.send("staff", questions)) {
                for (String side : List.of("bids", "asks")) {
                    Scenarios.parse(answer).get(side).forEach(level -> books.append(level.get(0)
                                    .decimalValue()
                                    .movePointRight(2)
                                    .longValue())
                            .append('x')
                            .append(level.get(1)
                                    .decimalValue()
                                    .movePointRight(3)
                                    .longValue())
                            .append(' '));
                    books.append('\n');
                }
            }
        }
        return books.toString();
    }

    private static Process join(Path dir, int number, List<String> host) throws IOException {
        return new ProcessBuilder(Hub.on(
                        host,
                        Cli.java(List.of(), MulticastRun.class, dir, number).command()))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** Keeps a file with its books up to date, for a few minutes at most. */
    private static void subscribe(Path dir, String host) throws IOException {
        try (Connection connection = Connection.udp();
                MarketData market = new MarketData(connection, Endpoint.feed(GROUP + host), new MarketListener() {})) {
            String written = "";
            for (long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(3); System.nanoTime() - end < 0; ) {
                if (market.poll() == 0) {
                    String books = market.isInSync() ? books(market) : written;
                    if (!books.equals(written)) {
                        Files.writeString(dir.resolve(host + ".books"), books);
                        written = books;
                    }
                    LockSupport.parkNanos(5_000_000);
                }
            }
        }
    }

    private static String books(MarketData market) {
        StringBuilder books = new StringBuilder();
        for (int contract : CONTRACTS) {
            for (String zone : new TreeSet<>(market.directory().zones().codes())) {
                ZoneBook book = market.contract(contract)
                        .book(market.directory().zones().id(zone));
                for (PriceLevels side : List.of(book.bids(), book.asks())) {
                    IntStream.range(0, side.size()).forEach(level -> books.append(side.price(level))
                            .append('x')
                            .append(side.quantity(level))
                            .append(' '));
                    books.append('\n');
                }
            }
        }
        return books.toString();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
