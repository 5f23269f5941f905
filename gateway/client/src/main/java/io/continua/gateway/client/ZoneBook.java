package io.continua.gateway.client;

import io.continua.schemas.feed.BookUpdateDecoder;
import io.continua.schemas.type.Side;

/** One contract's book as one zone sees it, kept from the feed's updates. */
public final class ZoneBook {
    private final int contract;
    private final int zone;
    private final PriceLevels[] sides = {new PriceLevels(Side.BUY), new PriceLevels(Side.SELL)};
    private long number;
    private boolean broken;

    public ZoneBook(int contract, int zone) {
        this.contract = contract;
        this.zone = zone;
    }

    public int contract() {
        return contract;
    }

    /** 0 in a market without zones. */
    public int zone() {
        return zone;
    }

    public PriceLevels bids() {
        return side(Side.BUY);
    }

    public PriceLevels asks() {
        return side(Side.SELL);
    }

    public PriceLevels side(Side side) {
        return sides[side.value()];
    }

    /** The number of the last update seen, or 0. */
    public long number() {
        return number;
    }

    /** Whether an update was missed, so that the levels are unknown until the next whole book. */
    boolean isBroken() {
        return broken;
    }

    /** Takes in an update from either stream, and returns whether the levels are now as it says. */
    public boolean apply(BookUpdateDecoder update) {
        boolean whole = update.previous() == 0;
        if (update.number() < number || (update.number() == number && !whole)) {
            return false;
        }
        broken = !whole && (broken || update.previous() != number);
        number = update.number();
        if (whole || broken) {
            bids().clear();
            asks().clear();
        }
        for (BookUpdateDecoder.LevelsDecoder levels = update.levels(); !broken && levels.hasNext(); ) {
            side(levels.next().side()).set(levels.price(), levels.qty());
        }
        return !broken;
    }
}
