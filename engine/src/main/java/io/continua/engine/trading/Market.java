package io.continua.engine.trading;

import io.continua.engine.registry.Operator;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;

/** One of the exchange's markets: its calendar and its guarantees. Money is {@code Cash}. */
public abstract class Market {
    private final MarketId id;
    private boolean halted;

    protected Market(MarketId id) {
        this.id = id;
    }

    public final MarketId id() {
        return id;
    }

    public final boolean isHalted() {
        return halted;
    }

    public final void setHalted(boolean isHalted) {
        halted = isHalted;
    }

    /** Does all that is due at the clock's time, and returns the next instant at which something will be. */
    public abstract long advance();

    /** Takes in a change to the parameters. */
    public abstract void parameterChanged(Parameter parameter);

    public abstract void operatorAdded(Operator operator);

    /** Refuses unless a question can be answered for this well-formed id of one of the market's products. */
    public abstract void checkKnown(int contract);

    public abstract long exposure(int operator);

    public abstract long cover(int operator);

    /** Sets the part of an operator's guarantees that is allotted here, or refuses. */
    public abstract void allot(int operator, long cents);

    /** Marks the settlement period that holds a delivery day as paid, or refuses. */
    public abstract void markPaid(int operator, int day);

    /** Saves the calendar and the contracts: whatever an order needs before it can be restored. */
    public abstract void save(MessageBuffer out);

    /** Saves the guarantees, whose totals include the open orders. */
    public abstract void saveGuarantees(MessageBuffer out);
}
