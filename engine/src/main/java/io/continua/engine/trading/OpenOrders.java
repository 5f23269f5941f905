package io.continua.engine.trading;

import io.continua.engine.book.OperatorOrders;
import io.continua.engine.book.Order;
import io.continua.engine.book.OrderIndex;
import io.continua.engine.book.OrderPool;
import io.continua.engine.book.OrderQueue;
import io.continua.engine.calendar.MarketClock;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedOrderDecoder;
import io.continua.schemas.snapshot.SavedOrderEncoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.type.Flag;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The life of an order from its acceptance to its end. Every step keeps the book, the index, and the margin and cover
 * that the order holds in step with its fields.
 */
public final class OpenOrders {
    private final MarketClock clock;
    private final Listing listing;
    private final Counters counters;
    private final OrderPublisher publisher;
    private final OrderPool pool = new OrderPool();
    private final OrderIndex index = new OrderIndex();
    private final OperatorOrders byOperator = new OperatorOrders();
    private final OrderQueue expiries = new OrderQueue(OrderQueue.Use.EXPIRY);

    /** Whatever touches many orders takes them oldest first, so that its events never depend on where they are stored. */
    private final OrderQueue gathered = new OrderQueue(OrderQueue.Use.SORTING);

    OpenOrders(MarketClock clock, Listing listing, Counters counters, OrderPublisher publisher) {
        this.clock = clock;
        this.listing = listing;
        this.counters = counters;
        this.publisher = publisher;
    }

    /** When the next order reaches its {@code until}. */
    public long nextExpiry() {
        return expiries.firstKey();
    }

    public void expire(long now) {
        while (expiries.firstKey() <= now) {
            gather(expiries.removeFirst());
        }
        endGathered(CancelReason.EXPIRED);
    }

    /** Cancels each of an operator's orders that passes a test. */
    public void cancelAll(int operator, Predicate<Order> test, CancelReason reason) {
        byOperator.forEach(operator, order -> {
            if (test.test(order)) {
                gather(order);
            }
        });
        endGathered(reason);
    }

    public boolean anyMatch(Predicate<Order> test) {
        boolean[] found = {false};
        index.forEach(order -> found[0] |= test.test(order));
        return found[0];
    }

    /** Visits an operator's orders, oldest first. */
    public void forEachOf(int operator, Consumer<Order> visitor) {
        byOperator.forEach(operator, this::gather);
        while (gathered.size() > 0) {
            visitor.accept(gathered.removeFirst());
        }
    }

    /** Ends a contract's window and its orders with it (art. 52.3 quinquies). */
    public void closeWindow(Contract contract) {
        closeWindow(contract, order -> false);
    }

    /** Ends a contract's window, and all but some of its orders. */
    public void closeWindow(Contract contract, Predicate<Order> stays) {
        contract.book().forEach(order -> {
            if (!stays.test(order)) {
                gather(order);
            }
        });
        endGathered(CancelReason.SESSION_END);
        listing.close(contract);
    }

    public void save(MessageBuffer out) {
        SavedOrderEncoder saved = new SavedOrderEncoder();
        index.forEach(this::gather);
        while (gathered.size() > 0) {
            long priority = gathered.firstKey();
            Order order = gathered.removeFirst();
            out.append(saved)
                    .operatorId(order.operator())
                    .contract(order.contract())
                    .id(order.id())
                    .priority(priority)
                    .account(order.account())
                    .zone(order.zone())
                    .side(order.side())
                    .parked(order.isParked() ? Flag.TRUE : Flag.FALSE)
                    .price(order.price())
                    .open(order.open())
                    .shown(order.shown())
                    .filled(order.filled())
                    .until(order.until())
                    .peak(order.peak())
                    .peakDelta(order.peakDelta())
                    .tiedTo(order.tiedTo());
        }
    }

