package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An operator's exposure on MTE, given its open orders and its trades and cascade legs (art. 81). */
record PartialCover(State state, String operator, List<Order> orders, List<Deal> deals) {
    private static final BigDecimal BETA = Decimals.percent(70);
    private static final BigDecimal GAMMA = Decimals.percent(70);

    BigDecimal exposure(Predicate<LocalDate> unpaid) {
        List<MteContract> touched = Stream.concat(
                        orders.stream().map(Order::contract), deals.stream().map(Deal::contract))
                .distinct()
                .flatMap(contract -> ((MteContract) contract).months().stream())
                .distinct()
                .toList();
        List<MteContract> ahead = touched.stream()
                .filter(month -> !state.deliveredMonths.contains(month.start()))
                .toList();
        BigDecimal risk = positionRisk(ahead).add(orderRisk(ahead)).add(loss(ahead));
        BigDecimal owed = Decimals.sum(state.deliveredMonths.stream()
                .filter(month -> unpaid.test(month.atDay(1)))
                .map(this::owed));
        return risk.multiply(state.vatFactor(operator)).add(owed);
    }

    private BigDecimal positionRisk(List<MteContract> months) {
        List<BigDecimal> risks = months.stream()
                .map(MteContract::start)
                .distinct()
                .map(this::monthRisk)
                .toList();
        BigDecimal longs = Decimals.sum(risks.stream().filter(risk -> risk.signum() > 0));
        BigDecimal shorts =
                Decimals.sum(risks.stream().filter(risk -> risk.signum() < 0)).abs();
        return longs.max(shorts).subtract(GAMMA.multiply(longs.min(shorts)));
    }

    private BigDecimal monthRisk(YearMonth month) {
        BigDecimal base = profileRisk(new MteContract(Profile.BL, Tenor.MONTH, month));
        BigDecimal peak = profileRisk(new MteContract(Profile.PL, Tenor.MONTH, month));
        if (base.signum() * peak.signum() >= 0) {
            return base.add(peak);
        }
        return Decimals.above(peak.abs(), base.abs()) ? peak.add(BETA.multiply(base)) : base.add(BETA.multiply(peak));
    }

    private BigDecimal profileRisk(MteContract month) {
        BigDecimal bought = netBought(month);
        return bought.signum() == 0 ? BigDecimal.ZERO : bought.multiply(riskPerMw(month));
    }

    private BigDecimal orderRisk(List<MteContract> months) {
        BigDecimal risk = BigDecimal.ZERO;
        for (MteContract month : months) {
            BigDecimal bought = netBought(month);
            BigDecimal ifBuysFill = bought.add(open(month, Side.BUY)).abs();
            BigDecimal ifSellsFill = bought.subtract(open(month, Side.SELL)).abs();
            risk = risk.add(ifBuysFill.max(ifSellsFill).subtract(bought.abs()).multiply(riskPerMw(month)));
        }
        for (Order order : orders) {
            BigDecimal worse = worseBy(order.side(), order.price(), state.controlPrices.get(order.contract()));
            risk = risk.add(order.open().multiply(order.contract().hours()).multiply(Decimals.ifPositive(worse)));
        }
        return risk;
    }

    private BigDecimal loss(List<MteContract> months) {
        BigDecimal loss = BigDecimal.ZERO;
        for (MteContract month : months) {
            BigDecimal control = ControlPrices.nearest(state, month).orElseThrow();
            BigDecimal perHour = Decimals.sum(
                    dealsIn(month).map(deal -> deal.mw().multiply(worseBy(deal.side(), deal.price(), control))));
            loss = loss.add(perHour.multiply(month.hours()));
        }
        return Decimals.ifPositive(loss);
    }

    /** A delivered month's cash less its shortfall, if that is negative, as a positive amount. */
    private BigDecimal owed(YearMonth delivered) {
        BigDecimal cash = BigDecimal.ZERO;
        for (Profile profile : Profile.values()) {
            MteContract month = new MteContract(profile, Tenor.MONTH, delivered);
            BigDecimal hours = month.hours();
            cash = cash.add(Decimals.sum(dealsIn(month)
                    .map(deal -> deal.side().signed(deal.mw()).multiply(hours).multiply(deal.price()))
                    .map(amount -> state.withVat(operator, amount))));
        }
        BigDecimal shortfall = Decimals.sum(state.shortfalls.stream()
                .filter(each -> each.operator().equals(operator) && each.month().equals(delivered))
                .map(Shortfall::eur));
        return Decimals.ifPositive(shortfall.subtract(cash));
    }

    /** Alpha times the month's control price times its hours. */
    private BigDecimal riskPerMw(MteContract month) {
        int monthsAhead = (int) YearMonth.from(MarketTime.dayOf(state.now)).until(month.start(), ChronoUnit.MONTHS);
        return month.profile()
                .alpha(monthsAhead)
                .multiply(ControlPrices.nearest(state, month).orElseThrow())
                .multiply(month.hours());
    }

    private BigDecimal netBought(MteContract month) {
        return Deal.netSales(dealsIn(month)).negate();
    }

    private BigDecimal open(MteContract month, Side side) {
        return Decimals.sum(orders.stream()
                .filter(order -> order.side() == side && month.isPartOf(order.contract()))
                .map(Order::open));
    }

    private Stream<Deal> dealsIn(MteContract month) {
        return deals.stream().filter(deal -> month.isPartOf(deal.contract()));
    }

    /** How much worse a price is for that side than the control price; negative if it is better. */
    private static BigDecimal worseBy(Side side, BigDecimal price, BigDecimal control) {
        return side.signed(control.subtract(price));
    }
}
