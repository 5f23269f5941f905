package io.continua.engine.guarantee;

import io.continua.schemas.Units;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Exact money, in units of 1/4000 of a cent. A tenth of a MW for a quarter-hour, at one cent and with VAT in whole
 * percent, is a whole number of them.
 */
public final class Cash {
    public static final long PER_CENT = 4_000;

    /** Stands for any exposure too large to work out. It is more than any operator can allot. */
    public static final long BEYOND_COVER = Long.MAX_VALUE / 4;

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

    /** Turns millionths of a euro into cash, with VAT. Whole cents are exact. */
    public static long ofMicros(long micros, int vat) {
        return micros * (PERCENT + vat) / (Units.MICROS_PER_CENT / (PER_CENT / PERCENT));
    }

    public static long ofCents(long cents) {
        return Math.multiplyExact(cents, PER_CENT);
    }

    /** Rounds half away from zero (art. 5). */
    public static long toCents(long cash) {
        return Long.signum(cash) * ((Math.abs(cash) + PER_CENT / 2) / PER_CENT);
    }

    /** A percentage of an amount, rounded towards 0. It throws rather than overflow. */
    public static long percent(long cash, long percent) {
        return Math.addExact(Math.multiplyExact(cash / PERCENT, percent), cash % PERCENT * percent / PERCENT);
    }

    /** An amount in euros of any size, rounded to the unit and held within {@link #BEYOND_COVER}. */
    public static long ofEuros(BigDecimal euros) {
        BigDecimal bound = BigDecimal.valueOf(BEYOND_COVER);
        return euros.multiply(BigDecimal.valueOf(PER_CENT * Units.CENTS_PER_EUR))
                .setScale(0, RoundingMode.HALF_UP)
                .min(bound)
                .max(bound.negate())
                .longValueExact();
    }

    /** Adds two amounts that are within {@link #BEYOND_COVER}, and holds the sum there too. */
    public static long boundedSum(long one, long other) {
        return Math.max(-BEYOND_COVER, Math.min(BEYOND_COVER, one + other));
    }

    public static long percentOfCents(long cents, long percent) {
        return cents * (PER_CENT / PERCENT) * percent;
    }
}
