package io.continua.engine.mte;

import io.continua.schemas.Sides;
import io.continua.schemas.type.Side;
import java.util.Arrays;

/**
 * One operator's running totals for the months that are not yet delivered. A slot is a month and a profile: twice the
 * number of months after the first such month, plus one for peakload.
 */
final class Forwards {
    private static final int NET_BOUGHT = 0;
    private static final int OPEN = 1;
    private static final int NET_PAID = 3;
    private static final int STRIDE = 4;

    /** What an order's check reads. */
    private long[] cells = {};

    /** MW times cents of the sales alone, which only delivery needs. */
    private long[] earned = {};

    private long worseCents;

    /** Even, and above every slot that has been used. */
    int slots() {
        return earned.length;
    }

    /** MW bought less sold. */
    long netBought(int slot) {
        return cells[slot * STRIDE + NET_BOUGHT];
    }

    long open(int slot, Side side) {
        return cells[slot * STRIDE + OPEN + side.value()];
    }

    /** MW times cents, of purchases less sales. */
    long netPaid(int slot) {
        return cells[slot * STRIDE + NET_PAID];
    }

    long earned(int slot) {
        return earned[slot];
    }

    /** Over all open orders: MWh times the cents by which each is worse than its control price. */
    long worseCents() {
        return worseCents;
    }

    void addWorse(long cents) {
        worseCents = Math.addExact(worseCents, cents);
    }

    /** Changes the open MW in so many months of one profile. */
    void hold(int firstSlot, int months, Side side, long mw) {
        makeRoomFor(firstSlot + 2 * (months - 1));
        for (int month = 0; month < months; month++) {
            cells[(firstSlot + 2 * month) * STRIDE + OPEN + side.value()] += mw;
        }
    }

    /** Counts a trade or a cascade leg. Negative MW take it back. */
    void trade(int firstSlot, int months, Side side, long mw, long price) {
        long bought = -Sides.sign(side) * mw;
        for (int month = months - 1; month >= 0; month--) {
            add(firstSlot + 2 * month, bought, bought * price, side.value() * mw * price);
        }
    }

    void add(int slot, long netBought, long netPaid, long earnedBySales) {
        makeRoomFor(slot);
        cells[slot * STRIDE + NET_BOUGHT] += netBought;
        cells[slot * STRIDE + NET_PAID] += netPaid;
        earned[slot] += earnedBySales;
    }

    boolean hasTrades(int slot) {
        return slot < slots() && (netBought(slot) | netPaid(slot) | earned(slot)) != 0;
    }

    /** The first month is delivered, and the next takes its slots. */
    void dropFirstMonth() {
        if (slots() > 0) {
            cells = Arrays.copyOfRange(cells, 2 * STRIDE, cells.length);
            earned = Arrays.copyOfRange(earned, 2, earned.length);
        }
    }

    private void makeRoomFor(int slot) {
        if (slot >= slots()) {
            earned = Arrays.copyOf(earned, (slot | 1) + 1);
            cells = Arrays.copyOf(cells, earned.length * STRIDE);
        }
    }
}
