package io.continua.engine.mte;

import io.continua.engine.book.Order;
import io.continua.engine.delivery.Pce;
import io.continua.engine.grid.Corridor;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.trading.Contract;
import io.continua.engine.trading.OrderLimits;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.CascadeLegEncoder;
import io.continua.schemas.event.CloseOutEncoder;
import io.continua.schemas.event.ControlPriceMovedEncoder;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** A month's, a quarter's or a year's baseload or peakload (art. 62). */
final class MteContract extends Contract {
    private final MteMarket market;
    private final PartialCover cover;
    private final Pce pce;
    private final YearMonth start;
    private final int startNumber;
    private final int months;
    private final boolean peak;

    MteContract(int id, MteMarket market, Venue venue, Span span) {
        super(id, market, span, new Corridor(venue.grid()));
        this.market = market;
        this.cover = market.partialCover();
        this.pce = venue.pce();
        this.start = Units.monthOfDay(Contracts.day(id));
        this.startNumber = PartialCover.monthNumber(start);
        this.months = Contracts.kind(id).months();
        this.peak = Contracts.kind(id).isPeak();
    }

    @Override
    protected OrderLimits limits() {
        return market.limits();
    }

    @Override
    protected boolean admits(Order order) {
        order.dropAccount();
        return pce.isEntitled(order.operator());
    }

    @Override
    protected @Nullable Reason checkAndHold(Order order, int quantity, int price) {
        if (!hasControlPrice()) {
            return Reason.NO_CONTROL_PRICE;
        }
        Reason reason = price != Units.NO_PRICE && isAmplyCovered(order.operator(), quantity, price)
                ? null
                : checkCover(order, quantity, price);
        if (reason == null) {
            hold(order, quantity, OrderLimits.limit(order, price));
        }
        return reason;
    }

    @Override
    protected void hold(Order order, int quantity, int price) {
        Forwards own = cover.of(order.operator());
        own.hold(firstSlot(), months, order.side(), (quantity - order.held()) / Units.KW_PER_MW);
        own.addWorse(worse(order.side(), quantity, price) - worse(order.side(), order.held(), order.price()));
    }

    @Override
    protected void count(Order order, int quantity, int price) {
        addTrade(order.operator(), order.side(), quantity, price);
    }

    @Override
    protected void aboutToTrade(int buyer, int seller) {
        market.marginCalls().watch(buyer);
        market.marginCalls().watch(seller);
    }

    YearMonth start() {
        return start;
    }

    int months() {
        return months;
    }

    boolean isPeak() {
        return peak;
    }

    /** A leg counts as a trade in positions and exposure, but not in the session's prices. */
    void addLeg(int operator, Side side, long kw, MessageBuffer events) {
        addTrade(operator, side, kw, controlPrice());
        positions().add(operator, Sides.sign(side) * kw);
        events.append(new CascadeLegEncoder())
                .operatorId(operator)
                .contract(id())
                .side(side)
                .qty(kw)
                .price(controlPrice());
    }

    /** A trade of a defaulter with the exchange. */
    void closeOut(int operator, long soldKw, int price, MessageBuffer events) {
        Side side = Sides.ofNet(-soldKw);
        addTrade(operator, side, Math.abs(soldKw), price);
        positions().add(operator, -soldKw);
        events.append(new CloseOutEncoder())
                .operatorId(operator)
                .contract(id())
                .side(side)
                .qty(Math.abs(soldKw))
                .price(price);
    }

    /** The months' risk must be refreshed afterwards. */
    void setControlPrice(int price) {
        forEachOrder(order -> cover.of(order.operator()).addWorse(-worse(order.side(), order.open(), order.price())));
        noteControlPrice(price);
        forEachOrder(order -> cover.of(order.operator()).addWorse(worse(order.side(), order.open(), order.price())));
    }

    void moveControlPrice(int price, MessageBuffer events) {
        setControlPrice(price);
        events.append(new ControlPriceMovedEncoder()).contract(id()).price(price);
    }

    void save(MessageBuffer out) {
        save(Units.NO_FINE_PRICE, out);
    }

    private boolean isAmplyCovered(int operator, int quantity, int price) {
        long risk = cover.riskAtMost(
                operator, firstSlot(), months, quantity / Units.KW_PER_MW, Math.max(price, controlPrice()));
        return risk + market.delivered().owed(operator) <= market.cover(operator);
    }

    /** An order must be covered twice: resting whole at its limit, and filled whole there. */
    private @Nullable Reason checkCover(Order order, int quantity, int price) {
        Parts parts = market.parts();
        if (!parts.find(order, quantity, price, book())) {
            return Reason.NO_LIQUIDITY;
        }
        int operator = order.operator();
        Forwards own = cover.of(operator);
        addOpen(own, order.side(), -order.held(), order.price());
        long worst = Math.max(exposureWith(parts, order, false), exposureWith(parts, order, true));
        addOpen(own, order.side(), order.held(), order.price());
        boolean covered =
                worst <= market.cover(operator) || (worst <= market.exposure(operator) && worst < Cash.BEYOND_COVER);
        return covered ? null : Reason.INSUFFICIENT_GUARANTEE;
    }

    private long exposureWith(Parts parts, Order order, boolean filled) {
        add(parts, order, filled, 1);
        long exposure = market.exposure(order.operator());
        add(parts, order, filled, -1);
        return exposure;
    }

    private void add(Parts parts, Order order, boolean filled, int times) {
        for (int part = 0; part < parts.size(); part++) {
            if (filled) {
                addTrade(order.operator(), order.side(), (long) times * parts.quantity(part), parts.price(part));
            } else {
                addOpen(cover.of(order.operator()), order.side(), times * parts.quantity(part), parts.price(part));
            }
        }
    }

    private void addOpen(Forwards own, Side side, int kw, int price) {
        own.hold(firstSlot(), months, side, kw / Units.KW_PER_MW);
        own.addWorse(worse(side, kw, price));
    }

    private void addTrade(int operator, Side side, long kw, int price) {
        cover.of(operator).trade(firstSlot(), months, side, kw / Units.KW_PER_MW, price);
    }

    private long worse(Side side, int kw, int price) {
        return Math.max(0, Sides.sign(side) * ((long) controlPrice() - price))
                * (kw / Units.KW_PER_MW)
                * (quarterHours() / 4);
    }

    private int firstSlot() {
        return cover.slot(startNumber, peak);
    }
}
