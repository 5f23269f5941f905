package io.continua.gateway.server;

import io.continua.gateway.client.ExchangeException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * Where a running exchange can be reached. It keeps them in a file in its folder, for the tools on its machine.
 *
 * @param orders {@code host:port}, or empty
 * @param feed {@code host:port} for unicast, an Aeron channel for multicast, or empty
 * @param monitor {@code host:port} for metrics and health, or empty
 */
public record Endpoints(Path aeronDir, String orders, String feed, String monitor, Members members) {
    private static final String FILE = "endpoints";

    /** Those of every member of its cluster. A list is empty for a single node, and for what is off. */
    public record Members(List<String> orders, List<String> feeds, List<String> monitors) {
        static final Members NONE = new Members(List.of(), List.of(), List.of());
    }

    public static Endpoints read(Path dir) throws IOException {
        Path file = dir.resolve(FILE);
        if (!Files.exists(file)) {
            throw new ExchangeException("no exchange is running in " + dir);
        }
        Properties values = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        }
        return new Endpoints(
                Path.of(values.getProperty("aeron.dir", "")),
                values.getProperty("orders.udp", ""),
                values.getProperty("feed.udp", ""),
                values.getProperty("monitor.http", ""),
                new Members(
                        list(values, "members.orders"),
                        list(values, "members.feeds"),
                        list(values, "members.monitors")));
    }

    void write(Path dir) throws IOException {
        Properties values = new Properties();
        values.putAll(Map.of(
                "aeron.dir",
                aeronDir.toString(),
                "orders.udp",
                orders,
                "feed.udp",
                feed,
                "monitor.http",
                monitor,
                "members.orders",
                String.join(",", members.orders()),
                "members.feeds",
                String.join(",", members.feeds()),
                "members.monitors",
                String.join(",", members.monitors())));
        Path temporary = dir.resolve(FILE + ".tmp");
        try (Writer out = Files.newBufferedWriter(temporary)) {
            values.store(out, "Written by the running exchange");
        }
        Files.move(temporary, dir.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    }

    static void remove(Path dir) throws IOException {
        Files.deleteIfExists(dir.resolve(FILE));
    }

    private static List<String> list(Properties values, String key) {
        return Stream.of(values.getProperty(key, "").split(",", -1))
                .filter(address -> !address.isEmpty())
                .toList();
    }
}
