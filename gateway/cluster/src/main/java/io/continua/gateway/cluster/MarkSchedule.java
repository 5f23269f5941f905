package io.continua.gateway.cluster;

import io.continua.gateway.server.feed.FeedAgent;
import io.continua.gateway.server.feed.FeedProgress;
import io.continua.schemas.type.Flag;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Decides when the leader puts a mark in the log: to publish books, to compare state hashes, or to number a member's feed. */
final class MarkSchedule {
    private final FeedProgress feed;
    private final LongSupplier unnumberedPeers;
    private final long hashIntervalNs;
    private long numberedPeers;
    private boolean numbering;
    private long nextHashNs;
    private long hashedSequence;

    MarkSchedule(FeedProgress feed, LongSupplier unnumberedPeers, Duration hashInterval) {
        this.feed = feed;
        this.unnumberedPeers = unnumberedPeers;
        this.hashIntervalNs = hashInterval.toNanos();
    }

    /** A new leader has state hashes compared soon, but not while clients are hurrying back. */
    void restart(long nowNs) {
        numberedPeers = 0;
        numbering = false;
        hashedSequence = 0;
        nextHashNs = nowNs + TimeUnit.SECONDS.toNanos(1);
    }

    /** The feed's number must stand still until it is in a mark, so no command may be taken meanwhile. */
    boolean holdsCommands() {
        return numbering;
    }

    /** It adds nothing until the feed has passed the last mark, which conflates books when the market is busy. */
    void addIfDue(LogEntry entry, long time, long nowNs) {
        if (feed.lastMark() != entry.lastMark()) {
            return;
        }
        long peers = unnumberedPeers.getAsLong();
        if (numbering) {
            numbering = false;
            entry.addMark(time).feedNumber(feed.isNumbered() ? feed.number() : FeedAgent.firstNumber());
        } else if (!feed.isNumbered() || (peers != 0 && peers != numberedPeers)) {
            numbering = true;
            numberedPeers = peers;
            entry.addMark(time);
        } else if (nowNs - nextHashNs >= 0 && entry.sequence() != hashedSequence) {
            nextHashNs = nowNs + hashIntervalNs;
            hashedSequence = entry.sequence();
            entry.addMark(time).hashState(Flag.TRUE);
        } else if ((feed.hasChanges() || !entry.isEmpty()) && feed.isRested(nowNs)) {
            entry.addMark(time);
        }
    }
}
