package io.continua.engine.registry;

import io.continua.schemas.Units;
import io.continua.schemas.type.UnitKind;

/**
 * What an XBID order names: a unit, or a portfolio of one operator's units in one zone (art. 26).
 *
 * @param kind none for a portfolio
 * @param portfolio the portfolio that a unit is in, if any
 */
public record Account(int id, String code, int operator, int zone, UnitKind kind, int portfolio) {
    public boolean isPortfolio() {
        return kind == UnitKind.NULL_VAL;
    }

    public boolean isInPortfolio() {
        return portfolio != Units.NO_ID;
    }
}
