package io.continua.tools.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What has happened so far, as plain lists. Every other figure is worked out from them when it is needed. */
final class State {
    /** The part of the state that an order can change before it turns out not to fill. */
    record Snapshot(List<Order> orders, List<Deal> deals, List<Flow> flows, List<ObjectNode> events) {}

    final Map<String, Integer> buyVatByOperator = new TreeMap<>();
    final Set<String> suspended = new HashSet<>();
    final Set<Market> halted = EnumSet.noneOf(Market.class);
    final List<Unit> units = new ArrayList<>();
    final Map<Contract, BigDecimal> controlPrices = new HashMap<>();
    final Set<YearMonth> deliveredMonths = new TreeSet<>();
    final List<Shortfall> shortfalls = new ArrayList<>();

    /** Every open order, parked or not. */
    final List<Order> orders = new ArrayList<>();

    final List<Deal> deals = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();

    /** The events of the command in hand. */
    final List<ObjectNode> events = new ArrayList<>();

    /** Null until the first command. */
    Instant now;

    private long sequence;

    /** A number above all earlier ones, for time priority and loading order. */
    long nextSequence() {
        return ++sequence;
    }

    Snapshot snapshot() {
        return new Snapshot(List.copyOf(orders), List.copyOf(deals), List.copyOf(flows), List.copyOf(events));
    }

    void restore(Snapshot snapshot) {
        refill(orders, snapshot.orders());
        refill(deals, snapshot.deals());
        refill(flows, snapshot.flows());
        refill(events, snapshot.events());
    }

    Set<String> operators() {
        return buyVatByOperator.keySet();
    }

    /** One plus the operator's buy VAT. */
    BigDecimal vatFactor(String operator) {
        return Decimals.percent(100 + buyVatByOperator.get(operator));
    }

    /** A negative cash amount bears buy VAT, and a positive one none. */
    BigDecimal withVat(String operator, BigDecimal cash) {
        return cash.signum() < 0 ? cash.multiply(vatFactor(operator)) : cash;
    }

    /** The unit itself, or a portfolio's units, or none for an unknown account. */
    List<Unit> unitsOf(String account) {
        return units.stream().filter(unit -> unit.isIn(account)).toList();
    }

    String zoneOf(Order order) {
        return zoneOf(order.account());
    }

    String zoneOf(String account) {
        return units.stream()
                .filter(unit -> unit.isIn(account))
                .findFirst()
                .orElseThrow()
                .zone();
    }

    Optional<Order> openOrder(String operator, long id) {
        return orders.stream()
                .filter(order -> order.id() == id && order.operator().equals(operator))
                .findFirst();
    }

    /** The orders in the books: parked ones are in none, and use neither margin nor cover. */
    Stream<Order> resting() {
        return orders.stream().filter(order -> !order.parked());
    }

    /** One side of a contract's book, in priority order. */
    List<Order> book(Contract contract, Side side) {
        return resting()
                .filter(order -> order.side() == side && order.contract().equals(contract))
                .sorted(Order.PRIORITY)
                .toList();
    }

    /** The orders that an MPEG or MTE order can take, in priority order. Its operator's own are passed over. */
    Stream<Order> othersFacing(Order order) {
        return book(order.contract(), order.side().opposite()).stream()
                .filter(other -> !other.operator().equals(order.operator()) && order.meets(other));
    }

    Stream<Order> restingOf(String operator, Market market) {
        return resting()
                .filter(order -> order.market() == market && order.operator().equals(operator));
    }

    Stream<Deal> dealsOf(String operator, Market market) {
        return deals.stream()
                .filter(deal ->
                        deal.contract().market() == market && deal.operator().equals(operator));
    }

    BigDecimal position(String operator, Contract contract) {
        return Deal.netSales(dealsOf(operator, contract.market())
                .filter(deal -> deal.contract().equals(contract)));
    }

    void cancel(Order order, String reason) {
        orders.remove(order);
        report("cancelled", order).put("qty", order.open()).put("reason", reason);
    }

    ObjectNode report(String kind) {
        ObjectNode event = Json.object().put("event", kind);
        events.add(event);
        return event;
    }

    ObjectNode report(String kind, Order order) {
        return report(kind).put("operator", order.operator()).put("id", order.id());
    }

    private static <T> void refill(List<T> list, List<T> content) {
        list.clear();
        list.addAll(content);
    }
}
