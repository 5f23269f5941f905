package io.continua.engine.xbid;

import io.continua.engine.trading.Contract;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Matcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Trades the resting orders that more capacity, a flow in another contract or a reopening has connected. It looks only
 * at contracts in which a full link has gained room, since nothing else can connect two resting orders.
 */
public final class Uncrosser {
    /** Latest first, so that the next to look at is the last. A quarter-hour comes before the hour that it starts. */
    private static final Comparator<Contract> LATEST_FIRST = Comparator.comparingLong(Contract::deliveryStart)
            .thenComparingLong(Contract::deliveryEnd)
            .reversed();

    private final Listing listing;
    private final Matcher matcher;
    private final List<Contract> pending = new ArrayList<>(2 * 125);
    private boolean anyPending;

    Uncrosser(Listing listing, Matcher matcher) {
        this.listing = listing;
        this.matcher = matcher;
    }

    void lookAt(int contractId) {
        Contract contract = listing.find(contractId);
        if (contract != null && contract.isTrading() && !contract.market().isHalted()) {
            int at = Collections.binarySearch(pending, contract, LATEST_FIRST);
            if (at < 0) {
                pending.add(-at - 1, contract);
                anyPending = true;
            }
        }
    }

    public void run() {
        if (anyPending) {
            uncrossPending();
        }
    }

    /** Starts again from the first contract after each trade, whose flow may have freed a border for an earlier one. */
    private void uncrossPending() {
        while (!pending.isEmpty()) {
            if (!matcher.uncrossOnePair(pending.get(pending.size() - 1))) {
                pending.remove(pending.size() - 1);
            }
        }
        anyPending = false;
    }
}
