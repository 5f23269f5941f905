package io.continua.engine.mpeg;

import io.continua.engine.calendar.Hour;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.calendar.SettlementCycle;
import io.continua.engine.calendar.Window;
import io.continua.engine.guarantee.FullCover;
import io.continua.engine.registry.Operator;
import io.continua.engine.registry.ParameterRule;
import io.continua.engine.registry.Refusal;
import io.continua.engine.trading.Contract;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Market;
import io.continua.engine.trading.OpenOrders;
import io.continua.engine.trading.OrderDesk;
import io.continua.engine.trading.OrderLimits;
import io.continua.engine.trading.Venue;
import io.continua.schemas.ContractKind;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedContractDecoder;
import io.continua.schemas.snapshot.SavedDifferentialsDecoder;
import io.continua.schemas.snapshot.SavedGuaranteeDecoder;
import io.continua.schemas.snapshot.SavedMpegDayDecoder;
import io.continua.schemas.snapshot.SavedMpegRoomDecoder;
import io.continua.schemas.type.CalendarId;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The daily-products market. Its cover is the usable allotment, and it settles by the month. */
public final class MpegMarket extends Market {
    private final Listing listing;
    private final OpenOrders openOrders;
    private final FullCover fullCover = new FullCover(SettlementCycle.MONTH);
    private final NavigableMap<Integer, MpegDay> days = new TreeMap<>();
    private OrderLimits fullLimits;
    private OrderLimits differentialLimits;

    public MpegMarket(Venue venue, Listing listing, OrderDesk desk) {
        super(MarketId.MPEG, venue, Parameter.MPEG_USABLE_PERCENT, SettlementCycle.MONTH);
        this.listing = listing;
        this.openOrders = desk.openOrders();
        this.fullLimits = limits(venue, Parameter.MPEG_MIN_PRICE, Parameter.MPEG_MAX_PRICE);
        this.differentialLimits = limits(venue, Parameter.MPEG_MIN_DIFFERENTIAL, Parameter.MPEG_MAX_DIFFERENTIAL);
    }

    public FullCover fullCover() {
        return fullCover;
    }

    /** The kW that an operator has booked for each hour of a day. */
    public long booked(int operator, int day, Side side) {
        MpegDay known = days.get(day);
        return known == null ? 0 : known.room().booked(operator, side);
    }

    /** The least that is left of that booking in any hour. */
    public long left(int operator, int day, Side side) {
        MpegDay known = days.get(day);
        return known == null
                ? 0
                : known.room().booked(operator, side) - known.room().used(operator, side, false);
    }

    /** Replaces an operator's booking for a day, or refuses (art. 60 septies). */
    public void bookMargin(int operator, int day, long up, long down) {
        Refusal.unless(!venue.registry().isSuspended(operator), Reason.SUSPENDED);
        Refusal.unless(venue.pce().isEntitled(operator), Reason.NOT_ENTITLED);
        venue.clock().checkDay(day, venue.clock().firstBookedDay());
        checkBooking(operator, day, Side.SELL, up);
        checkBooking(operator, day, Side.BUY, down);
        day(day).room().book(operator, up, down);
    }

    /** Refuses a PUN at which a day's differentials could not be valued. */
    public void checkPun(int day, long price) {
        days.subMap(day, day + 1).values().forEach(known -> known.contracts()
                .forEach(contract -> contract.checkValuable(price)));
    }

    public void punLoaded(int day) {
        if (days.containsKey(day)) {
            marginCalls().watchAll();
            day(day).takePun();
        }
    }

    /**
     * A day's first session is on the last working day up to D-2, and its second on D-1 if that is a working day. So a
     * working day has the second for tomorrow, and the first for the days up to the one after the next working day.
     */
    @Override
    public long advance() {
        MarketClock clock = venue.clock();
        int today = clock.today();
        List<MpegDay> closing = days.tailMap(today).values().stream()
                .filter(day -> day.closesAt() <= clock.now())
                .toList();
        closing.forEach(day -> day.contracts().forEach(openOrders::closeWindow));
        closing.forEach(MpegDay::deliver);
        forgetFinished();
        long next = clock.startOf(today + 1);
        if (venue.holidays().isOpen(CalendarId.WORKING, today)) {
            int nextWorkingDay = venue.holidays().openDayBefore(CalendarId.WORKING, today, -1);
            next = Math.min(
                    next,
                    open(
                            session(2, Parameter.MPEG_SESSION2_OPEN, Parameter.MPEG_SESSION2_CLOSE),
                            today + 1,
                            today + 1));
            next = Math.min(
                    next,
                    open(
                            session(1, Parameter.MPEG_SESSION1_OPEN, Parameter.MPEG_SESSION1_CLOSE),
                            today + 2,
                            nextWorkingDay + 1));
        }
        return days.tailMap(today).values().stream()
                .mapToLong(MpegDay::closesAt)
                .reduce(next, Math::min);
    }

    @Override
    public void refresh() {
        fullLimits = limits(venue, Parameter.MPEG_MIN_PRICE, Parameter.MPEG_MAX_PRICE);
        differentialLimits = limits(venue, Parameter.MPEG_MIN_DIFFERENTIAL, Parameter.MPEG_MAX_DIFFERENTIAL);
        venue.registry().operators().forEach(operator -> allotmentChanged(operator.id()));
    }

    @Override
    public void operatorAdded(Operator operator) {
        fullCover.operatorAdded(operator);
    }

    @Override
    public void checkKnown(int contract) {
        venue.clock().checkDay(Contracts.day(contract), venue.clock().today() - MarketClock.SETTLEMENT_DAYS);
    }

