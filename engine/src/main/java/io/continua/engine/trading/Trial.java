package io.continua.engine.trading;

import java.util.ArrayList;
import io.continua.engine.grid.Hops;
import org.agrona.collections.IntArrayList;
import java.util.List;
import io.continua.schemas.MessageBuffer;
import io.continua.engine.book.Orders;
import io.continua.schemas.type.Side;

/**
 * Lets a fill-or-kill order or a basket trade for real, and takes it all back if it falls short: fills, flows, slices,
 * priorities, trade ids and events. Orders that end meanwhile are kept until the outcome is known.
 */
final class Trial {
    /** One trade, with the resting order as it was before. */
    private static final class Step {
        int incoming;
        int resting;
        int quantity;
        int price;
        int shown;
        long priority;
        int firstHop;
    }

    private final Orders orders;
    private final MessageBuffer events;
    private final Listing listing;
    private final OpenOrders open;
    private final Counters counters;
    private final Hops hops;
    private final List<Step> steps = new ArrayList<>();
    private final IntArrayList ended = new IntArrayList();
    private int stepCount;
    private boolean running;
    private int eventsBefore;
    private long priorityBefore;
    private long tradeIdBefore;

    Trial(Venue venue, Listing listing, OpenOrders open, Counters counters, Hops hops) {
        this.orders = venue.orders();
        this.events = venue.events();
        this.listing = listing;
        this.open = open;
        this.counters = counters;
        this.hops = hops;
    }

    boolean isRunning() {
        return running;
    }

    void begin() {
        running = true;
        eventsBefore = events.length();
        priorityBefore = counters.lastPriority();
        tradeIdBefore = counters.lastTradeId();
    }

    /** Notes a trade that is about to be made, whose flows are the hops from this one on. */
    void note(Contract contract, int incoming, int resting, int quantity, int firstHop) {
        if (stepCount == steps.size()) {
            steps.add(new Step());
        }
        Step step = steps.get(stepCount++);
        step.incoming = incoming;
        step.resting = resting;
        step.quantity = quantity;
        step.price = orders.price(resting);
        step.shown = orders.shown(resting);
        step.priority = contract.book().priority(resting);
        step.firstHop = firstHop;
    }

    /** Takes an order out of the book. It ends with the trial, unless that is taken back and it rests again. */
    void end(Contract contract, int order) {
        open.withdraw(contract, order);
        ended.addInt(order);
    }

    void commit() {
        for (int i = 0; i < stepCount; i++) {
            Step step = steps.get(i);
            int buy = orders.side(step.resting) == Side.BUY ? step.resting : step.incoming;
            int sell = buy == step.resting ? step.incoming : step.resting;
            listing.of(buy).tally().add(orders.zone(buy), orders.zone(sell), step.quantity, step.price);
        }
        finish();
    }

    void takeBack() {
        for (int i = stepCount - 1; i >= 0; i--) {
            takeBack(steps.get(i));
        }
        events.truncate(eventsBefore);
        counters.reset(priorityBefore, tradeIdBefore);
        finish();
    }

    private void takeBack(Step step) {
        Contract contract = listing.of(step.resting);
        contract.corridor().takeBack(hops, step.firstHop);
        open.fill(contract, step.incoming, -step.quantity, step.price);
        open.restate(contract, step.resting, orders.open(step.resting), step.price);
        open.fill(contract, step.resting, -step.quantity, step.price);
        orders.show(step.resting, step.shown, step.price);
        open.place(contract, step.resting, step.priority);
    }

    private void finish() {
        for (int i = 0; i < ended.size(); i++) {
            int order = ended.getInt(i);
            if (!orders.isInBook(order)) {
                open.restate(listing.of(order), order, 0, orders.price(order));
                orders.release(order);
            }
        }
        ended.clear();
        hops.truncate(0);
        stepCount = 0;
        running = false;
    }
}
