package io.continua.engine.book;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Lends orders. It grows by batches, so that orders made together lie together in memory. */
public final class OrderPool {
    private static final int BATCH = 2048;

    private @Nullable Order free;

    /** Lends an order. The side is 0 for a buy and 1 for a sell, as on the wire. */
    public Order take(int operator, long id, int contract, int account, int side) {
        Order order = free == null ? grow() : free;
        free = order.next;
        order.reset(operator, id, contract, account, side);
        return order;
    }

    /** The order must be in no book and no index. */
    public void giveBack(Order order) {
        order.next = free;
        free = order;
    }

    private Order grow() {
        for (int i = 0; i < BATCH; i++) {
            giveBack(new Order());
        }
        return requireNonNull(free);
    }
}
