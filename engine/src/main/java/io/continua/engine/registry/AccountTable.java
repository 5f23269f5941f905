package io.continua.engine.registry;

import io.continua.schemas.Units;
import java.util.Arrays;

/** What an order needs to know of its account, for all accounts in one small array. */
public final class AccountTable {
    private static final int OPERATOR = 0;
    private static final int ZONE = 1;
    private static final int PORTFOLIO = 2;
    private static final int STRIDE = 3;

    private int[] rows = new int[STRIDE];

    /** None for an id that is no account's. */
    public int operator(int account) {
        return account > 0 && account < rows.length / STRIDE ? rows[account * STRIDE + OPERATOR] : Units.NO_ID;
    }

    public int zone(int account) {
        return rows[account * STRIDE + ZONE];
    }

    /** The portfolio that a unit is in, if any. */
    public int portfolio(int account) {
        return rows[account * STRIDE + PORTFOLIO];
    }

    /** The portfolio of a unit that has one; otherwise the account itself. */
    public int outermost(int account) {
        return portfolio(account) == Units.NO_ID ? account : portfolio(account);
    }

    /** Whether both are one account, or a unit and its portfolio: these may not trade together (art. 29). */
    public boolean overlap(int one, int other) {
        return one == other || portfolio(one) == other || portfolio(other) == one;
    }

    void add(Account account) {
        int at = account.id() * STRIDE;
        if (at >= rows.length) {
            rows = Arrays.copyOf(rows, 2 * at);
        }
        rows[at + OPERATOR] = account.operator();
        rows[at + ZONE] = account.zone();
        rows[at + PORTFOLIO] = account.portfolio();
    }
}
