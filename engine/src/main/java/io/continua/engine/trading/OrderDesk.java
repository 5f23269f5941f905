package io.continua.engine.trading;

import io.continua.engine.book.Order;
import io.continua.engine.grid.Hops;
import io.continua.engine.registry.Registry;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.command.BasketDecoder;
import io.continua.schemas.command.CancelOrderDecoder;
import io.continua.schemas.command.HibernateOrderDecoder;
import io.continua.schemas.command.MassCancelDecoder;
import io.continua.schemas.command.ModifyOrderDecoder;
import io.continua.schemas.command.NewOrderDecoder;
import io.continua.schemas.command.WakeOrderDecoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.TimeInForce;
import org.jspecify.annotations.Nullable;

/** Handles the trading commands of every market. A refusal changes nothing. */
public final class OrderDesk {
    private final Registry registry;
    private final Listing listing;
    private final Counters counters = new Counters();
    private final OrderPublisher publisher;
    private final OpenOrders open;
    private final OrderChecks checks;
    private final Trial trial;
    private final Matcher matcher;
    private final OtcDesk otc;

    public OrderDesk(Venue venue, Listing listing) {
        Hops hops = new Hops();
        this.registry = venue.registry();
        this.listing = listing;
        this.publisher = new OrderPublisher(venue);
        this.open = new OpenOrders(venue.clock(), listing, counters, publisher);
        this.checks = new OrderChecks(venue, open);
        this.trial = new Trial(venue.events(), listing, open, counters, hops);
        this.matcher = new Matcher(venue.clock(), open, counters, publisher, trial, hops);
        this.otc = new OtcDesk(venue, listing, open, checks, matcher);
    }

    public OtcDesk otc() {
        return otc;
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
        Order order = open.draft(
                command.operatorId(), command.id(), command.contract(), command.account(), command.sideRaw());
        order.setTerms(command.until(), command.peak(), command.peakDelta());
        order.tieTo(command.tiedTo());

        // What an order with no price leaves is cancelled (art. 67.5).
        TimeInForce timeInForce = command.price() == Units.NO_PRICE && command.tif() == TimeInForce.NULL_VAL
                ? TimeInForce.IOC
                : command.tif();
        Reason reason = accept(order, command.qty(), command.price(), timeInForce);
        if (reason != null) {
            publisher.rejected(command.operatorId(), command.id(), reason);
        } else if (timeInForce == TimeInForce.NULL_VAL) {
            matchThenRest(listing.of(order), order);
        } else if (timeInForce == TimeInForce.IOC) {
            matchThenCancel(listing.of(order), order);
        } else {
            trial.begin();
            if (fillsWhole(order)) {
                trial.commit();
            } else {
                trial.takeBack();
                publisher.cancelled(
                        command.operatorId(), command.contract(), command.id(), command.qty(), CancelReason.UNFILLED);
            }
        }
    }

    /** A modified order always loses its time priority (art. 27), and matches as an incoming one. */
    public void modify(ModifyOrderDecoder command) {
        Order order = findOrRefuse(command.operatorId(), command.id());
        if (order == null) {
            return;
        }
        Contract contract = listing.of(order);
        int total = command.qty();
        int price = command.price();
        if (isRefused(order, OrderChecks.ofChange(order, contract, total, price, order.isParked()))) {
            return;
        }
        order.restate(total - order.filled(), price);
        publisher.modified(order);
        if (order.isParked()) {
            open.rest(contract, order, counters.nextPriority());
        } else {
            matchThenRest(contract, order);
        }
    }

    public void cancel(CancelOrderDecoder command) {
        Order order = findOrRefuse(command.operatorId(), command.id());
        if (order != null) {
            open.cancel(listing.of(order), order, CancelReason.USER);
        }
    }

