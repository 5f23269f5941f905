package io.continua.schemas;

import io.continua.schemas.type.Side;

/** Arithmetic on sides, so that buys and sells share one code path with no branch. */
public final class Sides {
    private static final Side[] BY_INDEX = {Side.BUY, Side.SELL};

    private Sides() {}

    /** 0 is a buy and 1 a sell, as on the wire. */
    public static Side of(int index) {
        return BY_INDEX[index];
    }

    public static Side opposite(Side side) {
        return BY_INDEX[side.value() ^ 1];
    }

    /** +1 for a sale and -1 for a purchase: the sign of its position and of its cash at a positive price. */
    public static int sign(Side side) {
        return 2 * side.value() - 1;
    }

    /** The side of a net sale, which is a purchase if negative. */
    public static Side ofNet(long sold) {
        return sold < 0 ? Side.BUY : Side.SELL;
    }
}
