package io.continua.engine.book;

import java.util.function.Function;

/**
 * Brings the orders that are about to be changed into the processor's cache. It changes nothing.
 *
 * <p>With many orders, a change's time goes on three cache misses, each waiting for the one before: the index, the
 * order, and its place in the book. Taking one of these steps for a whole batch at a time lets the misses overlap.
 */
public final class Prefetcher {
    /** The most orders that it takes at a time. */
    public static final int BATCH = 32;

    /** Fewer orders than this stay in the cache anyway. */
    private static final int MIN_ORDERS = 8_000;

    private final OrderIndex index;
    private final Function<Order, OrderBook> books;
    private final int[] buckets = new int[BATCH];
    private int size;

    /** Java has no prefetch instruction, and drops a load whose value is not kept. */
    @SuppressWarnings("UnusedVariable")
    private long loaded;

    public Prefetcher(OrderIndex index, Function<Order, OrderBook> books) {
        this.index = index;
        this.books = books;
    }

    public boolean isWorthwhile() {
        return index.size() >= MIN_ORDERS;
    }

    /** Notes an order, which need not exist. */
    public void add(int operator, long id) {
        buckets[size++] = index.bucket(operator, id);
    }

    /** Loads for the orders noted since the last time, and keeps what the caller has loaded too. */
    public void fetch(long alsoLoaded) {
        long sum = alsoLoaded;
        for (int i = 0; i < size; i++) {
            sum += index.firstIn(buckets[i]) == null ? 0 : 1;
        }
        for (int i = 0; i < size; i++) {
            Order order = index.firstIn(buckets[i]);
            sum += order == null ? 0 : order.touch();
        }
        for (int i = 0; i < size; i++) {
            Order order = index.firstIn(buckets[i]);
            sum += order == null ? 0 : order.touchNext() + books.apply(order).touch(order);
        }
        loaded = sum;
        size = 0;
    }
}
