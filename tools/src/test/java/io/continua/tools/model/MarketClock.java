package io.continua.tools.model;

import java.time.Instant;
import java.util.List;

/** Moves the time on, and does everything that falls due on the way, in time order. */
final class MarketClock {
    private final State state;

    MarketClock(State state) {
        this.state = state;
    }

    void advanceTo(Instant target) {
        if (state.now != null) {
            for (Instant due : dueUpTo(target)) {
                state.now = due;
                endOrders();
            }
        }
        state.now = target;
    }

    private List<Instant> dueUpTo(Instant target) {
        return state.orders.stream()
                .map(order -> order.terms().ends())
                .filter(due -> due.isAfter(state.now) && !due.isAfter(target))
                .distinct()
                .sorted()
                .toList();
    }

    private void endOrders() {
        for (Order order : List.copyOf(state.orders)) {
            if (order.terms().ends().equals(state.now)) {
                state.cancel(order, order.terms().expires() ? "EXPIRED" : "SESSION_END");
            }
        }
    }
}
