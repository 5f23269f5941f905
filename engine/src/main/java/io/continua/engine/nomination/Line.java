package io.continua.engine.nomination;

import io.continua.engine.registry.Account;

/** One unit in one quarter-hour, on its way from a nomination to a programme. Everything is kW, with injection positive. */
final class Line {
    final Account unit;
    final Dispatch dispatch;

    /** Its own net sales, and its share of its portfolio's. */
    long sold;

    boolean explicit;
    long nominated;
    long least;
    long most;
    long programme;

    Line(Account unit, Dispatch dispatch) {
        this.unit = unit;
        this.dispatch = dispatch;
    }

    /** How far its programme can go towards 0, if that has this sign. */
    long reducible(int sign) {
        return Math.max(0, sign > 0 ? programme - Math.max(0, least) : Math.min(0, most) - programme);
    }
}
