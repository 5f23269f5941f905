package io.continua.engine.trading;

import io.continua.engine.grid.Hops;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.book.OrderBook;
import io.continua.engine.book.Orders;
import io.continua.schemas.type.Side;
import io.continua.schemas.Sides;

/** Makes trades: best price first, then oldest, as far as the grid can carry them (art. 49, 52.3 quinquies). */
public final class Matcher {
    private final Orders orders;
    private final MarketClock clock;
    private final OpenOrders open;
    private final Counters counters;
    private final OrderPublisher publisher;
    private final Trial trial;
    private final Hops hops;

    Matcher(Venue venue, OpenOrders open, Counters counters, OrderPublisher publisher, Trial trial, Hops hops) {
        this.orders = venue.orders();
        this.clock = venue.clock();
        this.open = open;
        this.counters = counters;
        this.publisher = publisher;
        this.trial = trial;
        this.hops = hops;
    }

    /**
     * Trades the best bid that can reach an ask with the best such ask, at the price of the older. Returns false if no
     * two resting orders can trade.
     */
    public boolean uncrossOnePair(Contract contract) {
        OrderBook book = contract.book();
        int buy = book.bestCrossedBid(contract.corridor());
        if (buy == Orders.NONE) {
            return false;
        }
        int sell = book.best(Side.SELL, orders.price(buy), orders.zone(buy), contract.corridor());
        int older = book.priority(buy) < book.priority(sell) ? buy : sell;
        trade(contract, older == buy ? sell : buy, older, Side.NULL_VAL);
        afterFill(contract, older);
        afterFill(contract, older == buy ? sell : buy);
        return true;
    }

    /** Trades an incoming order with the resting ones that it meets. What becomes of the rest is for the caller. */
    void match(Contract contract, int incoming) {
        Side side = orders.side(incoming);
        while (orders.open(incoming) > 0) {
            int resting = contract.book().best(Sides.opposite(side), orders.price(incoming), orders.zone(incoming), contract.corridor());
            if (resting == Orders.NONE) {
                return;
            }
            trade(contract, incoming, resting, side);
            afterFill(contract, resting);
        }
    }

    /** One trade, of as much as both orders show and the grid can route, at the price of the older. */
    private void trade(Contract contract, int newer, int older, Side aggressor) {
        int buy = orders.side(newer) == Side.BUY ? newer : older;
        int sell = buy == newer ? older : newer;
        int price = orders.price(older);
        int firstHop = hops.size();
        int wanted = Math.min(orders.shown(buy), orders.shown(sell));
        int quantity = contract.corridor().send(orders.zone(sell), orders.zone(buy), wanted, hops);
        for (int hop = firstHop; hop < hops.size(); hop++) {
            publisher.flow(contract.id(), hops.link(hop), hops.kw(hop));
        }
        if (trial.isRunning()) {
            trial.note(contract, newer, older, quantity, firstHop);
        } else {
            contract.tally().add(orders.zone(buy), orders.zone(sell), quantity, price);
            hops.truncate(0);
        }
        open.fill(contract, buy, quantity, price);
        open.fill(contract, sell, quantity, price);
        publisher.trade(counters.nextTradeId(), clock.now(), buy, sell, quantity, price, aggressor);
    }

    private void afterFill(Contract contract, int resting) {
        if (orders.shown(resting) > 0) {
            return;
        }
        if (orders.open(resting) > 0) {
            open.nextSlice(contract, resting);
        } else if (trial.isRunning()) {
            trial.end(contract, resting);
        } else {
            open.end(contract, resting);
        }
    }
}
