package io.continua.engine.book;

import java.util.Arrays;
import io.continua.engine.grid.Corridor;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import io.continua.schemas.type.Side;

/**
 * One contract's orders. Each zone has a queue on each side, so that the orders behind a full border cost nothing to
 * pass over. Markets without zones use zone 0.
 */
public final class OrderBook {
    private final Orders orders;
    private final OrderQueue parked;

    // Both by zone, then side. The rank at the head of each queue is copied here, where one cache line holds several.
    private OrderQueue[] queues = {};
    private long[] heads = {};

    public OrderBook(Orders orders) {
        this.orders = orders;
        this.parked = OrderQueue.ofBook(orders);
    }

    /** Ranks an order by its present price and this time priority, whether or not it was in the book. */
    public void place(int order, long priority) {
        Side side = orders.side(order);
        long rank = Rank.of(side, orders.price(order), priority);
        if (orders.isParked(order)) {
            parked.put(order, rank);
            return;
        }
        int index = index(side, orders.zone(order));
        if (index >= queues.length) {
            addZonesUpTo(orders.zone(order));
        }
        queues[index].put(order, rank);
        heads[index] = queues[index].firstKey();
    }

    public void remove(int order) {
        if (orders.isParked(order)) {
            parked.remove(order);
        } else {
            int index = index(orders.side(order), orders.zone(order));
            queues[index].remove(order);
            heads[index] = queues[index].firstKey();
        }
    }

    /** Takes an order off its side of the book and keeps it aside, or puts it back. */
    public void setParked(int order, boolean isParked) {
        long priority = priority(order);
        remove(order);
        orders.setParked(order, isParked);
        place(order, priority);
    }

    /** The time priority of an order in this book: the lower, the older. */
    public long priority(int order) {
        OrderQueue queue = orders.isParked(order) ? parked : queues[index(orders.side(order), orders.zone(order))];
        return Rank.priority(queue.keyOf(order));
    }

    /**
     * The best order on one side that an opposite order, with this limit and in this zone, meets and can reach; or
     * {@link Orders#NONE}.
     */
    public int best(Side side, int limit, int zone, Corridor corridor) {
        long lastRank = Rank.lastMeeting(side, limit);
        int best = Orders.NONE;
        for (int index = side.value(); index < heads.length; index += 2) {
            if (heads[index] <= lastRank && connects(side, index / 2, zone, corridor)) {
                lastRank = heads[index];
                best = index;
            }
        }
        return best == Orders.NONE ? best : queues[best].first();
    }

    /** The best bid that can reach an ask whose price it meets, or {@link Orders#NONE}. */
    public int bestCrossedBid(Corridor corridor) {
        long bestRank = Rank.NONE;
        int best = Orders.NONE;
        for (int index = Side.BUY.value(); index < heads.length; index += 2) {
            long rank = heads[index];
            if (rank < bestRank && best(Side.SELL, Rank.price(Side.BUY, rank), index / 2, corridor) != Orders.NONE) {
                bestRank = rank;
                best = queues[index].first();
            }
        }
        return best;
    }

    /** Whether an opposite order with this limit meets any order on one side in one zone. */
    public boolean isMet(Side side, int zone, int limit) {
        int index = index(side, zone);
        return index < heads.length && heads[index] <= Rank.lastMeeting(side, limit);
    }

    /** Whether any of the orders that make {@link #isMet} true passes the test. */
    public boolean anyMet(Side side, int zone, int limit, IntPredicate test) {
        return isMet(side, zone, limit) && queues[index(side, zone)].anyUpTo(Rank.lastMeeting(side, limit), test);
    }

    /** Visits every order, parked ones too, in no particular sequence. */
    public void forEach(IntConsumer visitor) {
        for (int index = 0; index <= queues.length; index++) {
            OrderQueue queue = index < queues.length ? queues[index] : parked;
            for (int place = 0; place < queue.size(); place++) {
                visitor.accept(queue.valueAt(place));
            }
        }
    }

    public boolean isEmpty() {
        return parked.size() == 0 && Arrays.stream(heads).allMatch(rank -> rank == Rank.NONE);
    }

    /** Whether energy can go from the seller to the buyer, for a resting order's side and zone and the other's zone. */
    static boolean connects(Side side, int zone, int otherZone, Corridor corridor) {
        return side == Side.SELL ? corridor.reaches(zone, otherZone) : corridor.reaches(otherZone, zone);
    }

    int zoneLimit() {
        return queues.length / 2;
    }

    OrderQueue queue(Side side, int zone) {
        return queues[index(side, zone)];
    }

    private static int index(Side side, int zone) {
        return 2 * zone + side.value();
    }

    private void addZonesUpTo(int zone) {
        int known = queues.length;
        queues = Arrays.copyOf(queues, 2 * (zone + 1));
        heads = Arrays.copyOf(heads, queues.length);
        for (int index = known; index < queues.length; index++) {
            queues[index] = OrderQueue.ofBook(orders);
            heads[index] = Rank.NONE;
        }
    }
}
