package io.continua.engine.mte;

import io.continua.engine.calendar.MarketClock;
import io.continua.engine.calendar.SettlementCycle;
import io.continua.engine.calendar.Window;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.mpeg.MpegMarket;
import io.continua.engine.registry.Operator;
import io.continua.engine.registry.ParameterRule;
import io.continua.engine.registry.Refusal;
import io.continua.engine.trading.Contract;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Market;
import io.continua.engine.trading.OrderDesk;
import io.continua.engine.trading.OrderLimits;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedContractDecoder;
import io.continua.schemas.snapshot.SavedDeliveredMonthDecoder;
import io.continua.schemas.snapshot.SavedForwardsDecoder;
import io.continua.schemas.snapshot.SavedMteCalendarDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The forward market. Its cover is the usable allotment, and it settles by the month. */
public final class MteMarket extends Market {
    private static final int MAX_DAYS_AHEAD = 3_660;
    private static final List<Boolean> PROFILES = List.of(false, true);

    private final Listing listing;
    private final OrderDesk desk;
    private final MpegMarket mpeg;
    private final MteCalendar calendar;
    private final MteContracts contracts;
    private final PartialCover partialCover;
    private final DeliveredMonths delivered;
    private final Parts parts = new Parts();
    private OrderLimits limits;

    /** The month in which alpha was last looked up. */
    private @Nullable YearMonth currentMonth;

    public MteMarket(Venue venue, Listing listing, OrderDesk desk, MpegMarket mpeg) {
        super(MarketId.MTE, venue, Parameter.MTE_USABLE_PERCENT, SettlementCycle.MONTH);
        this.listing = listing;
        this.desk = desk;
        this.mpeg = mpeg;
        this.calendar = new MteCalendar(venue);
        this.contracts = new MteContracts(venue, listing, this);
        this.partialCover = new PartialCover(venue, contracts);
        this.delivered = new DeliveredMonths(venue);
        this.limits = limits(venue);
    }

    /** Delivers an operator's position so far in a listed month, or refuses (art. 69.1 bis). */
    public void deliverEarly(int operator, YearMonth month) {
        Refusal.unless(!venue.registry().isSuspended(operator), Reason.SUSPENDED);
        Refusal.unless(calendar.listed(MteCalendar.MONTH).contains(month), Reason.NOT_TRADING);
        Refusal.unless(venue.pce().isEntitled(operator), Reason.NOT_ENTITLED);
        if (hasTrades(operator, month)) {
            marginCalls().watch(operator);
            MonthDelivery delivery = new MonthDelivery(venue, this, mpeg, operator, month);
            if (delivery.lacksCover()) {
                delivery.takeBack();
                throw new Refusal(Reason.INSUFFICIENT_GUARANTEE);
            }
            delivery.register(false);
        }
    }

    public void closeOut(int operator) {
        CloseOut.run(operator, calendar.firstOpen(MteCalendar.MONTH), this, venue.events());
    }

    public void punLoaded() {
        marginCalls().watchAll();
        delivered.closeAtPun();
    }

    @Override
    public long advance() {
        MarketClock clock = venue.clock();
        calendar.start();
        if (!Units.monthOfDay(clock.today()).equals(currentMonth)) {
            startMonth();
        }
        if (closesAt() <= clock.now()) {
            closeSession();
        }
        long next = clock.startOf(clock.today() + 1);
        Window session = calendar.comingSession().orElse(null);
        if (session != null && session.holds(clock.now())) {
            openSession(session);
        } else if (session != null) {
            next = session.opensAt();
        }
        return Math.min(next, closesAt());
    }

    @Override
    public void refresh() {
        limits = limits(venue);
        refreshRisk();
    }

    @Override
    public void operatorAdded(Operator operator) {
        partialCover.operatorAdded();
    }

    @Override
    public void checkKnown(int contract) {
        int daysAhead = Contracts.day(contract) - venue.clock().today();
        Refusal.unless(daysAhead >= -MteContracts.KEPT_DAYS, Reason.DAY_FINISHED);
        Refusal.unless(daysAhead <= MAX_DAYS_AHEAD, Reason.TOO_FAR_AHEAD);
    }

    @Override
    public void setControlPrice(int contract, int price) {
        Refusal.unless(price > 0 && price <= ParameterRule.MAX_PRICE, Reason.BAD_PRICE);
        marginCalls().watchAll();
        contracts.get(contract).setControlPrice(price);
        partialCover.controlPricesChanged();
    }

    @Override
    public long exposure(int operator) {
        return Cash.boundedSum(partialCover.risk(operator), delivered.owed(operator));
    }

    @Override
    public void save(MessageBuffer out) {
        calendar.save(out);
        contracts.all().forEach(contract -> contract.save(out));
        partialCover.save(out);
        delivered.save(out);
    }

