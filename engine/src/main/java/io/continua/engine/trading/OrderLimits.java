package io.continua.engine.trading;

import io.continua.engine.book.Order;
import io.continua.engine.registry.ParameterRule;
import io.continua.engine.registry.Parameters;
import io.continua.schemas.Units;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Side;

/** The quantities, in kW, and the prices, in cents, that an order may have. */
public record OrderLimits(int minQuantity, int maxQuantity, int step, int minPrice, int maxPrice) {
    /** MPEG's and MTE's, in whole MW. */
    public static OrderLimits ofWholeMw(
            Parameters parameters,
            Parameter minQuantity,
            Parameter maxQuantity,
            Parameter minPrice,
            Parameter maxPrice) {
        return new OrderLimits(
                parameters.getInt(minQuantity),
                parameters.getInt(maxQuantity),
                Units.KW_PER_MW,
                parameters.getInt(minPrice),
                parameters.getInt(maxPrice));
    }

    /** The price at which an order is matched: its own, or for an MTE order with none, one that meets every other. */
    public static int limit(Order order, int price) {
        if (price != Units.NO_PRICE) {
            return price;
        }
        return order.side() == Side.BUY ? ParameterRule.MAX_PRICE : 0;
    }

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
