package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** An operator's exposure on a spot market: all that it may owe, netted within each settlement period. */
record FullCover(State state, String operator) {
    BigDecimal exposure(List<Order> orders, List<Deal> deals, Predicate<LocalDate> unpaid) {
        Map<LocalDate, BigDecimal> cashByPeriod = new HashMap<>();
        for (Deal deal : deals) {
            BigDecimal cash = cash(deal.contract(), deal.side(), deal.mw(), deal.price());
            cashByPeriod.merge(periodOf(deal.contract()), cash, BigDecimal::add);
        }
        for (Order order : orders) {
            BigDecimal cash = cash(order.contract(), order.side(), order.open(), order.price());
            cashByPeriod.merge(periodOf(order.contract()), cash.min(BigDecimal.ZERO), BigDecimal::add);
        }
        return Decimals.sum(cashByPeriod.keySet().stream()
                .filter(unpaid)
                .map(period -> Decimals.ifPositive(cashByPeriod.get(period).negate())));
    }

    private BigDecimal cash(Contract contract, Side side, BigDecimal mw, BigDecimal price) {
        BigDecimal value = MpegContract.isDifferential(contract) ? price.add(state.controlPrices.get(contract)) : price;
        return state.withVat(
                operator, side.signed(mw).multiply(contract.hours()).multiply(value));
    }

    private static LocalDate periodOf(Contract contract) {
        return contract.market().settlementStart(contract.firstDay());
    }
}
