package io.continua.tools.settle;

import io.continua.engine.registry.Operator;
import io.continua.schemas.type.Side;

/** The kinds of entry in a statement. A trade at a negative price is a service, supplied the other way round. */
enum Item {
    PURCHASE("Energy bought"),
    SALE("Energy sold"),
    SERVICE_RECEIVED("Service received: energy sold at a negative price"),
    SERVICE_SUPPLIED("Service supplied: energy bought at a negative price"),
    PENALTY("Penalty for energy not registered"),
    CORRECTION("Correction");

    final String description;

    Item(String description) {
        this.description = description;
    }

    static Item of(Side side, boolean negativePrice) {
        if (side == Side.BUY) {
            return negativePrice ? SERVICE_SUPPLIED : PURCHASE;
        }
        return negativePrice ? SERVICE_RECEIVED : SALE;
    }

    boolean isTrade() {
        return this != PENALTY && this != CORRECTION;
    }

    /** +1 if the operator delivers the energy, and -1 if it takes it. */
    int energySign() {
        return this == SALE || this == SERVICE_RECEIVED ? 1 : -1;
    }

    int vatPercent(Operator operator) {
        return switch (this) {
            case PURCHASE, SERVICE_RECEIVED -> operator.vatBuy();
            case SALE, SERVICE_SUPPLIED -> operator.vatSell();
            case PENALTY, CORRECTION -> 0;
        };
    }
}