    public void restore(SavedOrderDecoder saved) {
        Order order = draft(saved.operatorId(), saved.id(), saved.contract(), saved.account(), saved.sideRaw());
        Contract contract = listing.of(order);
        listing.lendBook(contract);
        order.setZone(saved.zone());
        order.tieTo(saved.tiedTo());
        order.setTerms(saved.until(), saved.peak(), saved.peakDelta());
        order.fill(saved.filled());
        order.restate(0, saved.price());
        contract.prepare(order);
        restate(contract, order, saved.open(), saved.price());
        order.show(saved.shown(), saved.price());
        place(contract, order, saved.priority());
        if (saved.parked() == Flag.TRUE) {
            contract.hold(order, 0, order.price());
            contract.book().setParked(order, true);
        }
    }

    /** For the engine's thread. */
    public Lookahead newLookahead() {
        return new Lookahead(listing, index);
    }

    int countOf(int operator) {
        return byOperator.count(operator);
    }

    int count() {
        return index.size();
    }

    @Nullable
    Order find(int operator, long id) {
        return index.find(operator, id);
    }

    /** An order to be checked. It has no quantity, and holds nothing. */
    Order draft(int operator, long id, int contract, int account, int side) {
        return pool.take(operator, id, contract, account, side);
    }

    /** Lets go of an order that holds nothing and is in no book. */
    void discard(Order order) {
        pool.giveBack(order);
    }

    /** Gives an order a new open quantity and price. It must then be ranked again, or ended. */
    static void restate(Contract contract, Order order, int open, int price) {
        contract.hold(order, order.isParked() ? 0 : open, price);
        order.restate(open, price);
    }

    /** Counts one side of a trade. A negative quantity takes it back. */
    static void fill(Contract contract, Order order, int quantity, int price) {
        contract.hold(order, order.open() - quantity, order.price());
        contract.count(order, quantity, price);
        contract.positions().add(order.operator(), (long) order.sign() * quantity);
        order.fill(quantity);
    }

    /** Puts what is left of an incoming order in the book. An iceberg shows its first slice. */
    void rest(Contract contract, Order order, long priority) {
        if (order.isIceberg() && !order.isParked()) {
            showSlice(order, order.price());
        }
        place(contract, order, priority);
    }

    void place(Contract contract, Order order, long priority) {
        if (!order.isInBook()) {
            index.add(order);
            byOperator.add(order);
            if (order.until() != Units.NO_TIME) {
                expiries.add(order, order.until());
                clock.wakeBy(order.until());
            }
        }
        contract.book().place(order, priority);
    }

    /** An iceberg's next slice has a new time priority, and a price moved away by its delta as far as the limit. */
    void nextSlice(Contract contract, Order order) {
        int from = order.price();
        int moved = from + order.sign() * Math.max(0, order.peakDelta());
        OrderLimits limits = contract.limits();
        int price = Math.max(Math.min(from, limits.minPrice()), Math.min(moved, Math.max(from, limits.maxPrice())));
        restate(contract, order, order.open(), price);
        showSlice(order, price);
        contract.book().place(order, counters.nextPriority());
    }

    void cancel(Contract contract, Order order, CancelReason reason) {
        publisher.cancelled(order.operator(), order.contract(), order.id(), order.open(), reason);
        restate(contract, order, 0, order.price());
        end(contract, order);
    }

    /** Ends an order with nothing open. */
    void end(Contract contract, Order order) {
        withdraw(contract, order);
        discard(order);
    }

    /** Takes an order out of the book, if it is there, but keeps its fields. */
    void withdraw(Contract contract, Order order) {
        if (order.isInBook()) {
            contract.book().remove(order);
            index.remove(order);
            byOperator.remove(order);
            expiries.remove(order);
        }
    }

    private void showSlice(Order order, int price) {
        order.show(Math.min(order.peak(), order.open()), price);
        publisher.slice(order);
    }

    private void gather(Order order) {
        gathered.add(order, listing.of(order).book().priority(order));
    }

    private void endGathered(CancelReason reason) {
        while (gathered.size() > 0) {
            Order order = gathered.removeFirst();
            cancel(listing.of(order), order, reason);
        }
    }
}
