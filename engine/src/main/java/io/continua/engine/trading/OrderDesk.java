package io.continua.engine.trading;

import io.continua.schemas.command.BasketDecoder;
import io.continua.schemas.command.CancelOrderDecoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.command.HibernateOrderDecoder;
import io.continua.engine.grid.Hops;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.command.ModifyOrderDecoder;
import io.continua.schemas.command.NewOrderDecoder;
import io.continua.engine.book.Orders;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.TimeInForce;
import io.continua.schemas.Units;
import io.continua.schemas.command.WakeOrderDecoder;
import static java.util.Objects.requireNonNull;

/** Handles the trading commands of every market. A refusal changes nothing. */
public final class OrderDesk {
    private final Orders orders;
    private final Listing listing;
    private final Counters counters = new Counters();
    private final Ticket ticket = new Ticket();
    private final OrderPublisher publisher;
    private final OpenOrders open;
    private final OrderChecks checks;
    private final Trial trial;
    private final Matcher matcher;

    public OrderDesk(Venue venue, Listing listing) {
        Hops hops = new Hops();
        this.orders = venue.orders();
        this.listing = listing;
        this.publisher = new OrderPublisher(venue);
        this.open = new OpenOrders(venue, listing, counters, publisher);
        this.checks = new OrderChecks(venue, open);
        this.trial = new Trial(venue, listing, open, counters, hops);
        this.matcher = new Matcher(venue, open, counters, publisher, trial, hops);
    }

    public OpenOrders openOrders() {
        return open;
    }

    public Matcher matcher() {
        return matcher;
    }

    public Counters counters() {
        return counters;
    }

    public void enter(NewOrderDecoder command) {
        Contract contract = listing.find(ticket.read(command).contract);
        Reason reason = checks.ofNewOrder(ticket, contract);
        if (reason != null) {
            publisher.rejected(ticket.operator, ticket.id, reason);
            return;
        }
        int order = open.accept(ticket, requireNonNull(contract));
        if (ticket.mayRest()) {
            matchThenRest(contract, order);
        } else if (ticket.is(TimeInForce.FOK)) {
            fillOrKill(contract, order);
        } else {
            matchThenCancel(contract, order);
        }
    }

    /** A modified order always loses its time priority (art. 27), and matches as an incoming one. */
    public void modify(ModifyOrderDecoder command) {
        int order = findOrRefuse(command.operatorId(), command.id());
        if (order == Orders.NONE) {
            return;
        }
        Contract contract = listing.of(order);
        boolean parked = orders.isParked(order);
        Reason reason = checks.ofChange(ticket.change(orders, order, command.qty(), command.price()), contract, parked);
        if (reason != null) {
            publisher.rejected(ticket.operator, ticket.id, reason);
            return;
        }
        open.restate(contract, order, ticket.quantity(), ticket.price);
        publisher.modified(ticket);
        if (parked) {
            open.rest(contract, order, counters.nextPriority());
        } else {
            matchThenRest(contract, order);
        }
    }

    public void cancel(CancelOrderDecoder command) {
        int order = findOrRefuse(command.operatorId(), command.id());
        if (order != Orders.NONE) {
            open.cancel(listing.of(order), order, CancelReason.USER);
        }
    }

    /** The legs run in order, each seeing the earlier ones' effects. Unless all fill, there is one refusal and no more. */
    public void enter(BasketDecoder basket) {
        int operator = basket.operatorId();
        if (!checks.isSoundBasket(basket)) {
            publisher.rejected(operator, Units.NO_ORDER_ID, Reason.BAD_ORDER);
            return;
        }
        trial.begin();
        for (BasketDecoder.OrdersDecoder legs = basket.orders(); legs.hasNext(); ) {
            Contract contract = listing.find(ticket.read(operator, legs.next()).contract);
            Reason reason = checks.ofNewOrder(ticket, contract);
            if (reason != null || !fillsWhole(requireNonNull(contract), open.accept(ticket, contract))) {
                trial.takeBack();
                publisher.rejected(operator, ticket.id, reason == null ? Reason.UNFILLED : reason);
                return;
            }
        }
        trial.commit();
    }

    public void hibernate(HibernateOrderDecoder command) {
        int order = findOrRefuse(command.operatorId(), command.id());
        if (order == Orders.NONE) {
            return;
        }
        Contract contract = listing.of(order);
        if (orders.isParked(order) || contract.market().id() != MarketId.XBID) {
            publisher.rejected(command.operatorId(), command.id(), Reason.BAD_ORDER);
            return;
        }
        open.setParked(contract, order, true);
        publisher.hibernated(order);
    }

    /** A waking order is checked, and takes its priority, as a new one does. */
    public void wake(WakeOrderDecoder command) {
        int order = findOrRefuse(command.operatorId(), command.id());
        if (order == Orders.NONE) {
            return;
        }
        Contract contract = listing.of(order);
        ticket.change(orders, order, orders.open(order) + orders.filled(order), orders.price(order));
        Reason reason = orders.isParked(order) ? checks.ofChange(ticket, contract, false) : Reason.BAD_ORDER;
        if (reason != null) {
            publisher.rejected(ticket.operator, ticket.id, reason);
            return;
        }
        open.setParked(contract, order, false);
        publisher.woken(order);
        matchThenRest(contract, order);
    }

    private int findOrRefuse(int operator, long id) {
        int order = open.find(operator, id);
        if (order == Orders.NONE) {
            publisher.rejected(operator, id, Reason.UNKNOWN_ORDER);
        }
        return order;
    }

    private void matchThenRest(Contract contract, int order) {
        long priority = counters.nextPriority();
        matcher.match(contract, order);
        if (orders.open(order) > 0) {
            open.rest(contract, order, priority);
        } else {
            open.end(contract, order);
        }
    }

    private void matchThenCancel(Contract contract, int order) {
        matcher.match(contract, order);
        if (orders.open(order) > 0) {
            open.cancel(contract, order, CancelReason.UNFILLED);
        } else {
            open.end(contract, order);
        }
    }

    private void fillOrKill(Contract contract, int order) {
        trial.begin();
        if (fillsWhole(contract, order)) {
            trial.commit();
        } else {
            trial.takeBack();
            publisher.cancelled(ticket.operator, ticket.contract, ticket.id, ticket.total, CancelReason.UNFILLED);
        }
    }

    private boolean fillsWhole(Contract contract, int order) {
        matcher.match(contract, order);
        trial.end(contract, order);
        return orders.open(order) == 0;
    }
}
