package io.continua.engine.trading;

import io.continua.engine.calendar.SettlementCycle;
import io.continua.engine.guarantee.Allotments;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.registry.Operator;
import io.continua.engine.registry.Refusal;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.event.AllotmentCutEncoder;
import io.continua.schemas.snapshot.SavedGuaranteeDecoder;
import io.continua.schemas.snapshot.SavedGuaranteeEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;

/** One of the exchange's markets: its calendar and its guarantees. Money is {@code Cash}. */
public abstract class Market {
    protected final Venue venue;
    protected final Allotments allotments;

    private final MarketId id;
    private final SettlementCycle cycle;
    private final MarginCalls marginCalls;
    private boolean halted;

    protected Market(MarketId id, Venue venue, Parameter usablePercent, SettlementCycle cycle) {
        this.id = id;
        this.venue = venue;
        this.cycle = cycle;
        this.allotments = new Allotments(venue.parameters(), usablePercent);
        this.marginCalls = new MarginCalls(id, venue, this::exposure, this::cover);
    }

    /** Does all that is due at the clock's time, and returns the next instant at which something will be. */
    public abstract long advance();

    /** Takes in any change to the parameters, and the end of a restore. */
    public abstract void refresh();

    public abstract void operatorAdded(Operator operator);

    /** Refuses unless a question can be answered for this well-formed id of one of the market's products. */
    public abstract void checkKnown(int contract);

    /** Sets the control price of a contract that {@link #checkKnown} has passed, or refuses. */
    public abstract void setControlPrice(int contract, int price);

    public abstract long exposure(int operator);

    /** Saves the calendar and the contracts: whatever an order needs before it can be restored. */
    public abstract void save(MessageBuffer out);

    /** The settlement period that holds this day has ended and been paid, and no longer counts. */
    protected abstract void forgetPaid(int operator, int day);

    /** Lowers what is owed for the settlement period that holds this day, by at most all of it. */
    protected abstract void credit(int operator, int day, long cash);

    /** Follows any change to an operator's allotment. */
    protected abstract void allotmentChanged(int operator);

    public final MarketId id() {
        return id;
    }

    public final boolean isHalted() {
        return halted;
    }

    public final void setHalted(boolean isHalted) {
        halted = isHalted;
    }

    public final MarginCalls marginCalls() {
        return marginCalls;
    }

    public long cover(int operator) {
        return allotments.usable(operator);
    }

    public final long allottedCents(int operator) {
        return allotments.cents(operator);
    }

    /** Sets the part of an operator's guarantees that is allotted here, or refuses. */
    public final void allot(int operator, long cents) {
        allotments.set(operator, cents, inUse(operator));
        allotmentChanged(operator);
    }

    /** Lowers an allotment, whatever is in use, because part of what backed it has gone. */
    public final void cutAllotment(int operator, long cents) {
        marginCalls.watch(operator);
        allotments.force(operator, cents);
        allotmentChanged(operator);
        venue.events()
                .append(new AllotmentCutEncoder())
                .operatorId(operator)
                .market(id)
                .eur(cents)
                .coverEur(Cash.toCents(cover(operator)));
    }

    /** Marks the settlement period that holds a delivery day as paid, or refuses. */
    public final void markPaid(int operator, int day) {
        Refusal.unless(cycle.endDay(day) <= venue.clock().today(), Reason.TOO_EARLY);
        forgetPaid(operator, day);
    }

    /** Takes in a part payment for a settlement period, or refuses. */
    public final void receive(int operator, int day, long cents) {
        Refusal.unless(cycle.endDay(day) <= venue.clock().today(), Reason.TOO_EARLY);
        credit(operator, day, Cash.ofCents(cents));
    }

    /** Saves the guarantees, whose totals include the open orders. */
    public void saveGuarantees(MessageBuffer out) {
        for (int operator = 1; operator <= venue.registry().operators().count(); operator++) {
            saveBooking(
                    operator,
                    out.append(new SavedGuaranteeEncoder())
                            .operatorId(operator)
                            .market(id)
                            .allotted(allotments.cents(operator)));
        }
    }

    public void restore(SavedGuaranteeDecoder saved) {
        allotments.force(saved.operatorId(), saved.allotted());
        allotmentChanged(saved.operatorId());
    }

    /** What must stay usable when an allotment is lowered. */
    protected long inUse(int operator) {
        return exposure(operator);
    }

    protected void saveBooking(int operator, SavedGuaranteeEncoder saved) {
        saved.booked(0).bookedAt(Units.NO_TIME);
    }
}
