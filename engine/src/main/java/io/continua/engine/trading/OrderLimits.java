package io.continua.engine.trading;

/** The quantities, in kW, and the prices, in cents, that an order may have. */
public record OrderLimits(int minQuantity, int maxQuantity, int step, int minPrice, int maxPrice) {
    boolean allowsQuantity(int total, int filled) {
        return total > filled && total >= minQuantity && total <= maxQuantity && total % step == 0;
    }

    boolean allowsPrice(int price) {
        return price >= minPrice && price <= maxPrice;
    }
}
