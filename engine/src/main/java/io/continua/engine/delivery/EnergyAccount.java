package io.continua.engine.delivery;

import io.continua.engine.calendar.Hour;
import io.continua.schemas.Sides;
import io.continua.schemas.type.EnergyAccountKind;
import io.continua.schemas.type.Side;

/** An operator's account on the PCE, with its margins in kW for every hour, and what is registered on it. */
record EnergyAccount(String code, EnergyAccountKind kind, int priority, long up, long down, HourlySales registered) {
    long margin(Side side) {
        return side == Side.SELL ? up : down;
    }

    long room(Side side, Hour hour) {
        return Math.max(0, margin(side) - Sides.sign(side) * registered.get(hour));
    }

    /** A sale fills injection accounts by priority, then withdrawal accounts from the last. A purchase mirrors it. */
    long turn(Side side) {
        boolean natural = (kind == EnergyAccountKind.INJECTION) == (side == Side.SELL);
        return natural ? priority : Long.MAX_VALUE - priority;
    }
}
