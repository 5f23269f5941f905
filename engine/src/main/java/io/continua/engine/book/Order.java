package io.continua.engine.book;

import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.type.Side;
import org.jspecify.annotations.Nullable;

/** An open order. Quantities are kW and prices cents. It comes from an {@link OrderPool}, and is reused once it ends. */
public final class Order {
    static final int NOWHERE = -1;

    private long id;
    private long until;
    private int operator;
    private int contract;
    private int price;
    private int open;
    private int shown;
    private int filled;
    private int account;
    private int peak;
    private int peakDelta;
    private int tiedTo;
    private short zone;
    private byte side;
    private boolean parked;

    // Where the structures of this package keep it.
    int bookPlace = NOWHERE;
    int expiryPlace = NOWHERE;
    int operatorPlace;

    @Nullable
    Order next;

    Order() {}

    /** Makes it a plain limit order with no quantity yet. */
    void reset(int ofOperator, long withId, int inContract, int onAccount, int onSide) {
        operator = ofOperator;
        id = withId;
        contract = inContract;
        account = onAccount;
        side = (byte) onSide;
        zone = Units.NO_ID;
        price = 0;
        open = 0;
        shown = 0;
        filled = 0;
        parked = false;
        tiedTo = Units.NO_ID;
        setTerms(Units.NO_TIME, Units.NO_QUANTITY, Units.NO_PRICE);
    }

    public long id() {
        return id;
    }

    public int operator() {
        return operator;
    }

    public int contract() {
        return contract;
    }

    public int account() {
        return account;
    }

    /** Only XBID has a use for one. */
    public void dropAccount() {
        account = Units.NO_ID;
    }

    public int zone() {
        return zone;
    }

    /** Its queue on its side of the book: its zone's or, in a market without zones, its operator's. */
    int lane() {
        return zone == Units.NO_ID ? operator : zone;
    }

    public void setZone(int inZone) {
        zone = (short) inZone;
    }

    public Side side() {
        return Sides.of(side);
    }

    /** +1 for a sell and -1 for a buy. */
    public int sign() {
        return 2 * side - 1;
    }

    public int price() {
        return price;
    }

    public int open() {
        return open;
    }

    /** What can trade now: a resting iceberg's slice, or else all that is open. */
    public int shown() {
        return shown;
    }

    public int filled() {
        return filled;
    }

    /** The quantity for which it holds margin and cover. */
    public int held() {
        return parked ? 0 : open;
    }

    public long until() {
        return until;
    }

    public boolean isIceberg() {
        return peak != Units.NO_QUANTITY;
    }

    public int peak() {
        return peak;
    }

    public int peakDelta() {
        return peakDelta;
    }

    public boolean isParked() {
        return parked;
    }

    public boolean isInBook() {
        return bookPlace != NOWHERE;
    }

    /** The user whose disconnection cancels it, if any. */
    public int tiedTo() {
        return tiedTo;
    }

    public void tieTo(int user) {
        tiedTo = user;
    }

    /** Each may be none. */
    public void setTerms(long untilNs, int peakKw, int peakDeltaCents) {
        until = untilNs;
        peak = peakKw;
        peakDelta = peakDeltaCents;
    }

    /** Gives it an open quantity, all of it shown, and a price. */
    public void restate(int quantity, int newPrice) {
        open = quantity;
        show(quantity, newPrice);
    }

    public void show(int quantity, int newPrice) {
        shown = quantity;
        price = newPrice;
    }

    /** A negative quantity takes a fill back. */
    public void fill(int quantity) {
        open -= quantity;
        shown -= quantity;
        filled += quantity;
    }

    /** Loads both ends of the object, which may lie in two cache lines. */
    int touch() {
        return operator + (next == null ? 0 : 1);
    }

    /** Loads the order that follows this one in the index. */
    int touchNext() {
        return next == null ? 0 : next.touch();
    }

    /** 0 for a buy and 1 for a sell. */
    int sideIndex() {
        return side;
    }

    void setParked(boolean isParked) {
        parked = isParked;
    }
}
