package io.continua.engine.book;

import java.util.function.IntPredicate;

/** A heap of orders in which each order knows its place, so that any of them can be moved or removed. */
public final class OrderQueue extends Heap {
    private final Orders orders;
    private final int placeField;

    private OrderQueue(Orders orders, int placeField) {
        this.orders = orders;
        this.placeField = placeField;
    }

    /** A queue by time of expiry. An order can be in this and in one queue of a book. */
    public static OrderQueue ofExpiries(Orders orders) {
        return new OrderQueue(orders, Orders.EXPIRY_PLACE);
    }

    static OrderQueue ofBook(Orders orders) {
        return new OrderQueue(orders, Orders.BOOK_PLACE);
    }

    /** Adds an order, or moves one that is here. */
    public void put(int order, long key) {
        int place = orders.get(order, placeField);
        if (place == Orders.NONE) {
            add(key, order);
        } else {
            sift(place, key, order);
        }
    }

    /** Removes an order, if it is here. */
    public void remove(int order) {
        int place = orders.get(order, placeField);
        if (place != Orders.NONE) {
            removeAt(place);
            orders.set(order, placeField, Orders.NONE);
        }
    }

    long keyOf(int order) {
        return keyAt(orders.get(order, placeField));
    }

    /** Whether an order with at most this key passes the test. It looks at no other order. */
    boolean anyUpTo(long lastKey, IntPredicate test) {
        return anyFrom(0, lastKey, test);
    }

    @Override
    void placed(int order, int place) {
        orders.set(order, placeField, place);
    }

    private boolean anyFrom(int place, long lastKey, IntPredicate test) {
        if (place >= size() || keyAt(place) > lastKey) {
            return false;
        }
        boolean found = test.test(valueAt(place));
        for (int child = 0; child < ARITY && !found; child++) {
            found = anyFrom(firstChild(place) + child, lastKey, test);
        }
        return found;
    }
}
