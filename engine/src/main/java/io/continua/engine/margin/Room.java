package io.continua.engine.margin;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.schemas.type.Side;
import io.continua.engine.calendar.XbidTimetable;

/**
 * The running totals of one account for one day, in a plain array so that an order touches one cache line. For each
 * quarter-hour and side there is a limit, which is the margin net of sales, and the open orders. After those come the
 * account's own net sales in each phase.
 */
final class Room {
    private static final int PER_PERIOD = 4;
    private static final int SALES = PER_PERIOD * DeliveryDay.MAX_PERIODS;

    static final int LENGTH = SALES + XbidTimetable.LAST_PHASE * DeliveryDay.MAX_PERIODS;

    private Room() {}

    static long left(long[] room, Side side, int period) {
        return limit(room, side, period) - open(room, side, period);
    }

    static long limit(long[] room, Side side, int period) {
        return room[limitAt(side, period)];
    }

    static long open(long[] room, Side side, int period) {
        return room[limitAt(side, period) + 1];
    }

    static void addLimit(long[] room, Side side, int period, long kw) {
        room[limitAt(side, period)] += kw;
    }

    static void addOpen(long[] room, Side side, int period, long kw) {
        room[limitAt(side, period) + 1] += kw;
    }

    /** A sale takes room to sell, and gives as much room to buy back. */
    static void countSale(long[] room, int period, long soldKw) {
        addLimit(room, Side.SELL, period, -soldKw);
        addLimit(room, Side.BUY, period, soldKw);
    }

    static void noteSale(long[] room, int phase, int period, long soldKw) {
        room[salesAt(phase, period)] += soldKw;
    }

    static long soldIn(long[] room, int phase, int period) {
        return room[salesAt(phase, period)];
    }

    static long soldSince(long[] room, int firstPhase, int period) {
        long sold = 0;
        for (int phase = firstPhase; phase <= XbidTimetable.LAST_PHASE; phase++) {
            sold += soldIn(room, phase, period);
        }
        return sold;
    }

    private static int limitAt(Side side, int period) {
        return PER_PERIOD * (period - 1) + 2 * side.value();
    }

    private static int salesAt(int phase, int period) {
        return SALES + XbidTimetable.LAST_PHASE * (period - 1) + phase - 1;
    }
}
