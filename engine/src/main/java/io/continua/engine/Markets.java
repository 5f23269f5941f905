package io.continua.engine;

import io.continua.engine.calendar.MarketClock;
import io.continua.engine.mpeg.MpegMarket;
import io.continua.engine.mte.MteMarket;
import io.continua.engine.nomination.NominationDesk;
import io.continua.engine.registry.Operator;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Zone;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Market;
import io.continua.engine.trading.OrderDesk;
import io.continua.engine.trading.Venue;
import io.continua.engine.xbid.XbidMarket;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.HaltEncoder;
import io.continua.schemas.snapshot.SavedClockEncoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/** The exchange's markets, and the clock that drives them. */
final class Markets {
    final Venue venue;
    final Listing listing;
    final OrderDesk desk;
    final XbidMarket xbid;
    final MpegMarket mpeg;
    final MteMarket mte;
    final Guarantees guarantees;
    final NominationDesk nominations;
    final DayAheadPrices prices;
    final Defaults defaults;

    private final MarketClock clock;

    /** By id. */
    private final List<Market> all;

    /** What the clock drives, in the order that they act at one instant. Each returns when it is next due. */
    private final List<LongSupplier> timetables;

    private final long[] due;

    Markets(Venue venue) {
        this.venue = venue;
        this.clock = venue.clock();
        this.listing = new Listing(venue);
        this.desk = new OrderDesk(venue, listing);
        this.xbid = new XbidMarket(venue, listing, desk);
        this.mpeg = new MpegMarket(venue, listing, desk);
        this.mte = new MteMarket(venue, listing, desk, mpeg);
        this.all = List.of(xbid, mpeg, mte);
        this.guarantees = new Guarantees(venue, all);
        this.nominations = new NominationDesk(venue, xbid.days());
        this.prices = new DayAheadPrices(this);
        this.defaults = new Defaults(this);
        this.timetables = List.of(xbid::advance, mpeg::advance, mte::advance, nominations::advance, this::startDay);
        this.due = new long[timetables.size()];
    }

    Market get(MarketId id) {
        return all.get(id.value());
    }

    /** The market of a contract that a command names, or a refusal. */
    Market ofKnown(int contract) {
        Refusal.unless(Contracts.isWellFormed(contract), Reason.NO_SUCH_CONTRACT);
        Market market = get(Contracts.market(contract));
        market.checkKnown(contract);
        return market;
    }

    long nextDeadline() {
        long next = desk.openOrders().nextExpiry();
        for (long time : due) {
            next = Math.min(next, time);
        }
        return next;
    }

    /** All that is due at or before this time happens first, in time order. */
    void catchUp(long timeNs) {
        if (clock.now() == Units.NO_TIME) {
            Arrays.fill(due, timeNs);
        }
        while (nextDeadline() <= timeNs) {
            clock.moveTo(nextDeadline());
            // An order whose own time comes with its window's end expires, rather than ending with the window.
            desk.openOrders().expire(clock.now());
            advance();
            reportMarginCalls();
        }
        clock.setAlarm(nextDeadline());
    }

    void operatorAdded(Operator operator) {
        all.forEach(market -> market.operatorAdded(operator));
        listing.registryGrew();
    }

    void zoneAdded(Zone zone) {
        xbid.days().zoneAdded(zone);
        listing.registryGrew();
    }

    void suspend(int operator) {
        venue.registry().setSuspended(operator, true);
        desk.openOrders().cancelAll(operator, order -> true, CancelReason.SUSPENDED);
    }

    void setParameter(Parameter parameter, long setting) {
        all.forEach(market -> market.marginCalls().watchAll());
        venue.parameters().set(parameter, setting);
        if (parameter == Parameter.XBID_DEFAULT_MARGIN) {
            xbid.days().defaultMarginChanged();
        }
        refresh();
    }

    /** Takes in a change to the parameters or the holidays, which may make something due now. */
    void refresh() {
        all.forEach(Market::refresh);
        Arrays.fill(due, clock.now());
        advance();
        clock.setAlarm(nextDeadline());
    }

    void reportMarginCalls() {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).marginCalls().report();
        }
    }

    void save(MessageBuffer out) {
        out.append(new SavedClockEncoder())
                .time(clock.now())
                .lastPriority(desk.counters().lastPriority())
                .lastTradeId(desk.counters().lastTradeId());
        venue.parameters().save(out);
        venue.holidays().save(out);
        venue.registry().save(out);
        venue.pce().save(out);
        venue.pun().save(out);
        prices.zonal.save(out);
        venue.backstop().save(out);
        defaults.save(out);
        nominations.save(out);
        guarantees.instruments.save(out);
        for (Market market : all) {
            market.save(out);
            if (market.isHalted()) {
                out.append(new HaltEncoder()).market(market.id());
            }
        }
        desk.openOrders().save(out);
        desk.otc().save(out);
        all.forEach(market -> market.saveGuarantees(out));
    }

    private void advance() {
        for (int i = 0; i < due.length; i++) {
            if (due[i] <= clock.now()) {
                due[i] = timetables.get(i).getAsLong();
            }
            if (due[i] <= clock.now()) {
                throw new IllegalStateException("something was left undone at " + Units.instant(due[i]));
            }
        }
    }

    private long startDay() {
        guarantees.expireInstruments();
        venue.pce().forgetBefore(clock.firstBookedDay());
        venue.pun().forgetOld();
        prices.zonal.forgetBefore(clock.firstBookedDay());
        venue.registry().delegations().forgetBefore(clock.firstKeptDay());
        defaults.excludeLongSuspended();
        return clock.startOf(clock.today() + 1);
    }
}
