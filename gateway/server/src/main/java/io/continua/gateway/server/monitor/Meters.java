package io.continua.gateway.server.monitor;

import io.continua.gateway.server.ring.Intake;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/** What the busy threads count. Each counter has one writer, which only ever stores it; any thread may read. */
public final class Meters {
    /** Latency bucket N ends at 2 to the power of this plus N nanoseconds: from a microsecond to eight seconds. */
    private static final int FIRST_BUCKET_BITS = 10;

    static final int BUCKETS = 25;

    // The gateway's thread writes these.
    final AtomicLongArray refusedByGateway = new AtomicLongArray(Reason.values().length);
    final AtomicLongArray latencies = new AtomicLongArray(BUCKETS);
    final AtomicLong latencySumNs = new AtomicLong();
    final AtomicLong sequence = new AtomicLong();
    volatile long pulseNs = System.nanoTime();
    volatile Intake.Standing standing = Intake.Standing.UNDECIDED;
    volatile int sessions;

    // The feed's thread writes these.
    final AtomicLongArray refusedByMarket = new AtomicLongArray(Reason.values().length);
    final AtomicLongArray trades = new AtomicLongArray(MarketId.values().length);

    private final RejectedDecoder rejected = new RejectedDecoder();
    private final TradeDecoder trade = new TradeDecoder();

    static double bucketEndSeconds(int bucket) {
        return bucket == BUCKETS - 1 ? Double.POSITIVE_INFINITY : (1L << (FIRST_BUCKET_BITS + bucket)) / 1e9;
    }

    @SuppressWarnings("EnumOrdinal") // It never leaves the process.
    static int index(Enum<?> value) {
        return value.ordinal();
    }

    /** The gateway shows that it is running, a few times a second. */
    public void pulse(long nowNs, Intake.Standing intake, int loggedOn) {
        pulseNs = nowNs;
        standing = intake;
        sessions = loggedOn;
    }

    public void refused(Reason reason) {
        add(refusedByGateway, index(reason), 1);
    }

    public void reported(long lastSequence) {
        sequence.lazySet(lastSequence);
    }

    /** So many commands have been reported, at most this long after they were taken. */
    public void took(int commands, long ns) {
        add(
                latencies,
                Math.min(BUCKETS - 1, Long.SIZE - Long.numberOfLeadingZeros(ns >>> FIRST_BUCKET_BITS)),
                commands);
        latencySumNs.lazySet(latencySumNs.get() + commands * ns);
    }

    /** Counts a committed event, on the feed's thread. */
    public void count(MessageCursor event) {
        if (event.templateId() == TradeDecoder.TEMPLATE_ID) {
            add(trades, index(Contracts.market(event.as(trade).contract())), 1);
        } else if (event.templateId() == RejectedDecoder.TEMPLATE_ID) {
            add(refusedByMarket, index(event.as(rejected).reason()), 1);
        }
    }

    private static void add(AtomicLongArray counts, int index, long amount) {
        counts.lazySet(index, counts.get(index) + amount);
    }
}
