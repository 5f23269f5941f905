package io.continua.gateway.server.feed;

import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.continua.engine.book.Prefetcher;
import io.continua.gateway.client.Streams;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.Agent;

/** Follows the committed events, and publishes market data in the time that this leaves. */
public final class FeedAgent implements Agent {
    private static final long HEARTBEAT_NS = TimeUnit.MILLISECONDS.toNanos(250);

    /** After working books out for some time, it leaves them for this many times as long, which conflates them. */
    private static final int REST_RATIO = 9;

    /** Rest that was not needed is saved up to this, so that a burst of changes goes out at once. */
    private static final long SAVED_REST_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private final FeedStream liveStream = new FeedStream();
    private final FeedStream snapshotStream = new FeedStream();
    private final LiveFeed live;
    private final SnapshotFeed snapshots;
    private final MessageCursor event = new MessageCursor();
    private final MessageCursor ahead = new MessageCursor();
    private final FeedTap tap;
    private long time;
    private long restUntilNs = System.nanoTime();
    private long nextHeartbeatNs = System.nanoTime();

    public FeedAgent(FeedTap tap, int depth, long engineTime) {
        this.tap = tap;
        this.live = new LiveFeed(liveStream, depth);
        this.snapshots = new SnapshotFeed(snapshotStream, live);
        this.time = engineTime;
    }

    /** Publishes on a channel too, and returns the live stream's publication. Call it before the agent starts. */
    public ExclusivePublication publishOn(Aeron aeron, String channel) {
        snapshotStream.add(aeron, channel, Streams.FEED_SNAPSHOTS);
        return liveStream.add(aeron, channel, Streams.FEED);
    }

    /** Takes in a part of the engine's saved state. Call it before the agent starts. */
    public void learn(MessageCursor saved) {
        live.onEvent(saved);
    }

    @Override
    public String roleName() {
        return "feed";
    }

    @Override
    public int doWork() {
        return follow() + publish();
    }

    private int follow() {
        MessageBuffer events = tap.take();
        if (events == null) {
            return 0;
        }
        time = tap.time();
        for (event.over(events); event.hasNext(); ) {
            live.lookAhead(ahead.from(event));
            for (int i = 0; i < Prefetcher.BATCH && event.next(); i++) {
                live.onEvent(event);
            }
        }
        tap.giveBack();
        return 1;
    }

    private int publish() {
        int work = liveStream.drain() + snapshotStream.drain();
        long nowNs = System.nanoTime();
        if (nowNs - nextHeartbeatNs >= 0) {
            nextHeartbeatNs = nowNs + HEARTBEAT_NS;
            live.heartbeat(time);
        }
        if (nowNs - restUntilNs < 0) {
            return work;
        }
        work += live.publishNext(time) ? 1 : 0;
        work += snapshots.publishNext(nowNs, time) ? 1 : 0;
        long spentNs = System.nanoTime() - nowNs;
        restUntilNs = nowNs - Math.min(SAVED_REST_NS, nowNs - restUntilNs) + (1 + REST_RATIO) * spentNs;
        return work;
    }
}
