package io.continua.engine.mpeg;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Sides;
import io.continua.schemas.snapshot.SavedMpegRoomDecoder;
import io.continua.schemas.snapshot.SavedMpegRoomEncoder;
import io.continua.schemas.type.Side;
import java.util.Arrays;

/**
 * What each operator has booked of its PCE margins for one day, and what it has used (art. 60 septies), in kW. The
 * hours of a day are of only two kinds: those in which just baseload counts, and those in which peakload does too.
 */
final class BookedRoom {
    // Each of these is two numbers: by side, or baseload and then peakload.
    private static final int BOOKED = 0;
    private static final int SOLD = 2;
    private static final int OPEN_BASE = 4;
    private static final int OPEN_PEAK = 6;
    private static final int REGISTERED = 8;
    private static final int STRIDE = 10;

    private long[] rows = {};

    long booked(int operator, Side side) {
        return get(operator, BOOKED + side.value());
    }

    void book(int operator, long up, long down) {
        add(operator, BOOKED + Side.SELL.value(), up - booked(operator, Side.SELL));
        add(operator, BOOKED + Side.BUY.value(), down - booked(operator, Side.BUY));
    }

    /** The most that trades and open orders take from one side's booking in any hour: of the peak, or of the day. */
    long used(int operator, Side side, boolean peakOnly) {
        long offPeak = Sides.sign(side) * get(operator, SOLD) + get(operator, OPEN_BASE + side.value());
        long peak = offPeak + Sides.sign(side) * get(operator, SOLD + 1) + get(operator, OPEN_PEAK + side.value());
        return peakOnly ? peak : Math.max(offPeak, peak);
    }

    void hold(int operator, Side side, boolean peak, long kw) {
        add(operator, (peak ? OPEN_PEAK : OPEN_BASE) + side.value(), kw);
    }

    void trade(int operator, boolean peak, long soldKw) {
        add(operator, SOLD + (peak ? 1 : 0), soldKw);
    }

    /** The net sales of one profile since this was last called. */
    long takeUnregistered(int operator, boolean peak) {
        int profile = peak ? 1 : 0;
        long change = get(operator, SOLD + profile) - get(operator, REGISTERED + profile);
        add(operator, REGISTERED + profile, change);
        return change;
    }

    /** One more than the highest operator that may have anything here. */
    int operatorLimit() {
        return rows.length / STRIDE;
    }

    void clear() {
        rows = new long[0];
    }

    /** Sales and open orders follow from the contracts. */
    void save(int day, MessageBuffer out) {
        for (int operator = 1; operator < operatorLimit(); operator++) {
            long up = booked(operator, Side.SELL);
            long down = booked(operator, Side.BUY);
            long base = get(operator, REGISTERED);
            long peak = get(operator, REGISTERED + 1);
            if ((up | down | base | peak) != 0) {
                out.append(new SavedMpegRoomEncoder())
                        .operatorId(operator)
                        .day(day)
                        .up(up)
                        .down(down)
                        .baseRegistered(base)
                        .peakRegistered(peak);
            }
        }
    }

    void restore(SavedMpegRoomDecoder saved) {
        book(saved.operatorId(), saved.up(), saved.down());
        add(saved.operatorId(), REGISTERED, saved.baseRegistered());
        add(saved.operatorId(), REGISTERED + 1, saved.peakRegistered());
    }

    private long get(int operator, int column) {
        return operator < operatorLimit() ? rows[operator * STRIDE + column] : 0;
    }

    private void add(int operator, int column, long kw) {
        if (operator >= operatorLimit()) {
            rows = Arrays.copyOf(rows, (operator + 1 + operator / 2) * STRIDE);
        }
        rows[operator * STRIDE + column] += kw;
    }
}
