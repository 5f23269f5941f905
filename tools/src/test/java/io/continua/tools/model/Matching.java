package io.continua.tools.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Makes trades, for an incoming order and for resting orders that have become connected (art. 49, 52, 67). */
final class Matching {
    /** A buy and a sell whose prices meet. */
    record Pair(Order buy, Order sell) {
        static Pair of(Order one, Order other) {
            return one.side() == Side.BUY ? new Pair(one, other) : new Pair(other, one);
        }
    }

    private final State state;
    private final Capacities capacities;

    Matching(State state, Capacities capacities) {
        this.state = state;
        this.capacities = capacities;
    }

    /** Trades an incoming order as far as it goes, and returns what is left of it. */
    Order match(Order incoming) {
        Order left = incoming;
        while (!left.isDone()) {
            Optional<Order> best = bestCounterpart(left);
            if (best.isEmpty()) {
                break;
            }
            Order resting = best.get();
            BigDecimal mw = trade(Pair.of(left, resting), left.open().min(resting.slice()), resting.price());
            fillResting(resting, mw);
            left = left.fill(mw);
        }
        return left;
    }

    /** Trades connected resting orders at the older one's price, until none are left (art. 52.3 quinquies). */
    void uncross() {
        for (Optional<Pair> next = firstCrossing(); next.isPresent(); next = firstCrossing()) {
            Pair pair = next.get();
            boolean buyIsOlder = pair.buy().time() < pair.sell().time();
            Order older = buyIsOlder ? pair.buy() : pair.sell();
            Order newer = buyIsOlder ? pair.sell() : pair.buy();
            BigDecimal mw = trade(pair, older.slice().min(newer.slice()), older.price());
            fillResting(older, mw);
            fillResting(newer, mw);
        }
    }

    /** The resting XBID orders that must trade next, if any. */
    Optional<Pair> firstCrossing() {
        if (state.halted.contains(Market.XBID)) {
            return Optional.empty();
        }
        Set<XbidContract> contracts = new TreeSet<>(XbidContract.DELIVERY_ORDER);
        state.resting()
                .filter(order -> order.market() == Market.XBID)
                .forEach(order -> contracts.add((XbidContract) order.contract()));
        return contracts.stream()
                .map(this::firstCrossingIn)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Pair> firstCrossingIn(XbidContract contract) {
        List<Order> buys = state.book(contract, Side.BUY);
        List<Order> sells = state.book(contract, Side.SELL);
        List<Pair> pairs = new ArrayList<>();
        for (Order buy : buys) {
            sells.stream().takeWhile(buy::meets).forEach(sell -> pairs.add(new Pair(buy, sell)));
        }
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        Grid grid = capacities.grid(contract.periods());
        return pairs.stream().filter(pair -> connected(grid, pair)).findFirst();
    }

    private Optional<Order> bestCounterpart(Order incoming) {
        if (!(incoming.contract() instanceof XbidContract contract)) {
            return state.othersFacing(incoming).findFirst();
        }
        Grid grid = capacities.grid(contract.periods());
        return state.book(contract, incoming.side().opposite()).stream()
                .filter(incoming::meets)
                .filter(resting -> connected(grid, Pair.of(incoming, resting)))
                .findFirst();
    }

    private boolean connected(Grid grid, Pair pair) {
        return grid.connects(state.zoneOf(pair.sell()), state.zoneOf(pair.buy()));
    }

    /** Records one trade of as much of {@code wanted} as can be routed, and returns its MW. */
    private BigDecimal trade(Pair pair, BigDecimal wanted, BigDecimal price) {
        BigDecimal mw = route(pair, wanted);
        state.deals.add(Deal.of(pair.buy(), mw, price, state.now));
        state.deals.add(Deal.of(pair.sell(), mw, price, state.now));
        state.report("trade")
                .put("contract", pair.buy().contract().name())
                .put("qty", mw)
                .put("price", price)
                .put("buyer", pair.buy().operator())
                .put("buyId", pair.buy().id())
                .put("seller", pair.sell().operator())
                .put("sellId", pair.sell().id());
        return mw;
    }

    private BigDecimal route(Pair pair, BigDecimal wanted) {
        if (!(pair.buy().contract() instanceof XbidContract contract)) {
            return wanted;
        }
        Grid grid = capacities.grid(contract.periods());
        BigDecimal mw = grid.send(state.zoneOf(pair.sell()), state.zoneOf(pair.buy()), wanted);
        state.flows.addAll(grid.sent());
        return mw;
    }

    private void fillResting(Order resting, BigDecimal mw) {
        state.orders.remove(resting);
        Order left = resting.fill(mw);
        if (!left.isDone()) {
            state.orders.add(left.slice().signum() > 0 ? left : left.nextSlice(state.nextSequence()));
        }
    }
}
