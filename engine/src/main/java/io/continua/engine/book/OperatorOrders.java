package io.continua.engine.book;

import java.util.Arrays;
import java.util.function.Consumer;

/** Each operator's open orders, so that whatever concerns one operator costs only as much as it has. */
public final class OperatorOrders {
    private static final int INITIAL_CAPACITY = 12;
    private static final int GROWTH = 4;
    private static final Order[] NONE = {};

    private Order[][] orders = {NONE};
    private int[] counts = {0};

    public int count(int operator) {
        return operator < counts.length ? counts[operator] : 0;
    }

    public void add(Order order) {
        int operator = order.operator();
        if (operator >= counts.length || counts[operator] == orders[operator].length) {
            makeRoom(operator);
        }
        order.operatorPlace = counts[operator]++;
        orders[operator][order.operatorPlace] = order;
    }

    public void remove(Order order) {
        Order[] own = orders[order.operator()];
        Order last = own[--counts[order.operator()]];
        own[order.operatorPlace] = last;
        last.operatorPlace = order.operatorPlace;
    }

    /** Visits an operator's orders, in no particular sequence. */
    public void forEach(int operator, Consumer<Order> visitor) {
        for (int place = 0; place < count(operator); place++) {
            visitor.accept(orders[operator][place]);
        }
    }

    private void makeRoom(int operator) {
        int known = counts.length;
        if (operator >= known) {
            counts = Arrays.copyOf(counts, 2 * operator);
            orders = Arrays.copyOf(orders, counts.length);
            Arrays.fill(orders, known, orders.length, NONE);
        }
        orders[operator] =
                Arrays.copyOf(orders[operator], Math.max(INITIAL_CAPACITY, GROWTH * orders[operator].length));
    }
}
