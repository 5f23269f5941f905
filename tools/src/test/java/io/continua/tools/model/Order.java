package io.continua.tools.model;

import java.math.BigDecimal;
import java.util.Comparator;

/**
 * An order as it stands now.
 *
 * @param price null for an order with no price
 * @param slice what it shows and trades while it rests
 * @param time its time priority: lower is older
 */
record Order(
        Terms terms,
        BigDecimal price,
        BigDecimal open,
        BigDecimal filled,
        BigDecimal slice,
        long time,
        boolean parked) {

    /** Best price first, then oldest, among orders of one side. */
    static final Comparator<Order> PRIORITY = Comparator.comparing(
                    (Order order) -> order.side().signed(order.price))
            .thenComparing(Order::time);

    /** An order that is about to be checked, and so has no place in the book yet. */
    static Order incoming(Terms terms, BigDecimal price, BigDecimal open, BigDecimal filled) {
        return new Order(terms, price, open, filled, open, 0, false);
    }

    String operator() {
        return terms.operator();
    }

    long id() {
        return terms.id();
    }

    Contract contract() {
        return terms.contract();
    }

    Market market() {
        return contract().market();
    }

    Side side() {
        return terms.side();
    }

    String account() {
        return terms.account();
    }

    boolean isDone() {
        return open.signum() == 0;
    }

    boolean meets(Order opposite) {
        return price == null || side().meets(price, opposite.price);
    }

    Order fill(BigDecimal mw) {
        return new Order(terms, price, open.subtract(mw), filled.add(mw), slice.subtract(mw), time, parked);
    }

    Order park() {
        return new Order(terms, price, open, filled, slice, time, true);
    }

    /** In the book with a whole slice and this time priority. */
    Order showing(long newTime) {
        return showing(price, newTime);
    }

    /** An iceberg's next slice, whose price has moved away by {@code peakDelta}. */
    Order nextSlice(long newTime) {
        BigDecimal delta = terms.peakDelta() == null ? BigDecimal.ZERO : terms.peakDelta();
        return showing(contract().prices().clamp(price.add(side().signed(delta))), newTime);
    }

    private Order showing(BigDecimal newPrice, long newTime) {
        BigDecimal newSlice = terms.peak() == null ? open : terms.peak().min(open);
        return new Order(terms, newPrice, open, filled, newSlice, newTime, false);
    }
}
