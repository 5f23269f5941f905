package io.continua.engine.trading;

import io.continua.engine.calendar.MarketClock;
import io.continua.engine.grid.Grid;
import io.continua.engine.registry.Parameters;
import io.continua.engine.registry.Registry;
import io.continua.schemas.MessageBuffer;

/** What every market shares. */
public record Venue(MessageBuffer events, Parameters parameters, MarketClock clock, Registry registry, Grid grid) {
    public static Venue empty(MessageBuffer events) {
        Parameters parameters = new Parameters();
        return new Venue(events, parameters, new MarketClock(parameters), new Registry(events), new Grid());
    }
}
