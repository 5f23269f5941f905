package io.continua.gateway.server.feed;

import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.continua.gateway.client.Streams;
import io.continua.gateway.server.ring.Ring;
import io.continua.gateway.server.ring.Slot;
import io.continua.gateway.server.ring.Stage;
import io.continua.schemas.MessageCursor;
import java.util.concurrent.TimeUnit;

/** Follows the committed events, and publishes market data in the time that this leaves. */
public final class FeedAgent extends Stage {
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
    private long time;
    private long restUntilNs = System.nanoTime();
    private long nextHeartbeatNs = System.nanoTime();

    public FeedAgent(Ring ring, int depth, long engineTime) {
        super("feed", ring.committedCommands());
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
    protected void onSlot(Slot slot, long position) {
        time = slot.time();
        for (event.over(slot.events()); event.next(); ) {
            live.onEvent(event);
        }
    }

    @Override
    protected int afterPoll(long lastPosition) {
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
