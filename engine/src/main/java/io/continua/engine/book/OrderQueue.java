package io.continua.engine.book;

import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Orders under long keys, least key first, as an 8-ary heap.
 *
 * <p>For a book this beats a ladder of prices: its size follows the number of orders, not the two million ticks that
 * they may spread over, and a small change of price seldom moves an entry at all.
 */
public final class OrderQueue {
    /** A place's children fill one cache line. */
    static final int ARITY = 8;

    private static final int INITIAL_CAPACITY = 16;
    private static final int GROWTH = 4;

    /** What a queue is for, and so where its orders note their place in it. */
    public enum Use {
        BOOK,
        EXPIRY,
        /** Only for adding orders and taking the first: they note nothing. */
        SORTING
    }

    private final Use use;
    private long[] keys;
    private Order[] orders;
    private int size;

    public OrderQueue(Use use) {
        this(use, INITIAL_CAPACITY);
    }

    OrderQueue(Use use, int capacity) {
        this.use = use;
        this.keys = new long[capacity];
        this.orders = new Order[capacity];
        keys[0] = Long.MAX_VALUE;
    }

    static int firstChild(int place) {
        return ARITY * place + 1;
    }

    public int size() {
        return size;
    }

    /** The least key, or {@link Long#MAX_VALUE} if there is none. */
    public long firstKey() {
        return keys[0];
    }

    /** The queue must not be empty. */
    public Order first() {
        return orders[0];
    }

    public void add(Order order, long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, GROWTH * size);
            orders = Arrays.copyOf(orders, GROWTH * size);
        }
        sift(size++, key, order);
    }

    public Order removeFirst() {
        Order first = first();
        removeAt(0);
        return first;
    }

    /** Removes an order, if it is here. */
    public void remove(Order order) {
        int place = use == Use.BOOK ? order.bookPlace : order.expiryPlace;
        if (place != Order.NOWHERE) {
            removeAt(place);
        }
    }

    /** Gives the order at a place a new key. Most have no children and can stay, and then only keys are touched. */
    void rekey(int place, long key, Order order) {
        if (place > 0 && firstChild(place) >= size && keys[parent(place)] < key) {
            keys[place] = key;
        } else {
            sift(place, key, order);
        }
    }

    long touch(int place) {
        return keys[place] + keys[Math.max(0, place - 1) >>> 3];
    }

    long keyAt(int place) {
        return keys[place];
    }

    Order orderAt(int place) {
        return orders[place];
    }

    void clear() {
        size = 0;
        keys[0] = Long.MAX_VALUE;
    }

    /** Whether an order with at most this key passes the test, among the one at a place and those behind it. */
    boolean anyFrom(int place, long lastKey, Predicate<Order> test) {
        if (place >= size || keys[place] > lastKey) {
            return false;
        }
        boolean found = test.test(orders[place]);
        for (int child = 0; child < ARITY && !found; child++) {
            found = anyFrom(firstChild(place) + child, lastKey, test);
        }
        return found;
    }

    private static int parent(int place) {
        return (place - 1) >>> 3;
    }

    private void removeAt(int place) {
        notePlace(orders[place], Order.NOWHERE);
        size--;
        if (place < size) {
            sift(place, keys[size], orders[size]);
        } else if (size == 0) {
            clear();
        }
    }

    /** Puts an order where it belongs, starting from a place that is free to be overwritten. */
    private void sift(int start, long key, Order order) {
        int place = start;
        while (place > 0 && key < keys[parent(place)]) {
            place = moveInto(place, parent(place));
        }
        if (place == start) {
            for (int child = leastChild(place); child < size && keys[child] < key; child = leastChild(place)) {
                place = moveInto(place, child);
            }
        }
        put(place, key, order);
    }

    private int leastChild(int place) {
        int least = firstChild(place);
        int end = Math.min(least + ARITY, size);
        long leastKey = Long.MAX_VALUE;
        for (int child = least; child < end; child++) {
            least = keys[child] < leastKey ? child : least;
            leastKey = Math.min(leastKey, keys[child]);
        }
        return least;
    }

    private int moveInto(int place, int from) {
        put(place, keys[from], orders[from]);
        return from;
    }

    private void put(int place, long key, Order order) {
        keys[place] = key;
        orders[place] = order;
        notePlace(order, place);
    }

    private void notePlace(Order order, int place) {
        if (use == Use.BOOK) {
            order.bookPlace = place;
        } else if (use == Use.EXPIRY) {
            order.expiryPlace = place;
        }
    }
}
