package io.continua.engine.trading;

import io.continua.schemas.Units;

/** The quantities, in kW, and the prices, in cents, that an order may have. */
public record OrderLimits(int minQuantity, int maxQuantity, int step, int minPrice, int maxPrice) {
    /** The usual step is spelt out, because dividing by a constant is several times quicker. */
    boolean allowsQuantity(int total, int filled) {
        return total > filled
                && total >= minQuantity
                && total <= maxQuantity
                && (step == Units.KW_PER_LOT ? total % Units.KW_PER_LOT : total % step) == 0;
    }

    boolean allowsPrice(int price) {
        return price >= minPrice && price <= maxPrice;
    }
}
