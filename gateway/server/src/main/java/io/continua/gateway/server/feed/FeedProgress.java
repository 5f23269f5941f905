package io.continua.gateway.server.feed;

/** How far a cluster member's feed has got, so that the leader can pace the marks by it. Any thread may read it. */
public final class FeedProgress {
    volatile boolean numbered;
    volatile boolean hasChanges;
    volatile long restUntilNs = System.nanoTime();
    volatile long number;
    volatile long lastMark;

    /** Whether a mark has given it the cluster's numbering. */
    public boolean isNumbered() {
        return numbered;
    }

    /** Whether books have changed since the last mark. */
    public boolean hasChanges() {
        return hasChanges;
    }

    public boolean isRested(long nowNs) {
        return nowNs - restUntilNs >= 0;
    }

    /** Its last message's number, at the last mark. */
    public long number() {
        return number;
    }

    public long lastMark() {
        return lastMark;
    }
}
