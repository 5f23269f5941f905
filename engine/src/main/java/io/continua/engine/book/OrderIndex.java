package io.continua.engine.book;

import java.util.function.IntConsumer;

/**
 * Finds an open order by its operator and id.
 *
 * <p>An open-addressed table, at most half full. An entry holds 32 bits of the hash above the order's number plus
 * one, so that probing and deleting seldom touch another order's fields.
 */
public final class OrderIndex {
    private static final int INITIAL_CAPACITY = 4096;

    private final Orders orders;
    private long[] entries = new long[INITIAL_CAPACITY];
    private int size;

    public OrderIndex(Orders orders) {
        this.orders = orders;
    }

    public int size() {
        return size;
    }

    /** The order, or {@link Orders#NONE}. */
    public int find(int operator, long id) {
        int hash = hash(operator, id);
        int mask = entries.length - 1;
        for (int at = hash & mask; entries[at] != 0; at = (at + 1) & mask) {
            int order = orderOf(entries[at]);
            if (hashOf(entries[at]) == hash && orders.id(order) == id && orders.operator(order) == operator) {
                return order;
            }
        }
        return Orders.NONE;
    }

    public void add(int order) {
        if (2 * ++size > entries.length) {
            grow();
        }
        insert(entry(order));
    }

    /** Closes the gap by moving later entries back, so that the table never fills with tombstones. */
    public void remove(int order) {
        long entry = entry(order);
        int mask = entries.length - 1;
        int gap = hashOf(entry) & mask;
        while (entries[gap] != entry) {
            if (entries[gap] == 0) {
                throw new IllegalStateException("order " + orders.id(order) + " is not in the index");
            }
            gap = (gap + 1) & mask;
        }
        for (int at = (gap + 1) & mask; entries[at] != 0; at = (at + 1) & mask) {
            if (((at - hashOf(entries[at])) & mask) >= ((at - gap) & mask)) {
                entries[gap] = entries[at];
                gap = at;
            }
        }
        entries[gap] = 0;
        size--;
    }

    /** Visits every order, in no particular sequence. */
    public void forEach(IntConsumer visitor) {
        for (long entry : entries) {
            if (entry != 0) {
                visitor.accept(orderOf(entry));
            }
        }
    }

    private void grow() {
        long[] old = entries;
        entries = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                insert(entry);
            }
        }
    }

    private void insert(long entry) {
        int mask = entries.length - 1;
        int at = hashOf(entry) & mask;
        while (entries[at] != 0) {
            at = (at + 1) & mask;
        }
        entries[at] = entry;
    }

    private long entry(int order) {
        return (long) hash(orders.operator(order), orders.id(order)) << Integer.SIZE | (order + 1);
    }

    private static int orderOf(long entry) {
        return (int) entry - 1;
    }

    private static int hashOf(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    private static int hash(int operator, long id) {
        long mixed = (id + operator * 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
        return (int) (((mixed ^ (mixed >>> Integer.SIZE)) * 0x94D049BB133111EBL) >>> Integer.SIZE);
    }
}
