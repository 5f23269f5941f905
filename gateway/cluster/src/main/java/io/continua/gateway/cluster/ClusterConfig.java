package io.continua.gateway.cluster;

import io.continua.gateway.server.Address;
import io.continua.gateway.server.Endpoints;
import io.continua.gateway.server.ServerConfig;
import io.continua.gateway.server.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cluster's settings, checked once. Every member has the same file, and members are numbered from 1.
 *
 * @param members where each listens for the others
 * @param orders each member's {@code orders.udp}
 * @param feeds each member's {@code feed.udp}
 * @param monitors each member's {@code monitor.http}
 * @param timeout how long a silent leader is waited for
 * @param hashInterval how often members compare their state hashes
 * @param others the settings that a single node has too
 */
public record ClusterConfig(
        List<Address> members,
        List<String> orders,
        List<String> feeds,
        List<String> monitors,
        Duration timeout,
        Duration hashInterval,
        Map<String, String> others) {
    public static final String MEMBERS = "cluster.members";

    /** A member uses so many ports, from the one in its address. */
    public static final int PORTS = 5;

    private static final Map<String, String> DEFAULTS = Map.of(
            MEMBERS,
            "",
            "orders.udp",
            "",
            "feed.udp",
            "off",
            "monitor.http",
            "off",
            "cluster.timeout.ms",
            "1000",
            "cluster.hash.seconds",
            "600");

    public static boolean isIn(Map<String, String> settings) {
        return settings.keySet().stream().anyMatch(key -> key.startsWith("cluster."));
    }

    /** It throws an {@link IllegalArgumentException} that names the key at fault. */
    public static ClusterConfig of(Map<String, String> settings) {
        Map<String, String> own = new HashMap<>(DEFAULTS);
        Map<String, String> others = new HashMap<>();
        settings.forEach((key, value) -> {
            if (key.startsWith("cluster.") && !own.containsKey(key)) {
                throw new IllegalArgumentException("unknown setting '" + key
                        + "'; a cluster's own are cluster.members, cluster.timeout.ms and cluster.hash.seconds");
            }
            (own.containsKey(key) ? own : others).put(key, value.strip());
        });
        Settings values = new Settings(own);
        List<Address> members = members(values);
        String feed = values.text("feed.udp");
        return new ClusterConfig(
                members,
                addresses(values, "orders.udp", members.size(), ""),
                feed.startsWith("aeron:udp?") || feed.equalsIgnoreCase("off")
                        ? Collections.nCopies(members.size(), feed)
                        : addresses(values, "feed.udp", members.size(), "; or one multicast channel, or off"),
                values.text("monitor.http").equalsIgnoreCase("off")
                        ? Collections.nCopies(members.size(), "off")
                        : addresses(values, "monitor.http", members.size(), "; or off"),
                Duration.ofMillis(values.number("cluster.timeout.ms", 200, 10_000)),
                Duration.ofSeconds(values.number("cluster.hash.seconds", 1, 86_400)),
                others);
    }

    public int majority() {
        return members.size() / 2 + 1;
    }

    public Address address(int member) {
        return members.get(member - 1);
    }

    Endpoints.Members endpoints() {
        return new Endpoints.Members(orders, inUse(feeds), inUse(monitors));
    }

    /** One member's own settings. */
    public ServerConfig server(Path dir, int member) {
        Map<String, String> settings = new HashMap<>(others);
        settings.put("orders.udp", orders.get(member - 1));
        settings.put("feed.udp", feeds.get(member - 1));
        settings.put("monitor.http", monitors.get(member - 1));
        return ServerConfig.of(dir, settings);
    }

    private static List<String> inUse(List<String> addresses) {
        return addresses.stream()
                .filter(address -> !address.equalsIgnoreCase("off"))
                .distinct()
                .toList();
    }

    private static List<Address> members(Settings values) {
        int count = values.text(MEMBERS).split(",", -1).length;
        if (count != 3 && count != 5) {
            throw values.bad(MEMBERS, "three or five addresses, each host:port, with commas between");
        }
        List<Address> members = addresses(values, MEMBERS, count, "").stream()
                .map(text -> Address.parse(text).orElseThrow())
                .toList();
        long ports = members.stream()
                .flatMap(member -> IntStream.range(0, PORTS).mapToObj(member::plus))
                .flatMap(text -> Address.parse(text).stream())
                .distinct()
                .count();
        if (ports < (long) count * PORTS) {
            throw values.bad(MEMBERS, "such that each member has its port and the next " + (PORTS - 1) + " to itself");
        }
        return members;
    }

    private static List<String> addresses(Settings values, String key, int count, String otherwise) {
        List<String> addresses =
                Stream.of(values.text(key).split(",", -1)).map(String::strip).toList();
        if (addresses.stream().distinct().count() != count
                || addresses.size() != count
                || !addresses.stream().allMatch(text -> Address.parse(text)
                        .filter(address -> address.port() > 0)
                        .isPresent())) {
            throw values.bad(key, "a host:port for each of the " + count + " members, with commas between" + otherwise);
        }
        return addresses;
    }
}
