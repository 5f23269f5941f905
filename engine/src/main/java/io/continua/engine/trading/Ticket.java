package io.continua.engine.trading;

import io.continua.schemas.command.BasketDecoder;
import io.continua.schemas.command.NewOrderDecoder;
import io.continua.engine.book.Orders;
import io.continua.schemas.type.Side;
import io.continua.schemas.Sides;
import io.continua.schemas.type.TimeInForce;
import io.continua.schemas.Units;

/** The order being checked: a new one, or what an open one would become. One ticket is reused for all. */
public final class Ticket {
    int operator;
    long id;
    int contract;
    int account;
    int side;
    int total;
    int filled;
    int price;
    int timeInForce;
    long until;
    int peak;
    int peakDelta;
    int heldQuantity;
    int heldPrice;

    public int operator() {
        return operator;
    }

    public int account() {
        return account;
    }

    public Side side() {
        return Sides.of(side);
    }

    /** What would be open. */
    public int quantity() {
        return total - filled;
    }

    public int price() {
        return price;
    }

    /** The quantity for which the order that this replaces holds margin and cover; 0 for a new order. */
    public int heldQuantity() {
        return heldQuantity;
    }

    public int heldPrice() {
        return heldPrice;
    }

    boolean is(TimeInForce kind) {
        return timeInForce == kind.value();
    }

    boolean mayRest() {
        return is(TimeInForce.NULL_VAL) && price != Units.NO_PRICE;
    }

    Ticket read(NewOrderDecoder order) {
        describe(order.operatorId(), order.id(), order.contract(), order.account(), order.sideRaw());
        state(order.qty(), 0, order.price(), 0, 0);
        return options(order.tifRaw(), order.until(), order.peak(), order.peakDelta());
    }

    Ticket read(int basketOperator, BasketDecoder.OrdersDecoder leg) {
        describe(basketOperator, leg.id(), leg.contract(), leg.account(), leg.sideRaw());
        state(leg.qty(), 0, leg.price(), 0, 0);
        return options(TimeInForce.FOK.value(), Units.NO_TIME, Units.NO_QUANTITY, Units.NO_PRICE);
    }

    /** An open order with a new total and price. Its other fields stay, and are not checked again. */
    Ticket change(Orders orders, int order, int newTotal, int newPrice) {
        describe(orders.operator(order), orders.id(order), orders.contract(order), orders.account(order), orders.side(order).value());
        state(newTotal, orders.filled(order), newPrice, orders.isParked(order) ? 0 : orders.open(order), orders.price(order));
        return this;
    }

    private void describe(int ofOperator, long withId, int inContract, int onAccount, int onSide) {
        operator = ofOperator;
        id = withId;
        contract = inContract;
        account = onAccount;
        side = onSide;
    }

    private void state(int newTotal, int alreadyFilled, int newPrice, int quantityHeld, int priceHeld) {
        total = newTotal;
        filled = alreadyFilled;
        price = newPrice;
        heldQuantity = quantityHeld;
        heldPrice = priceHeld;
    }

    private Ticket options(int kind, long untilNs, int peakKw, int peakDeltaCents) {
        timeInForce = kind;
        until = untilNs;
        peak = peakKw;
        peakDelta = peakDeltaCents;
        return this;
    }
}
