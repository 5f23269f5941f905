package io.continua.engine.trading;

import io.continua.schemas.type.CancelReason;
import io.continua.schemas.type.Flag;
import io.continua.schemas.MessageBuffer;
import io.continua.engine.book.OldestFirst;
import io.continua.engine.book.OrderIndex;
import io.continua.engine.book.OrderQueue;
import io.continua.engine.book.Orders;
import io.continua.schemas.snapshot.SavedOrderEncoder;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;

/**
 * The life of an order from its acceptance to its end. Every step keeps the book, the index, and the margin and cover
 * that the order holds in step with its fields.
 */
public final class OpenOrders {
    private final Orders orders;
    private final Listing listing;
    private final Counters counters;
    private final OrderPublisher publisher;
    private final OrderIndex index;
    private final OrderQueue expiries;
    private final OldestFirst ending = new OldestFirst();

    OpenOrders(Venue venue, Listing listing, Counters counters, OrderPublisher publisher) {
        this.orders = venue.orders();
        this.listing = listing;
        this.counters = counters;
        this.publisher = publisher;
        this.index = new OrderIndex(orders);
        this.expiries = OrderQueue.ofExpiries(orders);
    }

    /** When the next order reaches its {@code until}. */
    public long nextExpiry() {
        return expiries.firstKey();
    }

    public void expire(long now) {
        while (expiries.firstKey() <= now) {
            int order = expiries.first();
            expiries.remove(order);
            gather(order);
        }
        endGathered(CancelReason.EXPIRED);
    }

    public void cancelAllOf(int operator, CancelReason reason) {
        index.forEach(order -> {
            if (orders.operator(order) == operator) {
                gather(order);
            }
        });
        endGathered(reason);
    }

    /** Ends a contract's window and its orders with it (art. 52.3 quinquies). */
    public void closeWindow(Contract contract) {
        contract.book().forEach(this::gather);
        endGathered(CancelReason.SESSION_END);
        listing.close(contract);
    }

    public void save(MessageBuffer out) {
        SavedOrderEncoder saved = new SavedOrderEncoder();
        index.forEach(this::gather);
        for (int order = ending.next(); order != Orders.NONE; order = ending.next()) {
            out.append(saved)
                    .operatorId(orders.operator(order))
                    .contract(orders.contract(order))
                    .id(orders.id(order))
                    .priority(listing.of(order).book().priority(order))
                    .account(orders.account(order))
                    .zone(orders.zone(order))
                    .side(orders.side(order))
                    .parked(orders.isParked(order) ? Flag.TRUE : Flag.FALSE)
                    .price(orders.price(order))
                    .open(orders.open(order))
                    .shown(orders.shown(order))
                    .filled(orders.filled(order))
                    .until(orders.until(order))
                    .peak(orders.peak(order))
                    .peakDelta(orders.peakDelta(order));
        }
    }

    int count() {
        return index.size();
    }

    int find(int operator, long id) {
        return index.find(operator, id);
    }

    /** Accepts an order that has passed its checks. It holds margin and cover, but is not in the book yet. */
    int accept(Ticket ticket, Contract contract) {
        int zone = contract.zoneFor(ticket.operator, ticket.account);
        int order = orders.create(ticket.operator, ticket.id, ticket.contract, ticket.account, zone, ticket.side());
        if (ticket.peak != Units.NO_QUANTITY) {
            orders.makeIceberg(order, ticket.peak, Math.max(0, ticket.peakDelta));
        }
        if (ticket.until != Units.NO_TIME) {
            orders.setUntil(order, ticket.until);
        }
        restate(contract, order, ticket.total, ticket.price);
        publisher.accepted(ticket, order);
        return order;
    }

    /** Gives an order a new open quantity and price. It must then be ranked again, or ended. */
    void restate(Contract contract, int order, int open, int price) {
        if (!orders.isParked(order)) {
            contract.hold(order, orders.open(order), orders.price(order), open, price);
        }
        orders.restate(order, open, price);
    }

    /** Counts one side of a trade. A negative quantity takes it back. */
    void fill(Contract contract, int order, int quantity, int price) {
        int open = orders.open(order);
        contract.hold(order, open, orders.price(order), open - quantity, orders.price(order));
        contract.count(order, quantity, price);
        contract.positions().add(orders.operator(order), (long) Sides.sign(orders.side(order)) * quantity);
        orders.fill(order, quantity);
    }

    /** Puts what is left of an incoming order in the book. An iceberg shows its first slice. */
    void rest(Contract contract, int order, long priority) {
        if (orders.isIceberg(order) && !orders.isParked(order)) {
            showSlice(order, orders.price(order));
        }
        place(contract, order, priority);
    }

    void place(Contract contract, int order, long priority) {
        if (!orders.isInBook(order)) {
            index.add(order);
            if (orders.until(order) != Units.NO_TIME) {
                expiries.put(order, orders.until(order));
            }
        }
        contract.book().place(order, priority);
    }

    /** An iceberg's next slice has a new time priority, and a price moved away by its delta as far as the limit. */
    void nextSlice(Contract contract, int order) {
        int from = orders.price(order);
        int moved = from + Sides.sign(orders.side(order)) * orders.peakDelta(order);
        OrderLimits limits = contract.limits();
        int price = Math.max(Math.min(from, limits.minPrice()), Math.min(moved, Math.max(from, limits.maxPrice())));
        restate(contract, order, orders.open(order), price);
        showSlice(order, price);
        contract.book().place(order, counters.nextPriority());
    }

    /** Parks an order, which frees its margin and cover, or wakes it. */
    void setParked(Contract contract, int order, boolean parked) {
        int open = orders.open(order);
        int price = orders.price(order);
        contract.hold(order, parked ? open : 0, price, parked ? 0 : open, price);
        contract.book().setParked(order, parked);
        orders.restate(order, open, price);
    }

    void cancel(Contract contract, int order, CancelReason reason) {
        publisher.cancelled(orders.operator(order), contract.id(), orders.id(order), orders.open(order), reason);
        restate(contract, order, 0, orders.price(order));
        end(contract, order);
    }

    /** Ends an order with nothing open. */
    void end(Contract contract, int order) {
        withdraw(contract, order);
        orders.release(order);
    }

    /** Takes an order out of the book, if it is there, but keeps its fields. */
    void withdraw(Contract contract, int order) {
        if (orders.isInBook(order)) {
            contract.book().remove(order);
            index.remove(order);
            expiries.remove(order);
        }
    }

    private void showSlice(int order, int price) {
        orders.show(order, Math.min(orders.peak(order), orders.open(order)), price);
        publisher.slice(order);
    }

    private void gather(int order) {
        ending.add(order, listing.of(order).book().priority(order));
    }

    private void endGathered(CancelReason reason) {
        for (int order = ending.next(); order != Orders.NONE; order = ending.next()) {
            cancel(listing.of(order), order, reason);
        }
    }
}