    public void restore(MessageCursor saved) {
        switch (saved.templateId()) {
            case SavedMteCalendarDecoder.TEMPLATE_ID -> {
                calendar.restore(saved.as(new SavedMteCalendarDecoder()));
                currentMonth = Units.monthOfDay(venue.clock().today());
                refreshRisk();
            }
            case SavedContractDecoder.TEMPLATE_ID -> contracts.restore(saved.as(new SavedContractDecoder()));
            case SavedForwardsDecoder.TEMPLATE_ID -> partialCover.restore(saved.as(new SavedForwardsDecoder()));
            default -> delivered.restore(saved.as(new SavedDeliveredMonthDecoder()));
        }
    }

    @Override
    protected void forgetPaid(int operator, int day) {
        delivered.markPaid(operator, Units.monthOfDay(day));
    }

    @Override
    protected void credit(int operator, int day, long cash) {
        delivered.credit(operator, Units.monthOfDay(day), cash);
    }

    @Override
    protected void allotmentChanged(int operator) {
        // Its cover is read from the allotment each time.
    }

    OrderLimits limits() {
        return limits;
    }

    MteContracts contracts() {
        return contracts;
    }

    PartialCover partialCover() {
        return partialCover;
    }

    DeliveredMonths delivered() {
        return delivered;
    }

    Parts parts() {
        return parts;
    }

    private long closesAt() {
        return contracts.all().stream()
                .filter(Contract::isTrading)
                .mapToLong(contract -> contract.window().closesAt())
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** Every month comes a step nearer, which raises its alpha. */
    private void startMonth() {
        marginCalls().watchAll();
        currentMonth = Units.monthOfDay(venue.clock().today());
        refreshRisk();
        delivered.closeAtPun();
        contracts.forgetOld();
    }

    private void openSession(Window session) {
        calendar.sessionOpened();
        for (boolean peak : PROFILES) {
            for (int months : List.of(MteCalendar.MONTH, MteCalendar.QUARTER, MteCalendar.YEAR)) {
                calendar.listed(months).forEach(start -> listing.open(contracts.get(peak, months, start), session));
            }
        }
    }

    /** Orders end, then control prices are set, then years cascade, then quarters, and then a month is delivered. */
    private void closeSession() {
        marginCalls().watchAll();
        Map<MteContract, Integer> meanPrices = new LinkedHashMap<>();
        for (MteContract contract : contracts.all()) {
            if (contract.isTrading()) {
                contract.meanPrice().ifPresent(price -> meanPrices.put(contract, price));
                boolean last = calendar.isEnding(contract.months())
                        && contract.start().equals(calendar.firstOpen(contract.months()));
                desk.openOrders().closeWindow(contract, order -> !last && order.until() != Units.NO_TIME);
            }
        }
        desk.otc().lapseAll();
        meanPrices.forEach((contract, mean) ->
                contract.moveControlPrice(withinBand(mean, contract.controlPrice()), venue.events()));
        for (int months : List.of(MteCalendar.YEAR, MteCalendar.QUARTER)) {
            if (calendar.isEnding(months)) {
                PROFILES.forEach(peak -> Cascade.run(
                        contracts.get(peak, months, calendar.firstOpen(months)), contracts, venue.events()));
                calendar.ended(months);
            }
        }
        partialCover.controlPricesChanged();
        if (calendar.isEnding(MteCalendar.MONTH)) {
            deliver(calendar.firstOpen(MteCalendar.MONTH));
        }
    }

    private void deliver(YearMonth month) {
        for (Operator operator : venue.registry().operators()) {
            int id = operator.id();
            if (hasTrades(id, month)) {
                MonthDelivery delivery = new MonthDelivery(venue, this, mpeg, id, month);
                delivery.register(
                        venue.registry().isSuspended(id) || !venue.pce().isEntitled(id) || delivery.lacksCover());
            }
            partialCover.of(id).dropFirstMonth();
        }
        calendar.ended(MteCalendar.MONTH);
        refreshRisk();
    }

    private boolean hasTrades(int operator, YearMonth month) {
        int slot = partialCover.slot(PartialCover.monthNumber(month), false);
        return partialCover.of(operator).hasTrades(slot)
                || partialCover.of(operator).hasTrades(slot + 1);
    }

    private int withinBand(int mean, int old) {
        long band = venue.parameters().get(Parameter.MTE_CONTROL_BAND_PERCENT);
        return (int) Math.max((old * (100 - band) + 50) / 100, Math.min(mean, (old * (100 + band) + 50) / 100));
    }

    private void refreshRisk() {
        partialCover.refresh(calendar.firstOpen(MteCalendar.MONTH));
    }

    private static OrderLimits limits(Venue venue) {
        return OrderLimits.ofWholeMw(
                venue.parameters(),
                Parameter.MTE_MIN_QUANTITY,
                Parameter.MTE_MAX_QUANTITY,
                Parameter.MTE_MIN_PRICE,
                Parameter.MTE_MAX_PRICE);
    }
}
