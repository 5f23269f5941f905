package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.stream.Stream;

/** One operator's side of a trade. Only XBID deals have an account. */
record Deal(
        String operator, String account, Contract contract, Side side, BigDecimal mw, BigDecimal price, Instant at) {

    static Deal of(Order order, BigDecimal mw, BigDecimal price, Instant at) {
        return new Deal(order.operator(), order.account(), order.contract(), order.side(), mw, price, at);
    }

    /** MW sold less bought. */
    static BigDecimal netSales(Stream<Deal> deals) {
        return Decimals.sum(deals.map(deal -> deal.side.signed(deal.mw)));
    }
}
