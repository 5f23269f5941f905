package io.continua.engine.xbid;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Periods;
import io.continua.engine.grid.Grid;
import io.continua.engine.grid.GridDay;
import io.continua.engine.margin.FallbackMargins;
import io.continua.engine.margin.MarginLedger;
import io.continua.engine.margin.RoomPool;
import io.continua.engine.registry.Account;
import io.continua.engine.registry.Codes;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Zone;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Venue;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.command.AuctionResultDecoder;
import io.continua.schemas.command.SetBorderDecoder;
import io.continua.schemas.command.SetCapacityDecoder;
import io.continua.schemas.command.SetMarginsDecoder;
import io.continua.schemas.snapshot.SavedDayAheadMarginsDecoder;
import io.continua.schemas.snapshot.SavedDayDecoder;
import io.continua.schemas.snapshot.SavedFlowDecoder;
import io.continua.schemas.snapshot.SavedMarginsDecoder;
import io.continua.schemas.snapshot.SavedSalesDecoder;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.SpotSession;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/** The delivery days that the exchange holds, and the grid's and the units' data for them. */
public final class XbidDays {

    private final Venue venue;
    private final IntConsumer onWidened;
    private final NavigableMap<Integer, XbidDay> days = new TreeMap<>();
    private final FallbackMargins fallback;
    private final RoomPool pool = new RoomPool();

    XbidDays(Venue venue, IntConsumer onWidened) {
        this.venue = venue;
        this.onWidened = onWidened;
        this.fallback = new FallbackMargins(venue.parameters());
    }

    /** The day that a command names, or a refusal. One with no data yet is made, but kept only if it is given some. */
    public XbidDay peek(int day) {
        XbidDay known = days.get(day);
        if (known != null) {
            return known;
        }
        venue.clock().checkDay(day, firstKept());
        return make(venue.clock().deliveryDay(day));
    }

    /** The link that a command names, or a refusal. */
    public int requireLink(int from, int to) {
        int link = venue.grid()
                .link(
                        venue.registry().zones().require(from).id(),
                        venue.registry().zones().require(to).id());
        Refusal.unless(link != Grid.NO_LINK, Reason.NO_SUCH_BORDER);
        return link;
    }

    public void zoneAdded(Zone zone) {
        venue.grid().addZone(zone.code());
        days.values().forEach(day -> day.grid().refresh());
    }

    public void unitAdded(Account unit) {
        days.values().forEach(day -> day.margins().unitAdded(unit));
    }

    public void setBorder(SetBorderDecoder command) {
        Codes<Zone> zones = venue.registry().zones();
        Refusal.unless(!zones.require(command.from()).equals(zones.require(command.to())), Reason.BAD_CAPACITY);
        venue.grid().setStanding(command.from(), command.to(), capacity(command.mw()));
        days.values().forEach(day -> day.grid().refresh());
    }

    public void setCapacity(SetCapacityDecoder command) {
        int link = requireLink(command.from(), command.to());
        XbidDay day = peek(command.day());
        day.grid().setCapacity(link, day.calendar().range(command.first(), command.last()), capacity(command.mw()));
        keep(day);
    }

    public void setMargins(SetMarginsDecoder command) {
        Account unit = venue.registry().requireUnit(command.unit());
        MarginLedger.checkMarginsSession(command.session());
        XbidDay day = peek(command.day());
        Periods range = day.calendar().range(command.first(), command.last());
        long now = venue.clock().now();
        day.margins()
                .give(
                        unit,
                        range,
                        command.up(),
                        command.down(),
                        command.session(),
                        period -> day.marginsPhase(period, now));
        keep(day);
        if (command.session() == SpotSession.MGP) {
            fallback.give(unit.id(), day.calendar(), range, command.up(), command.down());
            days.tailMap(command.day(), false).values().forEach(later -> later.margins()
                    .refresh(unit));
        }
    }

    public void addAuctionResult(AuctionResultDecoder command) {
        Account unit = venue.registry().requireUnit(command.unit());
        MarginLedger.checkResultSession(command.session());
        XbidDay day = peek(command.day());
        Periods range = day.calendar().range(command.first(), command.last());
        day.margins().addAuctionResult(unit, range, command.session(), Sides.sign(command.side()) * command.qty());
        keep(day);
    }

    Collection<XbidDay> all() {
        return days.values();
    }

    XbidDay keep(XbidDay day) {
        days.put(day.calendar().day(), day);
        return day;
    }

    public void defaultMarginChanged() {
        days.values().forEach(day -> venue.registry().accounts().forEach(day.margins()::refresh));
    }

    /** Lets go of the days that have been over for longer than the retention. */
    void forgetFinished(Listing listing) {
        Map<Integer, XbidDay> finished = days.headMap(firstKept());
        for (XbidDay day : finished.values()) {
            day.contracts().forEach(listing::forget);
            day.margins().release();
        }
        finished.clear();
        fallback.forgetBefore(firstKept());
    }

    void save(MessageBuffer out) {
        venue.grid().save(out);
        fallback.save(out);
        days.values().forEach(day -> day.save(out));
    }

    /** Takes a saved message about the grid or the margins. All but the day-ahead margins are of the last day restored. */
    public void restore(MessageCursor saved) {
        if (saved.templateId() == SavedDayAheadMarginsDecoder.TEMPLATE_ID) {
            fallback.restore(saved.as(new SavedDayAheadMarginsDecoder()));
            return;
        }
        XbidDay day = days.lastEntry().getValue();
        switch (saved.templateId()) {
            case SavedFlowDecoder.TEMPLATE_ID -> day.grid().restore(saved.as(new SavedFlowDecoder()));
            case SavedSalesDecoder.TEMPLATE_ID -> day.margins().restore(saved.as(new SavedSalesDecoder()));
            default -> day.margins().restore(saved.as(new SavedMarginsDecoder()));
        }
    }

    public void finishRestoring() {
        days.values().forEach(day -> day.margins().finishRestoring());
    }

    XbidDay restore(SavedDayDecoder saved) {
        return keep(make(new DeliveryDay(saved.day(), saved.start(), saved.periods())));
    }

    private XbidDay make(DeliveryDay calendar) {
        return new XbidDay(
                calendar,
                new MarginLedger(calendar, venue.registry(), fallback, pool),
                new GridDay(venue.grid(), calendar.day(), calendar.periods(), onWidened));
    }

    private int firstKept() {
        return venue.clock().firstKeptDay();
    }

    private static long capacity(long kw) {
        Refusal.unless(kw % Units.KW_PER_LOT == 0, Reason.BAD_CAPACITY);
        return kw;
    }
}
