package io.continua.engine;

import io.continua.engine.calendar.MarketClock;
import io.continua.engine.registry.Operator;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Zone;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Market;
import io.continua.engine.trading.OrderDesk;
import io.continua.engine.trading.Venue;
import io.continua.engine.xbid.XbidMarket;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.HaltEncoder;
import io.continua.schemas.snapshot.SavedClockEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import java.util.List;

/** The exchange's markets, and the clock that drives them. */
final class Markets {
    final Venue venue;
    final Listing listing;
    final OrderDesk desk;
    final XbidMarket xbid;

    private final MarketClock clock;
    private final List<Market> all;
    private long nextMarketDeadline = Long.MIN_VALUE;

    Markets(Venue venue) {
        this.venue = venue;
        this.clock = venue.clock();
        this.listing = new Listing(venue);
        this.desk = new OrderDesk(venue, listing);
        this.xbid = new XbidMarket(venue, listing, desk);
        this.all = List.of(xbid);
    }

    Market get(MarketId id) {
        return all.stream()
                .filter(market -> market.id() == id)
                .findFirst()
                .orElseThrow(() -> new Refusal(Reason.NO_SUCH_MARKET));
    }

    long nextDeadline() {
        return Math.min(nextMarketDeadline, desk.openOrders().nextExpiry());
    }

    /** All that is due at or before this time happens first, in time order. */
    void moveClockTo(long timeNs) {
        if (clock.alarm() <= timeNs) {
            catchUp(timeNs);
            clock.setAlarm(nextDeadline());
        }
        clock.moveTo(timeNs);
    }

    void operatorAdded(Operator operator) {
        all.forEach(market -> market.operatorAdded(operator));
listing.registryGrew();
}

void zoneAdded(Zone zone) {
    xbid.days().zoneAdded(zone);
    listing.registryGrew();
}

    void setParameter(Parameter parameter, long setting) {
        venue.parameters().set(parameter, setting);
        all.forEach(market -> market.parameterChanged(parameter));
        advanceMarkets();
        clock.wakeBy(nextMarketDeadline);
    }

    void save(MessageBuffer out) {
        out.append(new SavedClockEncoder())
                .time(clock.now())
                .lastPriority(desk.counters().lastPriority())
                .lastTradeId(desk.counters().lastTradeId());
        venue.parameters().save(out);
        venue.registry().save(out);
        for (Market market : all) {
            market.save(out);
            if (market.isHalted()) {
                out.append(new HaltEncoder()).market(market.id());
            }
        }
        desk.openOrders().save(out);
        all.forEach(market -> market.saveGuarantees(out));
    }

    private void catchUp(long timeNs) {
        if (clock.now() == Units.NO_TIME) {
            nextMarketDeadline = timeNs;
        }
        while (nextDeadline() <= timeNs) {
            long due = nextDeadline();
            clock.moveTo(due);
            // An order whose own time comes with its window's end expires, rather than ending with the window.
            desk.openOrders().expire(due);
            if (due == nextMarketDeadline) {
                advanceMarkets();
            }
        }
    }

    private void advanceMarkets() {
        nextMarketDeadline = Long.MAX_VALUE;
        for (Market market : all) {
            nextMarketDeadline = Math.min(nextMarketDeadline, market.advance());
        }
        if (nextMarketDeadline <= clock.now()) {
            throw new IllegalStateException("a market left something undone at " + Units.instant(nextMarketDeadline));
        }
    }
}
