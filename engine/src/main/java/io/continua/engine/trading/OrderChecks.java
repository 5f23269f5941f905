package io.continua.engine.trading;

import io.continua.engine.book.Order;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.registry.Parameters;
import io.continua.engine.registry.Registry;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.command.BasketDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The reasons to refuse an order, in the order that they apply (art. 29, 30). Each check returns the first. If it
 * returns null, the order holds the margin and cover for the quantity and price, and must be given them.
 */
final class OrderChecks {
    private final Registry registry;
    private final Parameters parameters;
    private final MarketClock clock;
    private final OpenOrders open;

    OrderChecks(Venue venue, OpenOrders open) {
        this.registry = venue.registry();
        this.parameters = venue.parameters();
        this.clock = venue.clock();
        this.open = open;
    }

    /**
     * @param order a draft, which has no quantity yet
     * @param contract null if there is none with the order's contract id
     */
    @Nullable
    Reason ofNewOrder(Order order, @Nullable Contract contract, int quantity, int price, boolean mayRest) {
        if (!registry.operators().has(order.operator())) {
            return Reason.UNKNOWN_OPERATOR;
        }
        if (registry.isSuspended(order.operator())) {
            return Reason.SUSPENDED;
        }
        if (open.find(order.operator(), order.id()) != null) {
            return Reason.DUPLICATE_ID;
        }
        if (contract == null || !isOpen(contract)) {
            return whyClosed(contract);
        }
        if (!contract.admits(order)) {
            return Reason.NOT_ENTITLED;
        }
        Reason reason = ofQuantityAndPrice(order, contract, quantity, price);
        if (reason != null) {
            return reason;
        }
        if (!hasSoundExpiry(order) || !hasSoundPeak(order, contract, mayRest)) {
            return Reason.BAD_ORDER;
        }
        if (mayRest && !hasRoomFor(order.operator())) {
            return Reason.TOO_MANY_ORDERS;
        }
        return contract.checkAndHold(order, quantity, price);
    }

    /** An order that stays parked holds no margin or cover, so those wait until it wakes. */
    static @Nullable Reason ofChange(Order order, Contract contract, int total, int price, boolean staysParked) {
        if (!isOpen(contract)) {
            return whyClosed(contract);
        }
        Reason reason = ofQuantityAndPrice(order, contract, total, price);
        return reason != null || staysParked ? reason : contract.checkAndHold(order, total - order.filled(), price);
    }

    /** Whether a basket has an allowed number of legs, and none outside XBID. */
    boolean isSoundBasket(BasketDecoder basket) {
        BasketDecoder.OrdersDecoder legs = basket.orders();
        boolean sound = legs.count() >= 2 && legs.count() <= parameters.get(Parameter.XBID_MAX_BASKET_LEGS);
        while (sound && legs.hasNext()) {
            int contract = legs.next().contract();
            sound = Contracts.market(contract) == MarketId.XBID || !Contracts.isWellFormed(contract);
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

    private static @Nullable Reason ofQuantityAndPrice(Order order, Contract contract, int total, int price) {
        OrderLimits limits = contract.limits();
        if (!limits.allowsQuantity(total, order.filled())) {
            return Reason.BAD_QUANTITY;
        }
        boolean allowed = limits.allowsPrice(price)
                || (price == Units.NO_PRICE && contract.market().id() == MarketId.MTE);
        return allowed ? null : Reason.BAD_PRICE;
    }

    private boolean hasRoomFor(int operator) {
        return open.count() < parameters.get(Parameter.MAX_OPEN_ORDERS)
                && open.countOf(operator) < parameters.get(Parameter.MAX_OPERATOR_ORDERS);
    }

    private boolean hasSoundExpiry(Order order) {
        return order.until() == Units.NO_TIME || order.until() > clock.now();
    }

    private boolean hasSoundPeak(Order order, Contract contract, boolean mayRest) {
        if (!order.isIceberg()) {
            return order.peakDelta() == Units.NO_PRICE;
        }
        return contract.market().id() == MarketId.XBID
                && mayRest
                && order.peak() >= parameters.get(Parameter.XBID_MIN_PEAK)
                && order.peak() % contract.limits().step() == 0
                && (order.peakDelta() == Units.NO_PRICE
                        || (order.peakDelta() >= 0
                                && order.peakDelta() <= parameters.get(Parameter.XBID_MAX_PEAK_DELTA)));
    }
}
