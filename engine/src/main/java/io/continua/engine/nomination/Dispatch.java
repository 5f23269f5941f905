package io.continua.engine.nomination;

import io.continua.schemas.Units;
import io.continua.schemas.type.UnitClass;

/**
 * How the TSO has registered a unit.
 *
 * @param rank its technology's place in the merit order; with none it comes last
 * @param bsp its balancing service provider, if it is in the balancing market
 * @param foreign whether it is an import or export unit
 */
record Dispatch(UnitClass unitClass, int rank, int bsp, boolean foreign) {
    static final int NO_RANK = Integer.MAX_VALUE;
    static final Dispatch DEFAULT = new Dispatch(UnitClass.UVN, NO_RANK, Units.NO_ID, false);

    /** Nominations are cut in the order of this: by class, and injections within a class in reverse merit order. */
    long turn(boolean injection) {
        long byClass = Math.min(unitClass.value(), UnitClass.UVN.value());
        return (byClass << Integer.SIZE) - (injection ? rank : 0);
    }
}