    public void cancel(MassCancelDecoder command) {
        if (!registry.operators().has(command.operatorId())) {
            publisher.rejected(command.operatorId(), Units.NO_ORDER_ID, Reason.UNKNOWN_OPERATOR);
            return;
        }
        open.cancelAll(
                command.operatorId(),
                order -> (command.market() == MarketId.NULL_VAL
                                || command.market() == Contracts.market(order.contract()))
                        && (command.contract() == Contracts.NONE || command.contract() == order.contract())
                        && (command.account() == Units.NO_ID || command.account() == order.account())
                        && (command.side() == Side.NULL_VAL || command.side() == order.side()),
                CancelReason.USER);
    }

    /** The legs run in order, each seeing the earlier ones' effects. Unless all fill, there is one refusal and no more. */
    public void enter(BasketDecoder basket) {
        int operator = basket.operatorId();
        if (!checks.isSoundBasket(basket)) {
            publisher.rejected(operator, Units.NO_ORDER_ID, Reason.BAD_ORDER);
            return;
        }
        trial.begin();
        for (BasketDecoder.OrdersDecoder leg = basket.orders(); leg.hasNext(); ) {
            Order order = open.draft(operator, leg.next().id(), leg.contract(), leg.account(), leg.sideRaw());
            Reason reason = accept(order, leg.qty(), leg.price(), TimeInForce.FOK);
            if (reason != null || !fillsWhole(order)) {
                trial.takeBack();
                publisher.rejected(operator, leg.id(), reason == null ? Reason.UNFILLED : reason);
                return;
            }
        }
        trial.commit();
    }

    public void hibernate(HibernateOrderDecoder command) {
        Order order = findOrRefuse(command.operatorId(), command.id());
        if (order == null) {
            return;
        }
        Contract contract = listing.of(order);
        if (!isRefused(order, order.isParked() || contract.market().id() != MarketId.XBID ? Reason.BAD_ORDER : null)) {
            contract.hold(order, 0, order.price());
            contract.book().setParked(order, true);
            publisher.hibernated(order);
        }
    }

    /** A waking order is checked, and takes its priority, as a new one does. */
    public void wake(WakeOrderDecoder command) {
        Order order = findOrRefuse(command.operatorId(), command.id());
        if (order == null) {
            return;
        }
        Contract contract = listing.of(order);
        int total = order.open() + order.filled();
        if (!isRefused(
                order,
                order.isParked()
                        ? OrderChecks.ofChange(order, contract, total, order.price(), false)
                        : Reason.BAD_ORDER)) {
            contract.book().setParked(order, false);
            publisher.woken(order);
            matchThenRest(contract, order);
        }
    }

    /** Checks a draft. If it passes, it holds margin and cover; if not, it is discarded, and the reason is returned. */
    private @Nullable Reason accept(Order order, int quantity, int price, TimeInForce timeInForce) {
        Reason reason = checks.ofNewOrder(
                order, listing.find(order.contract()), quantity, price, timeInForce == TimeInForce.NULL_VAL);
        if (reason != null) {
            open.discard(order);
            return reason;
        }
        order.restate(quantity, OrderLimits.limit(order, price));
        publisher.accepted(order, price, timeInForce);
        return null;
    }

    private @Nullable Order findOrRefuse(int operator, long id) {
        Order order = open.find(operator, id);
        if (order == null) {
            publisher.rejected(operator, id, Reason.UNKNOWN_ORDER);
        }
        return order;
    }

    private boolean isRefused(Order order, @Nullable Reason reason) {
        if (reason != null) {
            publisher.rejected(order.operator(), order.id(), reason);
        }
        return reason != null;
    }

    private void matchThenRest(Contract contract, Order order) {
        long priority = counters.nextPriority();
        matcher.match(contract, order);
        if (order.open() > 0) {
            open.rest(contract, order, priority);
        } else {
            open.end(contract, order);
        }
    }

    private void matchThenCancel(Contract contract, Order order) {
        matcher.match(contract, order);
        if (order.open() > 0) {
            open.cancel(contract, order, CancelReason.UNFILLED);
        } else {
            open.end(contract, order);
        }
    }

    private boolean fillsWhole(Order order) {
        Contract contract = listing.of(order);
        matcher.match(contract, order);
        trial.end(contract, order);
        return order.open() == 0;
    }
}
