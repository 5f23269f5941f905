package io.continua.engine.trading;

import io.continua.engine.book.Order;
import io.continua.engine.grid.Hops;
import io.continua.schemas.MessageBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets a fill-or-kill order or a basket trade for real, and takes it all back if it falls short: fills, flows, slices,
 * priorities, trade ids and events. Orders that end meanwhile are kept until the outcome is known.
 */
final class Trial {
    /** The figures of one trade, with the resting order's as they were before it. */
    private static final class Step {
        int quantity;
        int price;
        int shown;
        long priority;
        int firstHop;
    }

    private final MessageBuffer events;
    private final Listing listing;
    private final OpenOrders open;
    private final Counters counters;
    private final Hops hops;

    // One entry of each for every trade. The steps are reused, so there may be more of them.
    private final List<Order> incomings = new ArrayList<>();
    private final List<Order> restings = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    private final List<Order> ended = new ArrayList<>();
    private boolean running;
    private int eventsBefore;
    private long priorityBefore;
    private long tradeIdBefore;

    Trial(MessageBuffer events, Listing listing, OpenOrders open, Counters counters, Hops hops) {
        this.events = events;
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
    void note(Contract contract, Order incoming, Order resting, int quantity, int firstHop) {
        if (restings.size() == steps.size()) {
            steps.add(new Step());
        }
        Step step = steps.get(restings.size());
        step.quantity = quantity;
        step.price = resting.price();
        step.shown = resting.shown();
        step.priority = contract.book().priority(resting);
        step.firstHop = firstHop;
        incomings.add(incoming);
        restings.add(resting);
    }

    /** Takes an order out of the book. It ends with the trial, unless that is taken back and it rests again. */
    void end(Contract contract, Order order) {
        open.withdraw(contract, order);
        ended.add(order);
    }

    void commit() {
        for (int i = 0; i < restings.size(); i++) {
            listing.of(restings.get(i))
                    .tally()
                    .add(incomings.get(i), restings.get(i), steps.get(i).quantity, steps.get(i).price);
        }
        finish();
    }

    void takeBack() {
        for (int i = restings.size() - 1; i >= 0; i--) {
            takeBack(incomings.get(i), restings.get(i), steps.get(i));
        }
        events.truncate(eventsBefore);
        counters.reset(priorityBefore, tradeIdBefore);
        finish();
    }

    private void takeBack(Order incoming, Order resting, Step step) {
        Contract contract = listing.of(resting);
        contract.corridor().takeBack(hops, step.firstHop);
        OpenOrders.fill(contract, incoming, -step.quantity, step.price);
        OpenOrders.restate(contract, resting, resting.open(), step.price);
        OpenOrders.fill(contract, resting, -step.quantity, step.price);
        resting.show(step.shown, step.price);
        open.place(contract, resting, step.priority);
    }

    private void finish() {
        for (int i = 0; i < ended.size(); i++) {
            Order order = ended.get(i);
            if (!order.isInBook()) {
                OpenOrders.restate(listing.of(order), order, 0, order.price());
                open.discard(order);
            }
        }
        ended.clear();
        incomings.clear();
        restings.clear();
        hops.truncate(0);
        running = false;
    }
}
