package io.continua.engine.book;

/** Price and time priority in one long (art. 49): on either side of a book, the lower rank trades first. */
public final class Rank {
    /** Time priorities are below 2^41: sixty years of a hundred million orders a day. */
    public static final long MAX_PRIORITY = (1L << 41) - 1;

    /** Behind every order. */
    static final long NONE = Long.MAX_VALUE;

    private static final int PRICE_SHIFT = 41;

    private Rank() {}

    static long of(Order order, long priority) {
        return ((long) order.sign() * order.price()) << PRICE_SHIFT | priority;
    }

    /** The last rank on the opposite side that an order would meet at this price. */
    static long lastMetBy(Order order, int price) {
        return ((long) -order.sign() * price) << PRICE_SHIFT | MAX_PRIORITY;
    }

    static long priority(long rank) {
        return rank & MAX_PRIORITY;
    }
}
