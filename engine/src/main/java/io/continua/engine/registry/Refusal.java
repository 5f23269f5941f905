package io.continua.engine.registry;

import io.continua.schemas.type.Reason;

/**
 * Refuses a set-up command or a question. It must be thrown before anything has changed. Orders are refused by result
 * codes instead, which cost no allocation.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Reason reason;

    public Refusal(Reason reason) {
        super(reason.name(), null, false, false);
        this.reason = reason;
    }

    public static void unless(boolean allowed, Reason reason) {
        if (!allowed) {
            throw new Refusal(reason);
        }
    }

    public Reason reason() {
        return reason;
    }
}
