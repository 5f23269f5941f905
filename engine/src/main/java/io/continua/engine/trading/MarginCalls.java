package io.continua.engine.trading;

import io.continua.engine.guarantee.Cash;
import io.continua.engine.registry.ByOperator;
import io.continua.schemas.event.MarginCallEncoder;
import io.continua.schemas.type.MarketId;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Reports each operator whose exposure in one market has risen above its cover, or further above it. Whatever may
 * cause that first has the operators concerned watched.
 */
public final class MarginCalls {
    private final MarketId market;
    private final Venue venue;
    private final IntToLongFunction exposure;
    private final IntToLongFunction cover;
    private final BitSet watched = new BitSet();
    private final ByOperator uncoveredBefore = new ByOperator();

    MarginCalls(MarketId market, Venue venue, IntToLongFunction exposure, IntToLongFunction cover) {
        this.market = market;
        this.venue = venue;
        this.exposure = exposure;
        this.cover = cover;
    }

    public void watch(int operator) {
        if (!watched.get(operator)) {
            watched.set(operator);
            uncoveredBefore.set(operator, Math.max(0, uncovered(operator)));
        }
    }

    public void watchAll() {
        IntStream.rangeClosed(1, venue.registry().operators().count()).forEach(this::watch);
    }

    public boolean isWatching() {
        return !watched.isEmpty();
    }

    /** Reports on those watched, and stops watching them. */
    public void report() {
        for (int operator = watched.nextSetBit(0); operator >= 0; operator = watched.nextSetBit(operator + 1)) {
            if (uncovered(operator) > uncoveredBefore.get(operator)) {
                venue.events()
                        .append(new MarginCallEncoder())
                        .operatorId(operator)
                        .market(market)
                        .eur(Cash.toCents(exposure.applyAsLong(operator)))
                        .coverEur(Cash.toCents(cover.applyAsLong(operator)));
            }
        }
        watched.clear();
    }

    private long uncovered(int operator) {
        return exposure.applyAsLong(operator) - cover.applyAsLong(operator);
    }
}
