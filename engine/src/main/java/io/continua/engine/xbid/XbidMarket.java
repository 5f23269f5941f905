package io.continua.engine.xbid;

import io.continua.engine.calendar.MarketClock;
import io.continua.engine.calendar.SettlementCycle;
import io.continua.engine.calendar.XbidTimetable;
import io.continua.engine.guarantee.Bookings;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.guarantee.FullCover;
import io.continua.engine.registry.Operator;
import io.continua.engine.registry.Parameters;
import io.continua.engine.registry.Refusal;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Market;
import io.continua.engine.trading.OpenOrders;
import io.continua.engine.trading.OrderDesk;
import io.continua.engine.trading.OrderLimits;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedDayDecoder;
import io.continua.schemas.snapshot.SavedGuaranteeDecoder;
import io.continua.schemas.snapshot.SavedGuaranteeEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;

/** The intraday market. Its cover is the booked guarantee, and it settles by the week. */
public final class XbidMarket extends Market {
    private final Listing listing;
    private final OpenOrders openOrders;
    private final Uncrosser uncrosser;
    private final XbidDays days;
    private final FullCover fullCover = new FullCover(SettlementCycle.WEEK);
    private final Bookings bookings;
    private OrderLimits limits;

    public XbidMarket(Venue venue, Listing listing, OrderDesk desk) {
        super(MarketId.XBID, venue, Parameter.XBID_USABLE_PERCENT, SettlementCycle.WEEK);
        this.listing = listing;
        this.openOrders = desk.openOrders();
        this.uncrosser = new Uncrosser(listing, desk.matcher());
        this.days = new XbidDays(venue, uncrosser::lookAt);
        this.bookings = new Bookings(venue.parameters(), fullCover);
        this.limits = limits(venue.parameters());
    }

    public XbidDays days() {
        return days;
    }

    public FullCover fullCover() {
        return fullCover;
    }

    /** It must run after every command. */
    public Uncrosser uncrosser() {
        return uncrosser;
    }

    /** Capacity may have grown during a halt. */
    public void reopened() {
        listing.trading(this).forEach(contract -> uncrosser.lookAt(contract.id()));
    }

    public void bookGuarantee(int operator, long cents) {
        Refusal.unless(!venue.registry().isSuspended(operator), Reason.SUSPENDED);
        bookings.book(
                operator,
                Cash.ofCents(cents),
                allotments.usable(operator),
                venue.clock().now());
    }

    /** A day is listed, and its timetable fixed, when its first phase opens. */
    @Override
    public long advance() {
        MarketClock clock = venue.clock();
        int today = clock.today();
        days.forgetFinished(listing);
        fullCover.forgetSettled(today);
        long tomorrowOpens = clock.instant(today, venue.parameters().get(Parameter.XBID_PHASE1_OPEN));
        list(today);
        long next = clock.startOf(today + 1);
        if (tomorrowOpens <= clock.now()) {
            list(today + 1);
        } else {
            next = Math.min(next, tomorrowOpens);
        }
        for (XbidDay day : days.all()) {
            next = Math.min(next, day.advance(clock.now(), listing, openOrders));
        }
        return next;
    }

    @Override
    public void refresh() {
        limits = limits(venue.parameters());
    }

    @Override
    public void operatorAdded(Operator operator) {
        fullCover.operatorAdded(operator);
    }

    @Override
    public void checkKnown(int contract) {
        Refusal.unless(
                Contracts.lastPeriod(contract)
                        <= days.peek(Contracts.day(contract)).calendar().periods(),
                Reason.NO_SUCH_CONTRACT);
    }

    @Override
    public void setControlPrice(int contract, int price) {
        throw new Refusal(Reason.NO_SUCH_CONTRACT);
    }

    @Override
    public long exposure(int operator) {
        return fullCover.exposure(operator);
    }

    @Override
    public long cover(int operator) {
        return fullCover.cover(operator);
    }

    @Override
    public void save(MessageBuffer out) {
        days.save(out);
    }

    @Override
    public void saveGuarantees(MessageBuffer out) {
        super.saveGuarantees(out);
        fullCover.save(id(), out);
    }

    @Override
    public void restore(SavedGuaranteeDecoder saved) {
        super.restore(saved);
        bookings.restore(saved);
        fullCover.clear(saved.operatorId());
    }

    public void restore(SavedDayDecoder saved) {
        XbidDay day = days.restore(saved);
        if (saved.phase1Open() != Units.NO_TIME) {
            list(
                    day,
                    new XbidTimetable(
                            saved.phase1Open(),
                            saved.phase1Close(),
                            saved.phase2Open(),
                            saved.phase2Close(),
                            saved.phase3Open(),
                            saved.phase3From(),
                            saved.gateLead()));
        }
    }

    @Override
    protected void forgetPaid(int operator, int day) {
        fullCover.markPaid(operator, day);
        fullCover.forgetSettled(venue.clock().today());
    }

    @Override
    protected void credit(int operator, int day, long cash) {
        fullCover.credit(operator, day, cash);
        fullCover.forgetSettled(venue.clock().today());
    }

    /** Only a cut can leave less usable than is booked. */
    @Override
    protected void allotmentChanged(int operator) {
        if (cover(operator) > allotments.usable(operator)) {
            fullCover.setCover(operator, Cash.ofCents(allotments.usable(operator) / Cash.PER_CENT));
        }
    }

    @Override
    protected long inUse(int operator) {
        return Math.max(exposure(operator), cover(operator));
    }

    @Override
    protected void saveBooking(int operator, SavedGuaranteeEncoder saved) {
        saved.booked(Cash.toCents(cover(operator))).bookedAt(bookings.bookedAt(operator));
    }

    OrderLimits limits() {
        return limits;
    }

    private void list(int deliveryDay) {
        XbidDay day = days.keep(days.peek(deliveryDay));
        if (!day.isListed()) {
            list(day, XbidTimetable.of(deliveryDay, venue.clock(), venue.parameters()));
        }
    }

    private void list(XbidDay day, XbidTimetable timetable) {
        FullCover.SettlementPeriod week = fullCover.period(day.calendar().day());
        day.list(timetable, id -> new XbidContract(id, this, venue, day, week));
        day.contracts().forEach(listing::add);
    }

    private static OrderLimits limits(Parameters parameters) {
        return new OrderLimits(
                parameters.getInt(Parameter.XBID_MIN_QUANTITY),
                parameters.getInt(Parameter.XBID_MAX_QUANTITY),
                parameters.getInt(Parameter.XBID_QUANTITY_STEP),
                parameters.getInt(Parameter.XBID_MIN_PRICE),
                parameters.getInt(Parameter.XBID_MAX_PRICE));
    }
}
