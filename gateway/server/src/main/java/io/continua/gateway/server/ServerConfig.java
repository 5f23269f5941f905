package io.continua.gateway.server;

import io.continua.journal.Durability;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/**
 * A server's settings, checked once.
 *
 * @param ordersAddress {@code host:port} for order entry over UDP, or empty for none; port 0 takes a free one
 * @param feedChannel the Aeron channel for market data over UDP, or empty for none
 * @param feedDepth how many price levels of each side the feed shows
 */
public record ServerConfig(
        Path dir,
        Durability durability,
        Profile profile,
        Idle idle,
        String ordersAddress,
        String feedChannel,
        int feedDepth,
        long segmentBytes) {

    private static final SortedMap<String, String> DEFAULTS = new TreeMap<>(Map.of(
            "durability", "disk",
            "profile", "compact",
            "idle", "backoff",
            "orders.udp", "127.0.0.1:20121",
            "feed.udp", "127.0.0.1:20122",
            "feed.depth", "50",
            "journal.segment.mib", "256"));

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
        BACKOFF,
        SPIN;

        IdleStrategy strategy() {
            return this == SPIN ? new BusySpinIdleStrategy() : new BackoffIdleStrategy(200, 400, 1_000, 1_000_000);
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
                values.number("feed.depth", 1, MAX_FEED_DEPTH),
                (long) values.number("journal.segment.mib", 1, MAX_SEGMENT_MIB) << 20);
    }

    private static String unicastFeed(String address) {
        // The tag makes both of the feed's streams share one port, even when that is chosen by the system.
        return address.isEmpty() ? "" : "aeron:udp?tags=1|control-mode=dynamic|control=" + address;
    }
}
