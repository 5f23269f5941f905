package io.continua.gateway.server.feed;

import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.continua.engine.Engine;
import io.continua.engine.book.Prefetcher;
import io.continua.gateway.client.Streams;
import io.continua.gateway.server.monitor.Meters;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.cluster.MarkDecoder;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Follows the committed events, and publishes market data in the time that this leaves. In a cluster it publishes books
 * only at the log's marks, so that every member says the same with the same numbers.
 */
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
    private final MarkDecoder mark = new MarkDecoder();
    private final FeedTap tap;
    private final Meters meters;
    private final @Nullable FeedProgress progress;
    private long time;
    private long restUntilNs = System.nanoTime();
    private long nextHeartbeatNs = System.nanoTime();

    /**
     * Starts from the engine's state.
     *
     * @param progress for a member of a cluster, which says nothing until a mark gives it the numbering
     */
    public FeedAgent(FeedTap tap, int depth, Engine engine, Meters meters, @Nullable FeedProgress progress) {
        this.tap = tap;
        this.meters = meters;
        this.progress = progress;
        this.live = new LiveFeed(liveStream, depth, firstNumber());
        this.snapshots = new SnapshotFeed(snapshotStream, live);
        this.time = engine.time();
        engine.forEachSaved(live::onEvent);
        setMuted(progress != null);
    }

    /** Far beyond any number of an earlier run, so that subscribers see a restart as a gap. */
    public static long firstNumber() {
        return TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
    }

    /** Publishes on a channel too, and returns the live stream's publication. Call it before the agent starts. */
    public ExclusivePublication publishOn(Aeron aeron, String channel) {
        snapshotStream.add(aeron, channel, Streams.FEED_SNAPSHOTS);
        return liveStream.add(aeron, channel, Streams.FEED);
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
                if (progress != null && event.templateId() == MarkDecoder.TEMPLATE_ID) {
                    onMark(event.as(mark), progress);
                } else {
                    live.onEvent(event);
                    meters.count(event);
                }
            }
        }
        tap.giveBack();
        return 1;
    }

    private void onMark(MarkDecoder reached, FeedProgress told) {
        long startNs = System.nanoTime();
        if (reached.feedNumber() != 0) {
            setMuted(false);
            live.repeatAll(reached.feedNumber(), reached.time());
            told.numbered = true;
        } else if (reached.sequence() >= 0 && told.numbered) {
            live.publishAll(reached.time());
            restAfter(startNs);
        }
        told.hasChanges = false;
        told.restUntilNs = restUntilNs;
        told.number = live.number();
        told.lastMark = reached.id();
    }

    private int publish() {
        int work = liveStream.drain() + snapshotStream.drain();
        long nowNs = System.nanoTime();
        if (nowNs - nextHeartbeatNs >= 0) {
            nextHeartbeatNs = nowNs + HEARTBEAT_NS;
            live.heartbeat(time);
        }
        if (progress != null) {
            progress.hasChanges = live.hasChanges();
        }
        if (nowNs - restUntilNs < 0) {
            return work;
        }
        work += progress == null && live.publishNext(time) ? 1 : 0;
        work += snapshots.publishNext(nowNs, time) ? 1 : 0;
        restAfter(nowNs);
        return work;
    }

    private void restAfter(long startNs) {
        long spentNs = System.nanoTime() - startNs;
        restUntilNs =
                startNs - Math.max(0, Math.min(SAVED_REST_NS, startNs - restUntilNs)) + (1 + REST_RATIO) * spentNs;
    }

    private void setMuted(boolean muted) {
        liveStream.setMuted(muted);
        snapshotStream.setMuted(muted);
    }
}
