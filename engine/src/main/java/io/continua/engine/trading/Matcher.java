package io.continua.engine.trading;

import static java.util.Objects.requireNonNull;

import io.continua.engine.book.Order;
import io.continua.engine.book.OrderBook;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.grid.Hops;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.Side;

/** Makes trades: best price first, then oldest, as far as the grid can carry them (art. 49, 52.3 quinquies). */
public final class Matcher {
    private final MarketClock clock;
    private final OpenOrders open;
    private final Counters counters;
    private final OrderPublisher publisher;
    private final Trial trial;
    private final Hops hops;

    Matcher(MarketClock clock, OpenOrders open, Counters counters, OrderPublisher publisher, Trial trial, Hops hops) {
        this.clock = clock;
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
        Order buy = book.bestCrossedBid(contract.corridor());
        if (buy == null) {
            return false;
        }
        Order sell = requireNonNull(book.bestFor(buy, contract.corridor()));
        boolean buyIsOlder = book.priority(buy) < book.priority(sell);
        Order older = buyIsOlder ? buy : sell;
        Order newer = buyIsOlder ? sell : buy;
        trade(contract, newer, older, Side.NULL_VAL);
        afterFill(contract, older);
        afterFill(contract, newer);
        return true;
    }

    /** Trades an incoming order with the resting ones that it meets. What becomes of the rest is for the caller. */
    void match(Contract contract, Order incoming) {
        if (contract.book().mayMeet(incoming, incoming.price())) {
            sweep(contract, incoming);
        }
    }

    /** Trades two orders of one quantity and price that are in no book. It does not count in the session's results. */
    void tradeOffBook(Contract contract, Order buy, Order sell) {
        int quantity = buy.open();
        fill(contract, buy, sell, quantity, buy.price());
        publisher.trade(
                counters.nextTradeId(), clock.now(), buy, sell, quantity, buy.price(), Side.NULL_VAL, Flag.TRUE);
    }

    private void sweep(Contract contract, Order incoming) {
        while (incoming.open() > 0) {
            Order resting = contract.book().bestFor(incoming, contract.corridor());
            if (resting == null) {
                break;
            }
            trade(contract, incoming, resting, incoming.side());
            afterFill(contract, resting);
        }
    }

    /** One trade, of as much as both orders show and the grid can route, at the price of the older. */
    private void trade(Contract contract, Order newer, Order older, Side aggressor) {
        boolean newerBuys = newer.side() == Side.BUY;
        Order buy = newerBuys ? newer : older;
        Order sell = newerBuys ? older : newer;
        int price = older.price();
        int firstHop = hops.size();
        int quantity = contract.corridor().send(sell.zone(), buy.zone(), Math.min(buy.shown(), sell.shown()), hops);
        for (int hop = firstHop; hop < hops.size(); hop++) {
            publisher.flow(contract.id(), hops.link(hop), hops.kw(hop));
        }
        if (trial.isRunning()) {
            trial.note(contract, newer, older, quantity, firstHop);
        } else {
            contract.tally().add(buy, sell, quantity, price);
            hops.truncate(0);
        }
        fill(contract, buy, sell, quantity, price);
        publisher.trade(counters.nextTradeId(), clock.now(), buy, sell, quantity, price, aggressor, Flag.NULL_VAL);
    }

    private static void fill(Contract contract, Order buy, Order sell, int quantity, int price) {
        contract.aboutToTrade(buy.operator(), sell.operator());
        OpenOrders.fill(contract, buy, quantity, price);
        OpenOrders.fill(contract, sell, quantity, price);
    }

    private void afterFill(Contract contract, Order resting) {
        if (resting.shown() > 0) {
            return;
        }
        if (resting.open() > 0) {
            open.nextSlice(contract, resting);
        } else if (trial.isRunning()) {
            trial.end(contract, resting);
        } else {
            open.end(contract, resting);
        }
    }
}
