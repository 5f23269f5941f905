package io.continua.tools.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How MTE control prices are looked up, and how they follow the trading. */
final class ControlPrices {
    private ControlPrices() {}

    /** The control price of the shortest contract that is, or lies around, this one and has a price. */
    static Optional<BigDecimal> nearest(State state, MteContract contract) {
        return Stream.of(Tenor.values())
                .filter(tenor -> tenor.months >= contract.tenor().months)
                .map(tenor -> state.controlPrices.get(MteContract.around(contract.profile(), tenor, contract.start())))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Each contract that traded gets its volume-weighted mean price, held within 5% of the old one. */
    static void closeSession(State state, Window session) {
        Map<Contract, List<Deal>> salesByContract = state.deals.stream()
                .filter(deal -> deal.contract().market() == Market.MTE && !deal.cascadeLeg())
                .filter(deal -> deal.side() == Side.SELL && session.holds(deal.at()))
                .collect(Collectors.groupingBy(Deal::contract));
        salesByContract.forEach((contract, sales) -> {
            BigDecimal old = state.controlPrices.get(contract);
            BigDecimal value = Decimals.sum(sales.stream().map(sale -> sale.mw().multiply(sale.price())));
            BigDecimal mean = value.divide(Deal.netSales(sales.stream()), 30, RoundingMode.HALF_UP);
            BigDecimal held = mean.max(old.multiply(Decimals.percent(95))).min(old.multiply(Decimals.percent(105)));
            state.controlPrices.put(contract, Decimals.cents(held));
        });
    }
}
