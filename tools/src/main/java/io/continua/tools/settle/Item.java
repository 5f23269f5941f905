package io.continua.tools.settle;

import io.continua.engine.registry.Operator;
import io.continua.schemas.type.Side;

/** The kinds of entry in a statement. A trade at a negative price is a service, supplied the other way round. */
enum Item {
    PURCHASE("Energy bought"),
    SALE("Energy sold"),
    CASCADE_PURCHASE("Cascade leg bought"),
    CASCADE_SALE("Cascade leg sold"),
    SERVICE_RECEIVED("Service received: energy sold at a negative price"),
    SERVICE_SUPPLIED("Service supplied: energy bought at a negative price"),
    PENALTY("Penalty for energy not registered"),
    CORRECTION("Correction");

    /** For any page that shows a cascade leg. */
    static final String CASCADE_NOTE =
            "When a year or a quarter cascades, a leg on the opposite side closes each position in it,"
                    + " and legs on the same side reopen it in shorter contracts. Legs are settled as trades, and leave the net energy unchanged.";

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

    static Item ofCascade(Side side) {
        return side == Side.BUY ? CASCADE_PURCHASE : CASCADE_SALE;
    }

    /** A cascade leg is settled as a trade on its side; any other item as itself. */
    Item settledAs() {
        return switch (this) {
            case CASCADE_PURCHASE -> PURCHASE;
            case CASCADE_SALE -> SALE;
            default -> this;
        };
    }

    boolean isCascade() {
        return settledAs() != this;
    }

    boolean isTrade() {
        return this != PENALTY && this != CORRECTION;
    }

    /** +1 if the operator delivers the energy, and -1 if it takes it. */
    int energySign() {
        return settledAs() == SALE || this == SERVICE_RECEIVED ? 1 : -1;
    }

    int vatPercent(Operator operator) {
        return switch (this) {
            case PURCHASE, CASCADE_PURCHASE, SERVICE_RECEIVED -> operator.vatBuy();
            case SALE, CASCADE_SALE, SERVICE_SUPPLIED -> operator.vatSell();
            case PENALTY, CORRECTION -> 0;
        };
    }
}
