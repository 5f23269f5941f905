package io.continua.engine.guarantee;

import io.continua.engine.registry.ByOperator;
import io.continua.engine.registry.Parameters;
import io.continua.engine.registry.Refusal;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedGuaranteeDecoder;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;

/** When each operator last booked part of its guarantee for XBID. What it has booked is its cover there. */
public final class Bookings {
    private final Parameters parameters;
    private final FullCover fullCover;
    private final ByOperator bookedAt = new ByOperator();

    public Bookings(Parameters parameters, FullCover fullCover) {
        this.parameters = parameters;
        this.fullCover = fullCover;
    }

    public long bookedAt(int operator) {
        return bookedAt.get(operator) == 0 ? Units.NO_TIME : bookedAt.get(operator);
    }

    public void restore(SavedGuaranteeDecoder saved) {
        fullCover.setCover(saved.operatorId(), Cash.ofCents(saved.booked()));
        bookedAt.set(saved.operatorId(), saved.bookedAt() == Units.NO_TIME ? 0 : saved.bookedAt());
    }

    /** Sets the whole booked amount, at most once in each quarter-hour of the clock (TIDE paper, 2.4.1). */
    public void book(int operator, long amount, long usable, long now) {
        long interval = parameters.get(Parameter.XBID_BOOKING_MINUTES) * Units.NS_PER_MINUTE;
        Refusal.unless(interval == 0 || bookedAt.get(operator) / interval != now / interval, Reason.BOOKING_LIMIT);
        Refusal.unless(fullCover.exposure(operator) <= amount && amount <= usable, Reason.INSUFFICIENT_GUARANTEE);
        fullCover.setCover(operator, amount);
        bookedAt.set(operator, now);
    }
}
