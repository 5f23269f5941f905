package io.continua.engine.mte;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Sides;
import java.util.ArrayList;
import java.util.List;

/** Turns each position in a year or a quarter into the same MW in its children (art. 68; DTF 01, section 3). */
final class Cascade {
    private Cascade() {}

    /** A parent with no control price has never traded. */
    static void run(MteContract parent, MteContracts contracts, MessageBuffer events) {
        if (!parent.hasControlPrice()) {
            return;
        }
        List<MteContract> children = children(parent, contracts);
        for (MteContract child : children) {
            if (!child.hasControlPrice()) {
                boolean isMonth = child.months() == MteCalendar.MONTH;
                child.moveControlPrice(
                        isMonth
                                ? contracts
                                        .controlPriceAround(child.start(), child.isPeak())
                                        .orElseThrow()
                                : parent.controlPrice(),
                        events);
            }
        }
        for (int operator : parent.positions().nonZero()) {
            long sold = parent.positions().get(operator);
            parent.addLeg(operator, Sides.ofNet(-sold), Math.abs(sold), events);
            children.forEach(child -> child.addLeg(operator, Sides.ofNet(sold), Math.abs(sold), events));
        }
    }

    /** The first three months, and for a year the later quarters. */
    private static List<MteContract> children(MteContract parent, MteContracts contracts) {
        List<MteContract> children = new ArrayList<>();
        for (int month = 0; month < parent.months(); ) {
            int length = month < MteCalendar.QUARTER ? MteCalendar.MONTH : MteCalendar.QUARTER;
            children.add(contracts.get(parent.isPeak(), length, parent.start().plusMonths(month)));
            month += length;
        }
        return children;
    }
}