    @Override
    public void setControlPrice(int id, int price) {
        Refusal.unless(Math.abs(price) <= ParameterRule.MAX_PRICE, Reason.BAD_PRICE);
        checkPun(Contracts.day(id), (long) price * Units.MICROS_PER_CENT);
        marginCalls().watchAll();
        day(Contracts.day(id)).contract(id).setControlPrice(price);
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
        days.values().forEach(day -> day.save(out));
    }

    @Override
    public void saveGuarantees(MessageBuffer out) {
        super.saveGuarantees(out);
        fullCover.save(id(), out);
    }

    @Override
    public void restore(SavedGuaranteeDecoder saved) {
        super.restore(saved);
        fullCover.clear(saved.operatorId());
    }

    public void restore(MessageCursor saved) {
        switch (saved.templateId()) {
            case SavedMpegDayDecoder.TEMPLATE_ID -> {
                SavedMpegDayDecoder day = saved.as(new SavedMpegDayDecoder());
                days.put(day.day(), new MpegDay(day.day(), day.lastSession(), venue));
            }
            case SavedMpegRoomDecoder.TEMPLATE_ID ->
                days.lastEntry().getValue().room().restore(saved.as(new SavedMpegRoomDecoder()));
            case SavedContractDecoder.TEMPLATE_ID -> {
                SavedContractDecoder contract = saved.as(new SavedContractDecoder());
                add(days.lastEntry().getValue(), contract.contract(), Contract.Span.of(contract))
                        .restore(contract);
            }
            default -> {
                SavedDifferentialsDecoder trades = saved.as(new SavedDifferentialsDecoder());
                days.lastEntry().getValue().contract(trades.contract()).restore(trades);
            }
        }
    }

    public void finishRestoring() {
        days.tailMap(venue.clock().firstBookedDay()).values().forEach(MpegDay::countRestoredSales);
    }

    @Override
    protected void forgetPaid(int operator, int day) {
        fullCover.markPaid(operator, day);
        for (MpegDay paid : days.subMap(SettlementCycle.MONTH.firstDay(day), SettlementCycle.MONTH.endDay(day))
                .values()) {
            paid.contracts().forEach(contract -> contract.forgetPaid(operator));
        }
        fullCover.forgetSettled(firstSettledDay());
    }

    @Override
    protected void credit(int operator, int day, long cash) {
        fullCover.credit(operator, day, cash);
        fullCover.forgetSettled(firstSettledDay());
    }

    @Override
    protected void allotmentChanged(int operator) {
        fullCover.setCover(operator, allotments.usable(operator));
    }

    OrderLimits limits(boolean differential) {
        return differential ? differentialLimits : fullLimits;
    }

    private void checkBooking(int operator, int day, Side side, long kw) {
        MpegDay known = days.get(day);
        Refusal.unless(known == null || known.room().used(operator, side, false) <= kw, Reason.INSUFFICIENT_MARGIN);
        for (Hour hour : Hour.between(venue.clock(), day, day + 1)) {
            Refusal.unless(kw <= venue.pce().marginAfterMte(operator, side, hour), Reason.INSUFFICIENT_MARGIN);
        }
    }

    private Window session(int number, Parameter opens, Parameter closes) {
        MarketClock clock = venue.clock();
        return new Window(
                number,
                clock.instant(clock.today(), venue.parameters().get(opens)),
                clock.instant(clock.today(), venue.parameters().get(closes)));
    }

    /** Opens a session for some delivery days if it is due. Returns when it will be, or never. */
    private long open(Window session, int firstDay, int lastDay) {
        long now = venue.clock().now();
        for (int day = firstDay; day <= lastDay && session.holds(now); day++) {
            day(day).open(session, listing);
        }
        return session.opensAt() > now ? session.opensAt() : Long.MAX_VALUE;
    }

    private MpegDay day(int deliveryDay) {
        MpegDay day = days.get(deliveryDay);
        if (day == null) {
            day = new MpegDay(deliveryDay, 0, venue);
            days.put(deliveryDay, day);
            for (ContractKind kind : ContractKind.values()) {
                int id = Contracts.of(kind, deliveryDay, 0);
                if (kind.market() == MarketId.MPEG && Contracts.isWellFormed(id)) {
                    add(day, id, Contract.Span.of(venue.clock(), deliveryDay, deliveryDay + 1, kind.isPeak()));
                }
            }
            day.takePun();
        }
        return day;
    }

    private MpegContract add(MpegDay day, int id, Contract.Span span) {
        MpegContract contract = new MpegContract(id, this, venue, span, day.room());
        day.contracts().add(contract);
        listing.add(contract);
        return contract;
    }

    /** A day's trades outlast its bookings: they stay for as long as they may be revalued. */
    private void forgetFinished() {
        int firstSettled = firstSettledDay();
        days.headMap(venue.clock().firstBookedDay()).entrySet().removeIf(entry -> {
            MpegDay day = entry.getValue();
            day.room().clear();
            boolean forgotten = entry.getKey() < firstSettled;
            if (forgotten) {
                day.contracts().forEach(listing::forget);
            }
            return forgotten;
        });
        fullCover.forgetSettled(firstSettled);
    }

    private int firstSettledDay() {
        return venue.clock().today() - MarketClock.SETTLEMENT_DAYS;
    }

    private static OrderLimits limits(Venue venue, Parameter minPrice, Parameter maxPrice) {
        return OrderLimits.ofWholeMw(
                venue.parameters(), Parameter.MPEG_MIN_QUANTITY, Parameter.MPEG_MAX_QUANTITY, minPrice, maxPrice);
    }
}
