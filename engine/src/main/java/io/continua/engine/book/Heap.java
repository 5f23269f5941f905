package io.continua.engine.book;

import java.util.Arrays;

/**
 * Ints under long keys, least key first, as a 4-ary heap in one array.
 *
 * <p>For orders this beats a ladder of prices: its size follows the number of orders, not the two million ticks that
 * they may spread over, and a small change of price seldom moves an entry at all.
 */
class Heap {
    static final int ARITY = 4;

    private static final int INITIAL_CAPACITY = 8;

    /** Each key is followed by its value. */
    private long[] entries = new long[2 * INITIAL_CAPACITY];

    private int size;

    static int firstChild(int place) {
        return ARITY * place + 1;
    }

    public final int size() {
        return size;
    }

    /** The least key, or {@link Long#MAX_VALUE} if there is none. */
    public final long firstKey() {
        return size == 0 ? Long.MAX_VALUE : entries[0];
    }

    /** The value under the least key. */
    public final int first() {
        return valueAt(0);
    }

    public final void add(long key, int value) {
        if (2 * size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        sift(size++, key, value);
    }

    final long keyAt(int place) {
        return entries[2 * place];
    }

    final int valueAt(int place) {
        return (int) entries[2 * place + 1];
    }

    final void removeAt(int place) {
        size--;
        if (place < size) {
            sift(place, keyAt(size), valueAt(size));
        }
    }

    final void clear() {
        size = 0;
    }

    /** Puts an entry where it belongs, starting from a place that is free to be overwritten. */
    final void sift(int start, long key, int value) {
        int place = start;
        while (place > 0 && key < keyAt((place - 1) / ARITY)) {
            place = moveInto(place, (place - 1) / ARITY);
        }
        if (place == start) {
            for (int child = leastChild(place); child < size && keyAt(child) < key; child = leastChild(place)) {
                place = moveInto(place, child);
            }
        }
        put(place, key, value);
    }

    /** Called whenever a value takes a place. */
    void placed(int value, int place) {}

    private int leastChild(int place) {
        int least = firstChild(place);
        int end = Math.min(least + ARITY, size);
        for (int child = least + 1; child < end; child++) {
            least = keyAt(child) < keyAt(least) ? child : least;
        }
        return least;
    }

    private int moveInto(int place, int from) {
        put(place, keyAt(from), valueAt(from));
        return from;
    }

    private void put(int place, long key, int value) {
        entries[2 * place] = key;
        entries[2 * place + 1] = value;
        placed(value, place);
    }
}
