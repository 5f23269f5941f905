package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Allotments, bookings and cover, and the exposure that they must meet (art. 79 to 81). */
final class Guarantees {
    private static final String INSUFFICIENT = "INSUFFICIENT_GUARANTEE";

    private record Allotment(String operator, Market market) {}

    private record Booking(BigDecimal eur, Instant at) {}

    private record Paid(String operator, Market market, LocalDate periodStart) {}

    private final State state;
    private final Map<Allotment, BigDecimal> allotments = new HashMap<>();
    private final Map<String, Booking> bookings = new HashMap<>();
    private final Set<Paid> paid = new HashSet<>();

    Guarantees(State state) {
        this.state = state;
    }

    void allot(String operator, Market market, BigDecimal eur) {
        if (Decimals.above(allotted(operator, market), eur)) {
            BigDecimal usable = market.usable(eur);
            Refusal.when(Decimals.above(exposure(operator, market), usable), INSUFFICIENT);
            Refusal.when(market == Market.XBID && Decimals.above(booked(operator), usable), INSUFFICIENT);
        }
        allotments.put(new Allotment(operator, market), eur);
    }

    void book(String operator, BigDecimal eur) {
        Booking last = bookings.get(operator);
        Refusal.when(state.suspended.contains(operator), "SUSPENDED");
        Refusal.when(last != null && MarketTime.sameQuarterHour(last.at(), state.now), "BOOKING_LIMIT");
        Refusal.when(Decimals.above(exposure(operator, Market.XBID), eur), INSUFFICIENT);
        Refusal.when(Decimals.above(eur, usable(operator, Market.XBID)), INSUFFICIENT);
        bookings.put(operator, new Booking(eur, state.now));
    }

    void markPaid(String operator, Market market, LocalDate deliveryDay) {
        Refusal.when(state.now.isBefore(market.settlementEnd(deliveryDay)), "TOO_EARLY");
        paid.add(new Paid(operator, market, market.settlementStart(deliveryDay)));
    }

    BigDecimal cover(String operator, Market market) {
        return market == Market.XBID ? booked(operator) : usable(operator, market);
    }

    BigDecimal exposure(String operator, Market market) {
        return exposure(operator, market, List.of(), List.of());
    }

    /** Refuses an order that would take the exposure above both the cover and what it was before the command. */
    void check(Order order, BigDecimal exposureBefore) {
        BigDecimal limit = cover(order.operator(), order.market()).max(exposureBefore);
        List<Order> counted = order.price() == null ? takeable(order) : List.of(order);
        BigDecimal resting = exposure(order.operator(), order.market(), counted, List.of());
        Refusal.when(Decimals.above(resting, limit), INSUFFICIENT);
        if (order.market() == Market.MTE) {
            List<Deal> fills = counted.stream()
                    .map(part -> Deal.of(part, part.open(), part.price(), state.now))
                    .toList();
            Refusal.when(Decimals.above(exposure(order.operator(), Market.MTE, List.of(), fills), limit), INSUFFICIENT);
        }
    }

    /** An order with no price counts as the orders that it could take, at their prices (art. 66.2). */
    private List<Order> takeable(Order order) {
        List<Order> parts = new ArrayList<>();
        BigDecimal left = order.open();
        for (Order other : state.othersFacing(order).toList()) {
            BigDecimal mw = left.min(other.open());
            parts.add(Order.incoming(order.terms(), other.price(), mw, BigDecimal.ZERO));
            left = left.subtract(mw);
        }
        return parts;
    }

    private BigDecimal exposure(String operator, Market market, List<Order> moreOrders, List<Deal> moreDeals) {
        List<Order> orders = Stream.concat(state.restingOf(operator, market), moreOrders.stream())
                .toList();
        List<Deal> deals = Stream.concat(state.dealsOf(operator, market), moreDeals.stream())
                .toList();
        Predicate<LocalDate> unpaid = periodStart -> !paid.contains(new Paid(operator, market, periodStart));
        return market == Market.MTE
                ? new PartialCover(state, operator, orders, deals).exposure(unpaid)
                : new FullCover(state, operator).exposure(orders, deals, unpaid);
    }

    private BigDecimal allotted(String operator, Market market) {
        return allotments.getOrDefault(new Allotment(operator, market), BigDecimal.ZERO);
    }

    private BigDecimal usable(String operator, Market market) {
        return market.usable(allotted(operator, market));
    }

    private BigDecimal booked(String operator) {
        return bookings.containsKey(operator) ? bookings.get(operator).eur() : BigDecimal.ZERO;
    }
}
