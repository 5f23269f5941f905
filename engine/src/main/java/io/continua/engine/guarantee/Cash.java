package io.continua.engine.guarantee;

import io.continua.schemas.type.Side;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;

/**
 * Exact money, in units of 1/4000 of a cent. A tenth of a MW for a quarter-hour, at one cent and with VAT in whole
 * percent, is a whole number of them.
 */
public final class Cash {
    public static final long PER_CENT = 4_000;

    private static final int PERCENT = 100;

    private Cash() {}

    /**
     * What a trade or an order brings in, or costs if negative. Only a cost bears VAT, so trading with oneself never
     * creates cover.
     */
    public static long of(Side side, long kw, int quarterHours, long price, int vatBuy) {
        long perLot = Sides.sign(side) * price * quarterHours;
        return kw / Units.KW_PER_LOT * perLot * (perLot < 0 ? PERCENT + vatBuy : PERCENT);
    }

    /** What an open order counts for: its cash if that is negative, and otherwise nothing. */
    public static long ofOpenOrder(Side side, long kw, int quarterHours, long price, int vatBuy) {
        return kw / Units.KW_PER_LOT * Math.min(0, Sides.sign(side) * price) * quarterHours * (PERCENT + vatBuy);
    }

    public static long ofCents(long cents) {
        return Math.multiplyExact(cents, PER_CENT);
    }

    /** Rounds half away from zero (art. 5). */
    public static long toCents(long cash) {
        return Long.signum(cash) * ((Math.abs(cash) + PER_CENT / 2) / PER_CENT);
    }

    static long percentOfCents(long cents, long percent) {
        return cents * (PER_CENT / PERCENT) * percent;
    }
}
