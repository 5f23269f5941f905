package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;

/**
 * What an order keeps for life. The fields from {@code account} to {@code peakDelta} are null where the order has none.
 *
 * @param lastRest when it leaves the book, if {@code until} does not come first
 */
record Terms(
        String operator,
        long id,
        Contract contract,
        Side side,
        String account,
        String tif,
        Instant until,
        BigDecimal peak,
        BigDecimal peakDelta,
        Instant lastRest) {

    static Terms of(JsonNode order, Contract contract, Instant now) {
        return new Terms(
                Json.text(order, "operator"),
                order.get("id").asLong(),
                contract,
                Side.of(order),
                Json.text(order, "account"),
                Json.text(order, "tif"),
                Json.instant(order, "until"),
                Json.decimal(order, "peak"),
                Json.decimal(order, "peakDelta"),
                contract.lastRest(now, order.hasNonNull("until")));
    }

    boolean expires() {
        return until != null && !until.isAfter(lastRest);
    }

    Instant ends() {
        return expires() ? until : lastRest;
    }
}
