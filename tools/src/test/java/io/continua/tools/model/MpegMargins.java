package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** The MW that operators book for each delivery day, and the room that is left in them (art. 60 septies, octies). */
final class MpegMargins {
    private record OperatorDay(String operator, LocalDate day) {}

    private final State state;
    private final EnergyAccounts accounts;
    private final Map<OperatorDay, Map<Side, BigDecimal>> bookings = new HashMap<>();

    MpegMargins(State state, EnergyAccounts accounts) {
        this.state = state;
        this.accounts = accounts;
    }

    void book(JsonNode command) {
        String operator = Json.text(command, "operator");
        Map<Side, BigDecimal> booking =
                Map.of(Side.SELL, Json.decimal(command, "up"), Side.BUY, Json.decimal(command, "down"));
        Refusal.when(state.suspended.contains(operator), "SUSPENDED");
        Refusal.when(!accounts.hasAny(operator), "NOT_ENTITLED");
        for (Hour hour : Hour.allOf(Json.day(command))) {
            for (Side side : Side.values()) {
                BigDecimal bookable =
                        accounts.margin(operator, side).subtract(side.signed(accounts.netMteSales(operator, hour)));
                Refusal.when(Decimals.above(used(operator, side, hour), booking.get(side)), "INSUFFICIENT_MARGIN");
                Refusal.when(Decimals.above(booking.get(side), bookable), "INSUFFICIENT_MARGIN");
            }
        }
        bookings.put(new OperatorDay(operator, Json.day(command)), booking);
    }

    BigDecimal booked(String operator, LocalDate day, Side side) {
        return bookings.getOrDefault(new OperatorDay(operator, day), Map.of()).getOrDefault(side, BigDecimal.ZERO);
    }

    boolean fits(Order order) {
        LocalDate day = order.contract().firstDay();
        BigDecimal booked = booked(order.operator(), day, order.side());
        return Hour.allOf(day).stream()
                .filter(hour -> MpegContract.delivers(order.contract(), hour))
                .noneMatch(hour ->
                        Decimals.above(order.open(), booked.subtract(used(order.operator(), order.side(), hour))));
    }

    /** What net trades in that direction, and open orders on that side, take from a booking. */
    private BigDecimal used(String operator, Side side, Hour hour) {
        BigDecimal sold = Deal.netSales(
                state.dealsOf(operator, Market.MPEG).filter(deal -> MpegContract.delivers(deal.contract(), hour)));
        BigDecimal open = Decimals.sum(state.restingOf(operator, Market.MPEG)
                .filter(order -> order.side() == side && MpegContract.delivers(order.contract(), hour))
                .map(Order::open));
        return side.signed(sold).add(open);
    }
}
