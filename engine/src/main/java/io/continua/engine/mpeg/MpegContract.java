package io.continua.engine.mpeg;

import io.continua.engine.book.Order;
import io.continua.engine.delivery.Pce;
import io.continua.engine.grid.Corridor;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.guarantee.FullCover;
import io.continua.engine.registry.Refusal;
import io.continua.engine.trading.Contract;
import io.continua.engine.trading.OrderLimits;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.MeanPunEncoder;
import io.continua.schemas.snapshot.SavedContractDecoder;
import io.continua.schemas.snapshot.SavedDifferentialsDecoder;
import io.continua.schemas.snapshot.SavedDifferentialsEncoder;
import io.continua.schemas.type.Reason;
import org.jspecify.annotations.Nullable;

/** A day's baseload or peakload, at a full price or at a differential to the PUN (art. 60 ter). */
final class MpegContract extends Contract {
    /** A differential cannot be revalued if its trades and orders would add up to more euros than this. */
    private static final long MAX_GROSS_EUR = 100_000_000_000L;

    private static final long MICROS_PER_EUR = (long) Units.MICROS_PER_CENT * Units.CENTS_PER_EUR;

    private final MpegMarket market;
    private final Pce pce;
    private final BookedRoom room;
    private final FullCover.SettlementPeriod month;
    private final boolean peak;
    private final boolean differential;
    private final UnpaidTrades unpaid = new UnpaidTrades();
    private long meanPun = Units.NO_FINE_PRICE;

    /** What is added to a price to value it, in millionths of a euro. */
    private long basis;

    MpegContract(int id, MpegMarket market, Venue venue, Span span, BookedRoom room) {
        super(id, market, span, new Corridor(venue.grid()));
        this.market = market;
        this.pce = venue.pce();
        this.room = room;
        this.month = market.fullCover().period(Contracts.day(id));
        this.peak = Contracts.kind(id).isPeak();
        this.differential = Contracts.kind(id).isDifferential();
    }

    @Override
    protected OrderLimits limits() {
        return market.limits(differential);
    }

    @Override
    protected boolean admits(Order order) {
        order.dropAccount();
        return pce.isEntitled(order.operator());
    }

    @Override
    protected @Nullable Reason checkAndHold(Order order, int quantity, int price) {
        if (differential && !hasControlPrice()) {
            return Reason.NO_CONTROL_PRICE;
        }
        int operator = order.operator();
        int more = quantity - order.held();
        if (room.used(operator, order.side(), peak) + more > room.booked(operator, order.side())) {
            return Reason.INSUFFICIENT_MARGIN;
        }
        if (!month.addIfCovered(operator, cost(order, quantity, price) - cost(order, order.held(), order.price()))) {
            return Reason.INSUFFICIENT_GUARANTEE;
        }
        room.hold(operator, order.side(), peak, more);
        return null;
    }

    @Override
    protected void hold(Order order, int quantity, int price) {
        room.hold(order.operator(), order.side(), peak, (long) quantity - order.held());
        month.add(order.operator(), cost(order, quantity, price) - cost(order, order.held(), order.price()));
    }

    @Override
    protected void count(Order order, int quantity, int price) {
        room.trade(order.operator(), peak, (long) order.sign() * quantity);
        month.add(order.operator(), cash(order.operator(), order.sign(), quantity, price));
        if (differential) {
            unpaid.add(order.operator(), order.side(), price, quantity);
        }
    }

    boolean isPeak() {
        return peak;
    }

    boolean isDifferential() {
        return differential;
    }

    /** Refuses a price, in millionths, at which its totals could overflow. */
    void checkValuable(long atPrice) {
        long[] grossKw = {unpaid.grossKw()};
        forEachOrder(order -> grossKw[0] += order.open());
        long eurPerMw = (Math.abs(atPrice) / MICROS_PER_EUR + 1) * (quarterHours() / 4);
        Refusal.unless(grossKw[0] / Units.KW_PER_MW <= MAX_GROSS_EUR / eurPerMw, Reason.LIMIT_REACHED);
    }

    void setControlPrice(int price) {
        noteControlPrice(price);
        revalue();
    }

    void setMeanPun(long price, MessageBuffer events) {
        if (price != meanPun) {
            meanPun = price;
            revalue();
            events.append(new MeanPunEncoder()).contract(id()).price(price);
        }
    }

    void forgetPaid(int operator) {
        unpaid.forget(operator);
    }

    void save(MessageBuffer out) {
        save(meanPun, out);
        unpaid.forEach((operator, side, price, kw) -> out.append(new SavedDifferentialsEncoder())
                .operatorId(operator)
                .contract(id())
                .side(side)
                .price(price)
                .mw(kw));
    }

    void restore(SavedContractDecoder saved) {
        meanPun = saved.meanPun();
        setControlPrice(saved.controlPrice());
    }

    void restore(SavedDifferentialsDecoder saved) {
        unpaid.add(saved.operatorId(), saved.side(), saved.price(), saved.mw());
    }

    /** A differential counts at its price plus the control price, until the PUN of its hours is known. */
    private void revalue() {
        if (differential) {
            countAll(-1);
            long control = hasControlPrice() ? (long) controlPrice() * Units.MICROS_PER_CENT : 0;
            basis = meanPun == Units.NO_FINE_PRICE ? control : meanPun;
            countAll(1);
        }
    }

    private void countAll(int times) {
        unpaid.forEach((operator, side, price, kw) ->
                month.add(operator, times * cash(operator, Sides.sign(side), kw, price)));
        forEachOrder(order -> month.add(order.operator(), times * cost(order, order.open(), order.price())));
    }

    private long cost(Order order, int quantity, int price) {
        return Cash.negativePart(cash(order.operator(), order.sign(), quantity, price));
    }

    /** It is rounded for one MW, so that the parts of a quantity add up to the whole. */
    private long cash(int operator, int sign, long kw, int price) {
        long micros = sign * ((long) price * Units.MICROS_PER_CENT + basis) * (quarterHours() / 4);
        return kw / Units.KW_PER_MW * Cash.ofMicros(micros, micros < 0 ? month.vat(operator) : 0);
    }
}
