package io.continua.engine;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Periods;
import io.continua.engine.delivery.ZonalPrices;
import io.continua.engine.margin.MarginLedger;
import io.continua.engine.trading.Venue;
import io.continua.schemas.command.ComputePunDecoder;
import io.continua.schemas.command.SetPunDecoder;
import io.continua.schemas.command.SetPunEncoder;
import io.continua.schemas.command.SetZonalPriceDecoder;
import io.continua.schemas.type.UnitKind;
import java.util.Arrays;
import java.util.Optional;

/** Loads or computes the PUN Index, and has MPEG and MTE take it in. */
final class DayAheadPrices {
    final ZonalPrices zonal = new ZonalPrices();

    private final Markets markets;
    private final Venue venue;

    DayAheadPrices(Markets markets) {
        this.markets = markets;
        this.venue = markets.venue;
    }

    void set(SetZonalPriceDecoder command) {
        int zone = venue.registry().zones().require(command.zone()).id();
        zonal.set(
                zone,
                command.day(),
                recent(command.day(), command.first(), command.last()),
                command.price(),
                command.purchases());
    }

    void set(SetPunDecoder command) {
        Periods range = venue.pun().range(command.day(), command.first(), command.last());
        markets.mpeg.checkPun(command.day(), command.price());
        venue.pun().set(command.day(), range, command.price());
        loaded(command.day());
    }

    void compute(ComputePunDecoder command) {
        int day = command.day();
        Periods range = recent(day, command.first(), command.last());
        long[][] bought = purchases(day);
        long[] prices = new long[range.last() + 1];
        for (int period = range.first(); period <= range.last(); period++) {
            prices[period] = zonal.pun(day, period, bought.length - 1, (zone, at) -> bought[zone][at]);
            markets.mpeg.checkPun(day, prices[period]);
        }
        range.forEachRun(period -> Optional.of(prices[period]), (run, price) -> {
            venue.pun().set(day, run, price);
            venue.events()
                    .append(new SetPunEncoder())
                    .day(day)
                    .first((short) run.first())
                    .last((short) run.last())
                    .price(price);
        });
        loaded(day);
    }

    private void loaded(int day) {
        markets.mpeg.punLoaded(day);
        markets.mte.punLoaded();
    }

    private Periods recent(int day, short first, short last) {
        venue.clock().checkDay(day, venue.clock().firstBookedDay());
        return venue.clock().deliveryDay(day).range(first, last);
    }

    /** By zone and period. Export units lie outside the geographic zones. */
    private long[][] purchases(int day) {
        long[][] bought = new long[venue.registry().zones().count() + 1][DeliveryDay.MAX_PERIODS + 1];
        if (day >= venue.clock().firstKeptDay()) {
            MarginLedger margins = markets.xbid.days().peek(day).margins();
            margins.accountsInUse()
                    .mapToObj(venue.registry().accounts()::get)
                    .filter(unit -> unit.kind() == UnitKind.WITHDRAWAL && !markets.nominations.isForeign(unit.id()))
                    .forEach(unit -> Arrays.setAll(
                            bought[unit.zone()],
                            period -> bought[unit.zone()][period] + margins.boughtDayAhead(unit.id(), period)));
        }
        return bought;
    }
}
