package io.continua.engine.book;

import io.continua.schemas.type.Side;
import io.continua.schemas.Sides;

/** Price and time priority in one long (art. 49): on either side of a book, the lower rank trades first. */
public final class Rank {
    /** Time priorities are below 2^41: sixty years of a hundred million orders a day. */
    public static final long MAX_PRIORITY = (1L << 41) - 1;

    /** Behind every order. */
    static final long NONE = Long.MAX_VALUE;

    private static final int PRICE_SHIFT = Long.bitCount(MAX_PRIORITY);

    private Rank() {}

    static long of(Side side, int price, long priority) {
        return (long) (Sides.sign(side) * price) << PRICE_SHIFT | priority;
    }

    /** The last rank on this side whose price meets an opposite order's limit. */
    static long lastMeeting(Side side, int limit) {
        return of(side, limit, MAX_PRIORITY);
    }

    static long priority(long rank) {
        return rank & MAX_PRIORITY;
    }

    static int price(Side side, long rank) {
        return Sides.sign(side) * (int) (rank >> PRICE_SHIFT);
    }
}
