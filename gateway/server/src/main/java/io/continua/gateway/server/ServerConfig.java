package io.continua.gateway.server;

import io.continua.gateway.server.session.GatewayAgent;
import io.continua.gateway.server.session.Limits;
import io.continua.journal.Durability;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.YieldingIdleStrategy;

/**
 * A server's settings, checked once.
 *
 * @param ordersAddress {@code host:port} for order entry over UDP, or empty for none; port 0 takes a free one
 * @param feedChannel the Aeron channel for market data over UDP, or empty for none
 * @param monitorAddress {@code host:port} for metrics and health, or empty for none
 * @param feedDepth how many price levels of each side the feed shows
 */
public record ServerConfig(
        Path dir,
        Durability durability,
        Profile profile,
        Idle idle,
        String ordersAddress,
        String feedChannel,
        String monitorAddress,
        int feedDepth,
        long segmentBytes,
        long diskReserveBytes,
        Duration snapshotInterval,
        Limits limits) {

    private static final SortedMap<String, String> DEFAULTS = new TreeMap<>(Map.ofEntries(
            Map.entry("durability", "disk"),
            Map.entry("profile", "compact"),
            Map.entry("idle", "backoff"),
            Map.entry("orders.udp", "127.0.0.1:20121"),
            Map.entry("feed.udp", "127.0.0.1:20122"),
            Map.entry("feed.depth", "50"),
            Map.entry("monitor.http", "127.0.0.1:20123"),
            Map.entry("journal.segment.mib", "256"),
            Map.entry("disk.reserve.mib", "256"),
            Map.entry("snapshot.seconds", "3600"),
            Map.entry("operator.messages.per.second", "20000"),
            Map.entry("operator.sessions", "50"),
            Map.entry("session.backlog.mib", "8"),
            Map.entry("session.silence.seconds", "5")));

    /** The tag makes both of the feed's streams share one port, even when that is chosen by the system. */
    private static final String UNICAST_FEED = "aeron:udp?tags=1|control-mode=dynamic|control=";

    private static final int MAX_FEED_DEPTH = 1_000;
    private static final int MAX_SEGMENT_MIB = 4_096;

    /** How the stages share threads. */
    public enum Profile {
        /** For two cores: gateway, engine and journal take turns on one thread. */
        COMPACT,
        /** A thread for each stage. */
        DEDICATED
    }

    /** What a thread does when it has no work. */
    public enum Idle {
        /** Sleeps at once, for up to a millisecond: for fewer cores than there are threads. */
        SLEEP,
        /** Spins and yields for a moment, and then sleeps for up to a millisecond. */
        BACKOFF,
        /** Offers its core to other threads, and never sleeps. */
        YIELD,
        /** Keeps its core. */
        SPIN;

        public IdleStrategy strategy() {
            return switch (this) {
                case SLEEP -> new BackoffIdleStrategy(0, 0, 100_000, 1_000_000);
                case BACKOFF -> new BackoffIdleStrategy(200, 400, 1_000, 1_000_000);
                case YIELD -> new YieldingIdleStrategy();
                case SPIN -> new BusySpinIdleStrategy();
            };
        }
    }

    /** The defaults, changed by these settings; or an {@link IllegalArgumentException} that names the key at fault. */
    public static ServerConfig of(Path dir, Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(DEFAULTS);
        settings.forEach((key, value) -> {
            if (all.put(key, value.strip()) == null) {
                throw new IllegalArgumentException(
                        "unknown setting '" + key + "'; the settings are " + String.join(", ", DEFAULTS.keySet()));
            }
        });
        Settings values = new Settings(all);
        String feed = values.text("feed.udp");
        return new ServerConfig(
                dir,
                values.choice("durability", Durability.class),
                values.choice("profile", Profile.class),
                values.choice("idle", Idle.class),
                values.address("orders.udp"),
                feed.startsWith("aeron:udp?") ? feed : unicastFeed(values.address("feed.udp")),
                values.address("monitor.http"),
                values.number("feed.depth", 1, MAX_FEED_DEPTH),
                (long) values.number("journal.segment.mib", 1, MAX_SEGMENT_MIB) << 20,
                (long) values.number("disk.reserve.mib", 0, Integer.MAX_VALUE) << 20,
                Duration.ofSeconds(values.number("snapshot.seconds", 0, Integer.MAX_VALUE)),
                new Limits(
                        values.number("operator.messages.per.second", 1, 1_000_000_000),
                        values.number("operator.sessions", 1, GatewayAgent.MAX_SESSIONS),
                        values.number("session.backlog.mib", 1, 1_024) << 20,
                        Duration.ofSeconds(values.number("session.silence.seconds", 1, 3_600))));
    }

    /** {@code feed.udp} as it was written. */
    String feedSetting() {
        return feedChannel.replace(UNICAST_FEED, "");
    }

    private static String unicastFeed(String address) {
        return address.isEmpty() ? "" : UNICAST_FEED + address;
    }
}
