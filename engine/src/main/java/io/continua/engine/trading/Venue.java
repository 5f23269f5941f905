package io.continua.engine.trading;

import io.continua.engine.calendar.Holidays;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.delivery.Pce;
import io.continua.engine.delivery.Pun;
import io.continua.engine.grid.Grid;
import io.continua.engine.guarantee.Backstop;
import io.continua.engine.registry.Parameters;
import io.continua.engine.registry.Registry;
import io.continua.schemas.MessageBuffer;

/** What every market shares. */
public record Venue(
        MessageBuffer events,
        Parameters parameters,
        MarketClock clock,
        Holidays holidays,
        Registry registry,
        Grid grid,
        Pce pce,
        Pun pun,
        Backstop backstop) {
    public static Venue empty(MessageBuffer events) {
        Parameters parameters = new Parameters();
        MarketClock clock = new MarketClock(parameters);
        return new Venue(
                events,
                parameters,
                clock,
                new Holidays(),
                new Registry(events),
                new Grid(),
                new Pce(),
                new Pun(clock),
                new Backstop());
    }
}
