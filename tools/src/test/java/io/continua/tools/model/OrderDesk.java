package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;

/** What an operator can do with orders. A refusal may leave changes behind, which the caller undoes. */
final class OrderDesk {
    private final State state;
    private final OrderChecks checks;
    private final Guarantees guarantees;
    private final Matching matching;

    OrderDesk(State state, OrderChecks checks, Guarantees guarantees, Matching matching) {
        this.state = state;
        this.checks = checks;
        this.guarantees = guarantees;
        this.matching = matching;
    }

    void enter(JsonNode command) {
        execute(accept(command));
    }

    void basket(JsonNode command) {
        JsonNode legs = command.get("orders");
        Refusal.when(legs.size() < 2 || legs.size() > 100, "BAD_ORDER");
        Refusal.when(
                legs.valueStream()
                        .flatMap(leg -> Contract.named(Json.text(leg, "contract")).stream())
                        .anyMatch(contract -> contract.market() != Market.XBID),
                "BAD_ORDER");
        for (JsonNode leg : legs) {
            ObjectNode order = leg.deepCopy();
            order.put("operator", Json.text(command, "operator")).put("tif", "FOK");
            try {
                Refusal.when(!matching.match(accept(order)).isDone(), "UNFILLED");
            } catch (Refusal refusal) {
                throw refusal.ofLeg(leg.get("id").asLong());
            }
        }
    }

    /** A modified order always loses its time priority (art. 27, 60 sexies, 65). */
    void modify(JsonNode command) {
        Order old = named(command);
        checks.checkTrading(old.contract());
        BigDecimal open = Json.decimal(command, "qty").subtract(old.filled());
        Order order = Order.incoming(old.terms(), Json.decimal(command, "price"), open, old.filled());
        BigDecimal exposureBefore = exposureBehind(old);
        state.orders.remove(old);
        state.report("modified", order);
        if (old.parked()) {
            checks.checkQuantityAndPrice(order);
            state.orders.add(order.park());
        } else {
            checks.checkContent(order, exposureBefore);
            execute(order);
        }
    }

    void cancel(JsonNode command) {
        state.cancel(named(command), "USER");
    }

    void hibernate(JsonNode command) {
        Order order = named(command);
        Refusal.when(order.parked() || order.market() != Market.XBID, "BAD_ORDER");
        state.orders.remove(order);
        state.orders.add(order.park());
        state.report("hibernated", order);
    }

    void wake(JsonNode command) {
        Order parked = named(command);
        Refusal.when(!parked.parked(), "BAD_ORDER");
        Order order = Order.incoming(parked.terms(), parked.price(), parked.open(), parked.filled());
        state.orders.remove(parked);
        checks.checkTrading(order.contract());
        checks.checkEntitled(order);
        checks.checkContent(order, exposureBehind(order));
        state.report("woken", order);
        execute(order);
    }

    void suspend(String operator) {
        state.suspended.add(operator);
        for (Order order : List.copyOf(state.orders)) {
            if (order.operator().equals(operator)) {
                state.cancel(order, "SUSPENDED");
            }
        }
    }

    private Order accept(JsonNode command) {
        checks.checkSender(Json.text(command, "operator"), command.get("id").asLong());
        Contract contract =
                Contract.named(Json.text(command, "contract")).orElseThrow(() -> new Refusal("NOT_TRADING"));
        checks.checkTrading(contract);
        Terms terms = Terms.of(command, contract, state.now);
        Order order =
                Order.incoming(terms, Json.decimal(command, "price"), Json.decimal(command, "qty"), BigDecimal.ZERO);
        checks.checkEntitled(order);
        checks.checkContent(order, exposureBehind(order));
        state.report("accepted", order);
        return order;
    }

    private void execute(Order order) {
        // Taken before matching, so that the order is older than any iceberg slice that it makes appear.
        long time = state.nextSequence();
        State.Snapshot beforeMatching = state.snapshot();
        Order left = matching.match(order);
        if (left.isDone()) {
            return;
        }
        if ("FOK".equals(order.terms().tif())) {
            state.restore(beforeMatching);
            state.cancel(order, "UNFILLED");
        } else if ("IOC".equals(order.terms().tif()) || order.price() == null) {
            state.cancel(left, "UNFILLED");
        } else {
            state.orders.add(left.showing(time));
        }
    }

    private Order named(JsonNode command) {
        return state.openOrder(Json.text(command, "operator"), command.get("id").asLong())
                .orElseThrow(() -> new Refusal("UNKNOWN_ORDER"));
    }

    /** The present exposure of the order's operator in the order's market. */
    private BigDecimal exposureBehind(Order order) {
        return guarantees.exposure(order.operator(), order.market());
    }
}
