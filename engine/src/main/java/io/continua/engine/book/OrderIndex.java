package io.continua.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds an open order by its operator and id: a hash table chained through the orders, and at most a quarter full. */
public final class OrderIndex {
    private static final int BUCKETS_PER_ORDER = 4;

    private @Nullable Order[] buckets = new Order[8192];
    private int size;

    public int size() {
        return size;
    }

    public @Nullable Order find(int operator, long id) {
        Order order = buckets[bucket(operator, id)];
        while (order != null && (order.id() != id || order.operator() != operator)) {
            order = order.next;
        }
        return order;
    }

    public void add(Order order) {
        if (++size > buckets.length / BUCKETS_PER_ORDER) {
            @Nullable Order[] old = buckets;
            buckets = new Order[2 * old.length];
            forEach(old, this::insert);
        }
        insert(order);
    }

    public void remove(Order order) {
        int bucket = bucket(order.operator(), order.id());
        Order before = requireNonNull(buckets[bucket], "the order is not in the index");
        if (before == order) {
            buckets[bucket] = order.next;
        } else {
            while (before.next != order) {
                before = requireNonNull(before.next, "the order is not in the index");
            }
            before.next = order.next;
        }
        size--;
    }

    /** Visits every order, in no particular sequence. */
    public void forEach(Consumer<Order> visitor) {
        forEach(buckets, visitor);
    }

    private static void forEach(@Nullable Order[] chains, Consumer<Order> visitor) {
        for (Order first : chains) {
            for (Order order = first; order != null; ) {
                Order following = order.next;
                visitor.accept(order);
                order = following;
            }
        }
    }

    private void insert(Order order) {
        int bucket = bucket(order.operator(), order.id());
        order.next = buckets[bucket];
        buckets[bucket] = order;
    }

    @Nullable
    Order firstIn(int bucket) {
        return buckets[bucket];
    }

    /** Where an order is kept, until another is added. */
    int bucket(int operator, long id) {
        long mixed = (id ^ (id >>> Integer.SIZE) ^ ((long) operator << 40)) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> Long.numberOfLeadingZeros(buckets.length - 1)) & (buckets.length - 1);
    }
}
