package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.stream.Stream;

/** One operator's side of a trade, or a cascade leg. The account counts only on XBID. */
record Deal(
        String operator,
        String account,
        Contract contract,
        Side side,
        BigDecimal mw,
        BigDecimal price,
        Instant at,
        boolean cascadeLeg) {

    static Deal of(Order order, BigDecimal mw, BigDecimal price, Instant at) {
        return new Deal(order.operator(), order.account(), order.contract(), order.side(), mw, price, at, false);
    }

    /** MW sold less bought. */
    static BigDecimal netSales(Stream<Deal> deals) {
        return Decimals.sum(deals.map(deal -> deal.side.signed(deal.mw)));
    }
}
