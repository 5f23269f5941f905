package io.continua.engine.guarantee;

import io.continua.engine.registry.ByOperator;
import io.continua.engine.registry.Parameters;
import io.continua.engine.registry.Refusal;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;

/** How much of its guarantees each operator has allotted to one market, and how much of that is usable. */
public final class Allotments {
    /** Over all operators, in cents. No operator can be owed more than the others can cover, so no total overflows. */
    public static final long MAX_TOTAL_CENTS = 2_000_000_000_000_000L;

    private final Parameters parameters;
    private final Parameter usablePercent;
    private final ByOperator cents = new ByOperator();
    private long totalCents;

    public Allotments(Parameters parameters, Parameter usablePercent) {
        this.parameters = parameters;
        this.usablePercent = usablePercent;
    }

    public long cents(int operator) {
        return cents.get(operator);
    }

    /** The allotment less the maintenance margin, as {@link Cash}. */
    public long usable(int operator) {
        return usableOf(cents.get(operator));
    }

    /** Sets an allotment. Lowering it is refused if less than the {@link Cash} in use would stay usable. */
    public void set(int operator, long allottedCents, long inUse) {
        long change = allottedCents - cents.get(operator);
        Refusal.unless(change >= 0 || usableOf(allottedCents) >= inUse, Reason.INSUFFICIENT_GUARANTEE);
        Refusal.unless(totalCents + change <= MAX_TOTAL_CENTS, Reason.LIMIT_REACHED);
        cents.set(operator, allottedCents);
        totalCents += change;
    }

    /** Sets an allotment whatever is in use. */
    public void force(int operator, long allottedCents) {
        set(operator, allottedCents, 0);
    }

    private long usableOf(long allottedCents) {
        return Cash.percentOfCents(allottedCents, parameters.get(usablePercent));
    }
}
