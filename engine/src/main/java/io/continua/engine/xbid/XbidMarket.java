package io.continua.engine.xbid;

import io.continua.engine.calendar.MarketClock;
import io.continua.engine.calendar.XbidTimetable;
import io.continua.engine.guarantee.Allotments;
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
import io.continua.schemas.snapshot.SavedGuaranteeEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import java.time.LocalDate;

/** The intraday market. Its cover is the booked guarantee, and it settles by the week. */
public final class XbidMarket extends Market {
    private static final int DAYS_PER_WEEK = 7;

    private final Venue venue;
    private final Listing listing;
    private final OpenOrders openOrders;
    private final Uncrosser uncrosser;
    private final XbidDays days;
    private final Allotments allotments;
    private final FullCover fullCover = new FullCover();
    private final Bookings bookings;
    private OrderLimits limits;

    public XbidMarket(Venue venue, Listing listing, OrderDesk desk) {
        super(MarketId.XBID);
        this.venue = venue;
        this.listing = listing;
        this.openOrders = desk.openOrders();
        this.uncrosser = new Uncrosser(listing, desk.matcher());
        this.days = new XbidDays(venue, uncrosser::lookAt);
        this.allotments = new Allotments(venue.parameters(), Parameter.XBID_USABLE_PERCENT);
        this.bookings = new Bookings(venue.parameters(), fullCover);
        this.limits = limits(venue.parameters());
    }

    public XbidDays days() {
        return days;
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
    public void parameterChanged(Parameter parameter) {
        limits = limits(venue.parameters());
        if (parameter == Parameter.XBID_DEFAULT_MARGIN) {
            days.defaultMarginChanged();
        }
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
    public long exposure(int operator) {
        return fullCover.exposure(operator);
    }

    @Override
    public long cover(int operator) {
        return fullCover.cover(operator);
    }

    @Override
    public void allot(int operator, long cents) {
        allotments.set(operator, cents, Math.max(exposure(operator), cover(operator)));
    }

    @Override
    public void markPaid(int operator, int day) {
        Refusal.unless(monday(day) + DAYS_PER_WEEK <= venue.clock().today(), Reason.TOO_EARLY);
        fullCover.markPaid(operator, monday(day));
        fullCover.forgetSettled(venue.clock().today());
    }

    @Override
    public void save(MessageBuffer out) {
        days.save(out);
    }

    @Override
    public void saveGuarantees(MessageBuffer out) {
        for (int operator = 1; operator <= venue.registry().operators().count(); operator++) {
            out.append(new SavedGuaranteeEncoder())
                    .operatorId(operator)
                    .market(id())
                    .allotted(allotments.cents(operator))
                    .booked(Cash.toCents(cover(operator)))
                    .bookedAt(bookings.bookedAt(operator));
        }
        fullCover.save(id(), out);
    }

    OrderLimits limits() {
        return limits;
    }

    private void list(int deliveryDay) {
        XbidDay day = days.keep(days.peek(deliveryDay));
        if (!day.isListed()) {
            int monday = monday(deliveryDay);
            FullCover.SettlementPeriod week = fullCover.period(monday, monday + DAYS_PER_WEEK);
            day.list(
                    XbidTimetable.of(deliveryDay, venue.clock(), venue.parameters()),
                    id -> new XbidContract(id, this, venue, day, week));
            day.contracts().forEach(listing::add);
        }
    }

    private static int monday(int day) {
        return day + 1 - LocalDate.ofEpochDay(day).getDayOfWeek().getValue();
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
