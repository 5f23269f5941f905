package io.continua.engine.trading;

import io.continua.schemas.command.BasketDecoder;
import io.continua.schemas.Contracts;
import io.continua.schemas.type.MarketId;
import org.jspecify.annotations.Nullable;
import io.continua.engine.book.Orders;
import io.continua.schemas.type.Parameter;
import io.continua.engine.registry.Parameters;
import io.continua.schemas.type.Reason;
import io.continua.schemas.Units;

/** The reasons to refuse an order, in the order that they apply (art. 29, 30). Each method returns the first, or null. */
final class OrderChecks {
    private final Venue venue;
    private final Parameters parameters;
    private final OpenOrders open;

    OrderChecks(Venue venue, OpenOrders open) {
        this.venue = venue;
        this.parameters = venue.parameters();
        this.open = open;
    }

    /** @param contract null if there is none with the ticket's id */
    @Nullable Reason ofNewOrder(Ticket ticket, @Nullable Contract contract) {
        if (!venue.registry().operators().has(ticket.operator)) {
            return Reason.UNKNOWN_OPERATOR;
        }
        if (venue.registry().isSuspended(ticket.operator)) {
            return Reason.SUSPENDED;
        }
        if (open.find(ticket.operator, ticket.id) != Orders.NONE) {
            return Reason.DUPLICATE_ID;
        }
        if (contract == null || !isOpen(contract)) {
            return whyClosed(contract);
        }
        if (contract.zoneFor(ticket.operator, ticket.account) < 0) {
            return Reason.NOT_ENTITLED;
        }
        Reason reason = ofQuantityAndPrice(ticket, contract);
        if (reason != null) {
            return reason;
        }
        if (!hasSoundExpiry(ticket) || !hasSoundPeak(ticket, contract)) {
            return Reason.BAD_ORDER;
        }
        if (ticket.mayRest() && open.count() >= parameters.get(Parameter.MAX_OPEN_ORDERS)) {
            return Reason.TOO_MANY_ORDERS;
        }
        return contract.check(ticket);
    }

    /** An order that stays parked holds no margin or cover, so those wait until it wakes. */
    @Nullable Reason ofChange(Ticket ticket, Contract contract, boolean staysParked) {
        if (!isOpen(contract)) {
            return whyClosed(contract);
        }
        Reason reason = ofQuantityAndPrice(ticket, contract);
        return reason != null || staysParked ? reason : contract.check(ticket);
    }

    /** Whether a basket has an allowed number of legs, and none outside XBID. */
    boolean isSoundBasket(BasketDecoder basket) {
        BasketDecoder.OrdersDecoder legs = basket.orders();
        boolean sound = legs.count() >= 2 && legs.count() <= parameters.get(Parameter.XBID_MAX_BASKET_LEGS);
        while (sound && legs.hasNext()) {
            MarketId market = Contracts.market(legs.next().contract());
            sound = market == MarketId.XBID || market == MarketId.NULL_VAL;
        }
        basket.sbeRewind();
        return sound;
    }

    private static boolean isOpen(Contract contract) {
        return contract.isTrading() && !contract.market().isHalted();
    }

    private static Reason whyClosed(@Nullable Contract contract) {
        return contract == null || !contract.isTrading() ? Reason.NOT_TRADING : Reason.HALTED;
    }

    private static @Nullable Reason ofQuantityAndPrice(Ticket ticket, Contract contract) {
        OrderLimits limits = contract.limits();
        if (!limits.allowsQuantity(ticket.total, ticket.filled)) {
            return Reason.BAD_QUANTITY;
        }
        return limits.allowsPrice(ticket.price) ? null : Reason.BAD_PRICE;
    }

    private boolean hasSoundExpiry(Ticket ticket) {
        return ticket.until == Units.NO_TIME || ticket.until > venue.clock().now();
    }

    private boolean hasSoundPeak(Ticket ticket, Contract contract) {
        if (ticket.peak == Units.NO_QUANTITY) {
            return ticket.peakDelta == Units.NO_PRICE;
        }
        return contract.market().id() == MarketId.XBID
                && ticket.mayRest()
                && ticket.peak >= parameters.get(Parameter.XBID_MIN_PEAK)
                && ticket.peak % contract.limits().step() == 0
                && (ticket.peakDelta == Units.NO_PRICE
                        || (ticket.peakDelta >= 0 && ticket.peakDelta <= parameters.get(Parameter.XBID_MAX_PEAK_DELTA)));
    }
}
