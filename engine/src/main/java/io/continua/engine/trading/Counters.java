package io.continua.engine.trading;

import io.continua.engine.book.Rank;

/** The numbers that the exchange gives out in turn. */
public final class Counters {
    private long lastPriority;
    private long lastTradeId;

    public long lastPriority() {
        return lastPriority;
    }

    public long lastTradeId() {
        return lastTradeId;
    }

    public void reset(long priority, long tradeId) {
        lastPriority = priority;
        lastTradeId = tradeId;
    }

    long nextPriority() {
        if (lastPriority == Rank.MAX_PRIORITY) {
            throw new IllegalStateException("time priorities are used up");
        }
        return ++lastPriority;
    }

    long nextTradeId() {
        return ++lastTradeId;
    }
}
