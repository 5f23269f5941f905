package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Locale;

enum Side {
    BUY,
    SELL;

    static Side of(JsonNode command) {
        return valueOf(Json.text(command, "side").toUpperCase(Locale.ROOT));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The side of a net position, given as sales less purchases. */
    static Side ofNet(BigDecimal netSales) {
        return netSales.signum() > 0 ? SELL : BUY;
    }

    Side opposite() {
        return this == BUY ? SELL : BUY;
    }

    /** The amount as sales less purchases: itself for a sale, its negative for a purchase. */
    BigDecimal signed(BigDecimal amount) {
        return this == SELL ? amount : amount.negate();
    }

    /** Whether an order on this side with that limit would trade at that price. */
    boolean meets(BigDecimal limit, BigDecimal price) {
        return this == BUY ? price.compareTo(limit) <= 0 : price.compareTo(limit) >= 0;
    }
}
