package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.Instant;

/** The reasons to refuse an order, in the order in which they apply. */
final class OrderChecks {
    private static final Range PEAK_DELTAS = Range.of("0", "5", 2);

    private final State state;
    private final XbidMargins xbidMargins;
    private final MpegMargins mpegMargins;
    private final EnergyAccounts energyAccounts;
    private final Guarantees guarantees;

    OrderChecks(
            State state,
            XbidMargins xbidMargins,
            MpegMargins mpegMargins,
            EnergyAccounts energyAccounts,
            Guarantees guarantees) {
        this.state = state;
        this.xbidMargins = xbidMargins;
        this.mpegMargins = mpegMargins;
        this.energyAccounts = energyAccounts;
        this.guarantees = guarantees;
    }

    void checkSender(String operator, long id) {
        Refusal.when(!state.operators().contains(operator), "UNKNOWN_OPERATOR");
        Refusal.when(state.suspended.contains(operator), "SUSPENDED");
        Refusal.when(state.openOrder(operator, id).isPresent(), "DUPLICATE_ID");
    }

    void checkTrading(Contract contract) {
        Refusal.when(contract.windowAt(state.now).isEmpty(), "NOT_TRADING");
        Refusal.when(state.halted.contains(contract.market()), "HALTED");
    }

    void checkEntitled(Order order) {
        boolean entitled = order.market() == Market.XBID
                ? state.unitsOf(order.account()).stream()
                        .anyMatch(unit -> unit.operator().equals(order.operator()))
                : energyAccounts.hasAny(order.operator());
        Refusal.when(!entitled, "NOT_ENTITLED");
    }

    void checkQuantityAndPrice(Order order) {
        Range quantities = order.market().quantities();
        BigDecimal total = order.open().add(order.filled());
        Refusal.when(!quantities.holds(order.open()) || !quantities.holds(total), "BAD_QUANTITY");
        boolean priceHolds = order.price() == null
                ? order.market() == Market.MTE
                : order.contract().prices().holds(order.price());
        Refusal.when(!priceHolds, "BAD_PRICE");
    }

    /** Every check from BAD_QUANTITY on. The order, or the one that it replaces, must not be in the book. */
    void checkContent(Order order, BigDecimal exposureBefore) {
        checkQuantityAndPrice(order);
        Instant until = order.terms().until();
        Refusal.when(until != null && !until.isAfter(state.now), "BAD_ORDER");
        Refusal.when(!icebergFieldsHold(order.terms()), "BAD_ORDER");
        Refusal.when(lacksControlPrice(order.contract()), "NO_CONTROL_PRICE");
        Refusal.when(
                order.price() == null && state.othersFacing(order).findAny().isEmpty(), "NO_LIQUIDITY");
        Refusal.when(order.market() == Market.XBID && matchesItself(order), "SELF_MATCH");
        Refusal.when(!fitsMargins(order), "INSUFFICIENT_MARGIN");
        guarantees.check(order, exposureBefore);
    }

    private boolean lacksControlPrice(Contract contract) {
        boolean needsOne = contract.market() == Market.MTE || MpegContract.isDifferential(contract);
        return needsOne && !state.controlPrices.containsKey(contract);
    }

    private boolean fitsMargins(Order order) {
        return switch (order.market()) {
            case XBID -> xbidMargins.fits(order);
            case MPEG -> mpegMargins.fits(order);
            case MTE -> true;
        };
    }

    private static boolean icebergFieldsHold(Terms terms) {
        if (terms.peak() == null) {
            return terms.peakDelta() == null;
        }
        return terms.contract().market() == Market.XBID
                && terms.tif() == null
                && !Decimals.above(BigDecimal.ONE, terms.peak())
                && terms.peak().stripTrailingZeros().scale() <= 1
                && (terms.peakDelta() == null || PEAK_DELTAS.holds(terms.peakDelta()));
    }

    /** The same account, or a unit and its portfolio, may not meet (art. 29). Two units of a portfolio may. */
    private boolean matchesItself(Order order) {
        return state.book(order.contract(), order.side().opposite()).stream()
                .filter(order::meets)
                .map(Order::account)
                .anyMatch(other -> other.equals(order.account())
                        || isUnitOf(other, order.account())
                        || isUnitOf(order.account(), other));
    }

    private boolean isUnitOf(String account, String portfolio) {
        return state.units.stream().anyMatch(unit -> unit.code().equals(account) && portfolio.equals(unit.portfolio()));
    }
}
