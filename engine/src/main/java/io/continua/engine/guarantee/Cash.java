package io.continua.engine.guarantee;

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
     * What a trade brings in, or costs if negative. Only a cost bears VAT, so trading with oneself never creates cover.
     *
     * @param sign +1 for a sale and -1 for a purchase
     */
    public static long of(int sign, long kw, int quarterHours, long price, int vatBuy) {
        return withVat(kw / Units.KW_PER_LOT * sign * price * quarterHours, sign * price < 0 ? vatBuy : 0);
    }

    /** What an open order would cost for a quarter-hour, in negative lots times cents; 0 if it would bring money in. */
    public static long costOf(int sign, int kw, long price) {
        return kw / Units.KW_PER_LOT * negativePart(sign * price);
    }

    /** Turns lots times cents times quarter-hours into cash. */
    public static long withVat(long amount, int vat) {
        return amount * (PERCENT + vat);
    }

    /** The lesser of an amount and 0, with no branch: half of all orders go each way. */
    public static long negativePart(long amount) {
        return amount & (amount >> (Long.SIZE - 1));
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
