package io.continua.engine;

import io.continua.engine.guarantee.Instruments;
import io.continua.engine.registry.Refusal;
import io.continua.engine.trading.Market;
import io.continua.engine.trading.Venue;
import io.continua.schemas.command.SetInstrumentDecoder;
import io.continua.schemas.type.Reason;
import java.math.BigInteger;
import java.util.List;

/** Keeps each operator's allotments to the three markets within the instruments that it has lodged (art. 79, 80). */
final class Guarantees {
    final Instruments instruments = new Instruments();

    private final Venue venue;
    private final List<Market> markets;

    Guarantees(Venue venue, List<Market> markets) {
        this.venue = venue;
        this.markets = markets;
    }

    void lodge(SetInstrumentDecoder command) {
        instruments.set(command, allotted(command.operatorId()), venue.clock().today());
    }

    /** Sets an allotment, or refuses. Staff vouch for that of an operator that has never lodged an instrument. */
    void allot(int operator, Market market, long cents, boolean vouched) {
        boolean lodged =
                allotted(operator) - market.allottedCents(operator) + cents <= instruments.totalCents(operator);
        Refusal.unless(lodged || (vouched && !instruments.hasEverLodged(operator)), Reason.INSUFFICIENT_GUARANTEE);
        market.allot(operator, cents);
    }

    void expireInstruments() {
        instruments.expire(
                venue.clock().today(),
                venue.events(),
                operator -> cutAllotments(operator, instruments.totalCents(operator)));
    }

    /** Takes up to this much of an operator's guarantees, and returns what it took. */
    long draw(int operator, long cents) {
        long held = instruments.hasEverLodged(operator) ? instruments.totalCents(operator) : allotted(operator);
        long drawn = Math.min(cents, held);
        instruments.draw(operator, drawn);
        cutAllotments(operator, held - drawn);
        return drawn;
    }

    /** When what is left no longer backs an operator's allotments, they are cut in proportion. */
    private void cutAllotments(int operator, long leftCents) {
        long allotted = allotted(operator);
        for (Market market : markets) {
            if (leftCents < allotted && market.allottedCents(operator) > 0) {
                market.cutAllotment(
                        operator,
                        BigInteger.valueOf(market.allottedCents(operator))
                                .multiply(BigInteger.valueOf(leftCents))
                                .divide(BigInteger.valueOf(allotted))
                                .longValueExact());
            }
        }
    }

    private long allotted(int operator) {
        return markets.stream()
                .mapToLong(market -> market.allottedCents(operator))
                .sum();
    }
}
