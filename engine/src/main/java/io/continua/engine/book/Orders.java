package io.continua.engine.book;

import java.util.Arrays;
import io.continua.schemas.type.Side;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;

/** Every open order's fields, in flat arrays. Quantities are kW and prices cents. */
public final class Orders {
    public static final int NONE = -1;

    /** An order's number fits in this many bits. */
    static final int NUMBER_BITS = 22;

    static final int BOOK_PLACE = 10;
    static final int EXPIRY_PLACE = 11;

    // What every command reads is together in one array; what only icebergs and expiries read is in another.
    private static final int ID_LOW = 0;
    private static final int ID_HIGH = 1;
    private static final int OPERATOR = 2;
    private static final int ACCOUNT = 3;
    private static final int CONTRACT = 4;
    private static final int FLAGS = 5;
    private static final int PRICE = 6;
    private static final int OPEN = 7;
    private static final int SHOWN = 8;
    private static final int FILLED = 9;
    private static final int STRIDE = 12;
    private static final int NEXT_FREE = PRICE;

    private static final int UNTIL = 0;
    private static final int PEAK_AND_DELTA = 1;
    private static final int RARE_STRIDE = 2;

    private static final int SELL = 1;
    private static final int PARKED = 2;
    private static final int ICEBERG = 4;
    private static final int EXPIRES = 8;
    private static final int ZONE_SHIFT = 8;

    private static final int INITIAL_CAPACITY = 1024;

    private int[] fields = new int[INITIAL_CAPACITY * STRIDE];
    private long[] rare = new long[INITIAL_CAPACITY * RARE_STRIDE];
    private int everUsed;
    private int firstFree = NONE;

    /** A new order, with no quantity yet and in no queue. */
    public int create(int operator, long id, int contract, int account, int zone, Side side) {
        int order = take();
        int at = order * STRIDE;
        fields[at + ID_LOW] = (int) id;
        fields[at + ID_HIGH] = (int) (id >>> Integer.SIZE);
        fields[at + OPERATOR] = operator;
        fields[at + ACCOUNT] = account;
        fields[at + CONTRACT] = contract;
        fields[at + FLAGS] = zone << ZONE_SHIFT | side.value();
        fields[at + OPEN] = 0;
        fields[at + SHOWN] = 0;
        fields[at + FILLED] = 0;
        fields[at + BOOK_PLACE] = NONE;
        fields[at + EXPIRY_PLACE] = NONE;
        return order;
    }

    public void release(int order) {
        set(order, NEXT_FREE, firstFree);
        firstFree = order;
    }

    public long id(int order) {
        return (long) get(order, ID_HIGH) << Integer.SIZE | Integer.toUnsignedLong(get(order, ID_LOW));
    }

    public int operator(int order) {
        return get(order, OPERATOR);
    }

    public int account(int order) {
        return get(order, ACCOUNT);
    }

    public int contract(int order) {
        return get(order, CONTRACT);
    }

    public int zone(int order) {
        return get(order, FLAGS) >>> ZONE_SHIFT;
    }

    public Side side(int order) {
        return Sides.of(get(order, FLAGS) & SELL);
    }

    public int price(int order) {
        return get(order, PRICE);
    }

    public int open(int order) {
        return get(order, OPEN);
    }

    /** What can trade now: a resting iceberg's slice, or else all that is open. */
    public int shown(int order) {
        return get(order, SHOWN);
    }

    public int filled(int order) {
        return get(order, FILLED);
    }

    /** Gives the order a price and an open quantity, all of it shown. */
    public void restate(int order, int open, int price) {
        set(order, OPEN, open);
        show(order, open, price);
    }

    public void show(int order, int shown, int price) {
        set(order, SHOWN, shown);
        set(order, PRICE, price);
    }

    /** A negative quantity takes a fill back. */
    public void fill(int order, int quantity) {
        int at = order * STRIDE;
        fields[at + OPEN] -= quantity;
        fields[at + SHOWN] -= quantity;
        fields[at + FILLED] += quantity;
    }

    public boolean isInBook(int order) {
        return get(order, BOOK_PLACE) != NONE;
    }

    public boolean isParked(int order) {
        return (get(order, FLAGS) & PARKED) != 0;
    }

    public boolean isIceberg(int order) {
        return (get(order, FLAGS) & ICEBERG) != 0;
    }

    public void makeIceberg(int order, int peak, int peakDelta) {
        set(order, FLAGS, get(order, FLAGS) | ICEBERG);
        rare[order * RARE_STRIDE + PEAK_AND_DELTA] = (long) peak << Integer.SIZE | peakDelta;
    }

    public int peak(int order) {
        return isIceberg(order) ? (int) (rare[order * RARE_STRIDE + PEAK_AND_DELTA] >>> Integer.SIZE) : Units.NO_QUANTITY;
    }

    public int peakDelta(int order) {
        return isIceberg(order) ? (int) rare[order * RARE_STRIDE + PEAK_AND_DELTA] : Units.NO_PRICE;
    }

    public void setUntil(int order, long timeNs) {
        set(order, FLAGS, get(order, FLAGS) | EXPIRES);
        rare[order * RARE_STRIDE + UNTIL] = timeNs;
    }

    public long until(int order) {
        return (get(order, FLAGS) & EXPIRES) != 0 ? rare[order * RARE_STRIDE + UNTIL] : Units.NO_TIME;
    }

    void setParked(int order, boolean parked) {
        set(order, FLAGS, parked ? get(order, FLAGS) | PARKED : get(order, FLAGS) & ~PARKED);
    }

    int get(int order, int field) {
        return fields[order * STRIDE + field];
    }

    void set(int order, int field, int value) {
        fields[order * STRIDE + field] = value;
    }

    private int take() {
        if (firstFree != NONE) {
            int order = firstFree;
            firstFree = get(order, NEXT_FREE);
            return order;
        }
        if (everUsed * STRIDE == fields.length) {
            grow();
        }
        return everUsed++;
    }

    private void grow() {
        int capacity = Math.min(2 * everUsed, 1 << NUMBER_BITS);
        if (capacity == everUsed) {
            throw new IllegalStateException("the limit on open orders has been passed");
        }
        fields = Arrays.copyOf(fields, capacity * STRIDE);
        rare = Arrays.copyOf(rare, capacity * RARE_STRIDE);
    }
}
