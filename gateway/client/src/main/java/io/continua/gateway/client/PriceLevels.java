package io.continua.gateway.client;

import io.continua.schemas.Sides;
import io.continua.schemas.type.Side;
import java.util.Arrays;
import java.util.Objects;

/** One side of a book: quantities in kW by price in cents, best first. It allocates only to grow. */
public final class PriceLevels {
    private final int sign;
    private int[] keys = new int[4];
    private long[] quantities = new long[4];
    private int size;

    public PriceLevels(Side side) {
        this.sign = Sides.sign(side);
    }

    public int size() {
        return size;
    }

    /** The price of a level, where 0 is the best. */
    public int price(int level) {
        return sign * keys[Objects.checkIndex(level, size)];
    }

    public long quantity(int level) {
        return quantities[Objects.checkIndex(level, size)];
    }

    /** A quantity of 0 removes the level. */
    public void set(int price, long quantity) {
        int at = Arrays.binarySearch(keys, 0, size, sign * price);
        if (at < 0 && quantity != 0) {
            insert(-at - 1, sign * price, quantity);
        } else if (quantity != 0) {
            quantities[at] = quantity;
        } else if (at >= 0) {
            size--;
            System.arraycopy(keys, at + 1, keys, at, size - at);
            System.arraycopy(quantities, at + 1, quantities, at, size - at);
        }
    }

    public void clear() {
        size = 0;
    }

    private void insert(int at, int key, long quantity) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            quantities = Arrays.copyOf(quantities, 2 * size);
        }
        System.arraycopy(keys, at, keys, at + 1, size - at);
        System.arraycopy(quantities, at, quantities, at + 1, size - at);
        keys[at] = key;
        quantities[at] = quantity;
        size++;
    }
}
