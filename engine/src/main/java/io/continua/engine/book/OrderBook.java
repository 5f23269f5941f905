package io.continua.engine.book;

import io.continua.engine.grid.Corridor;
import io.continua.schemas.Sides;
import io.continua.schemas.type.Side;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One contract's orders. Each zone has a queue on each side, so that the orders behind a full border cost nothing to
 * pass over. Markets without zones use zone 0.
 */
public final class OrderBook {
    private final OrderQueue parked = new OrderQueue(OrderQueue.Use.BOOK);

    /** For each side, a rank that no order there is ahead of. It settles at a glance that most orders meet nothing. */
    private final long[] fronts = {Rank.NONE, Rank.NONE};

    // Both by zone, then side. The rank at the head of each queue is copied here, where one cache line holds several.
    private OrderQueue[] queues = {};
    private long[] heads = {};

    /** Ranks an order by its present price and this time priority, whether or not it was in the book. */
    public void place(Order order, long priority) {
        long rank = Rank.of(order, priority);
        if (!order.isInBook()) {
            add(order, rank);
        } else if (order.isParked()) {
            parked.rekey(order.bookPlace, rank, order);
        } else {
            int index = index(order);
            boolean wasHead = order.bookPlace == 0;
            queues[index].rekey(order.bookPlace, rank, order);
            if (wasHead || order.bookPlace == 0) {
                noteHead(index);
            }
        }
    }

    public void remove(Order order) {
        queueOf(order).remove(order);
        if (!order.isParked()) {
            noteHead(index(order));
        }
    }

    /** Takes an order off its side of the book and keeps it aside, or puts it back. An iceberg loses its slice. */
    public void setParked(Order order, boolean isParked) {
        long priority = priority(order);
        remove(order);
        order.setParked(isParked);
        order.restate(order.open(), order.price());
        place(order, priority);
    }

    /** The time priority of an order in this book: the lower, the older. */
    public long priority(Order order) {
        return Rank.priority(queueOf(order).keyAt(order.bookPlace));
    }

    /** False if an order at this price would certainly meet no opposite order, in any zone. */
    public boolean mayMeet(Order order, int price) {
        return fronts[order.sideIndex() ^ 1] <= Rank.lastMetBy(order, price);
    }

    /** The best opposite order that an order meets and can reach. */
    public @Nullable Order bestFor(Order order, Corridor corridor) {
        int side = order.sideIndex() ^ 1;
        long lastRank = Rank.lastMetBy(order, order.price());
        long front = Rank.NONE;
        int best = -1;
        for (int index = side; index < heads.length; index += 2) {
            long rank = heads[index];
            front = Math.min(front, rank);
            if (rank <= lastRank && connects(Sides.of(side), index / 2, order.zone(), corridor)) {
                lastRank = rank;
                best = index;
            }
        }
        fronts[side] = front;
        return best < 0 ? null : queues[best].first();
    }

    /** The best bid that can reach an ask whose price it meets. */
    public @Nullable Order bestCrossedBid(Corridor corridor) {
        long bestRank = Rank.NONE;
        Order best = null;
        for (int index = Side.BUY.value(); index < heads.length; index += 2) {
            if (heads[index] < bestRank) {
                Order bid = queues[index].first();
                if (mayMeet(bid, bid.price()) && bestFor(bid, corridor) != null) {
                    bestRank = heads[index];
                    best = bid;
                }
            }
        }
        return best;
    }

    /** Whether an order at this price would meet an opposite order in its own zone. */
    public boolean meetsInZone(Order order, int price) {
        int index = index(order) ^ 1;
        return index < heads.length && heads[index] <= Rank.lastMetBy(order, price);
    }

    /** Whether any of the orders that make {@link #meetsInZone} true passes the test. It looks at no others. */
    public boolean meetsInZone(Order order, int price, Predicate<Order> test) {
        return meetsInZone(order, price) && queues[index(order) ^ 1].anyFrom(0, Rank.lastMetBy(order, price), test);
    }

    /** Visits every order, parked ones too, in no particular sequence. */
    public void forEach(Consumer<Order> visitor) {
        for (int index = 0; index <= queues.length; index++) {
            OrderQueue queue = index < queues.length ? queues[index] : parked;
            for (int place = 0; place < queue.size(); place++) {
                visitor.accept(queue.orderAt(place));
            }
        }
    }

    /** Loads what a change to an order in this book will look at first. */
public long touch(Order order) {
    return queueOf(order).touch(order.bookPlace);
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
        return queues[2 * zone + side.value()];
    }

    OrderQueue queueOf(Order order) {
        return order.isParked() ? parked : queues[index(order)];
    }

    private static int index(Order order) {
        return 2 * order.zone() + order.sideIndex();
    }

    private void add(Order order, long rank) {
        if (index(order) >= queues.length) {
            addZonesUpTo(order.zone());
        }
        queueOf(order).add(order, rank);
        if (order.bookPlace == 0 && !order.isParked()) {
            noteHead(index(order));
        }
    }

    private void noteHead(int index) {
        heads[index] = queues[index].firstKey();
        fronts[index & 1] = Math.min(fronts[index & 1], heads[index]);
    }

    private void addZonesUpTo(int zone) {
        int known = queues.length;
        queues = Arrays.copyOf(queues, 2 * (zone + 1));
        heads = Arrays.copyOf(heads, queues.length);
        for (int index = known; index < queues.length; index++) {
            queues[index] = new OrderQueue(OrderQueue.Use.BOOK);
            heads[index] = Rank.NONE;
        }
    }
}
