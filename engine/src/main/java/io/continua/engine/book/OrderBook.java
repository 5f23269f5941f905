package io.continua.engine.book;

import io.continua.engine.grid.Corridor;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.type.Side;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One contract's orders. Each side has a queue for each lane, so that whole lanes cost nothing to pass over: the zones
 * behind a full border on XBID, and an operator's own orders on MPEG and MTE.
 */
public final class OrderBook {
    // What a lane starts with: enough for a busy day.
    private static final int ZONE_LANE_CAPACITY = 96;
    private static final int OPERATOR_LANE_CAPACITY = 4;

    /** Stands in for the queue of a lane that has had no order. */
    private static final OrderQueue UNUSED = new OrderQueue(OrderQueue.Use.BOOK);

    private final OrderQueue parked = new OrderQueue(OrderQueue.Use.BOOK);

    /** For each side, a rank that no order there is ahead of. It settles at a glance that most orders meet nothing. */
    private final long[] fronts = {Rank.NONE, Rank.NONE};

    // Both by lane, then side. The rank at the head of each queue is copied here, where one cache line holds several.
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
            if (rank <= lastRank && mayTrade(order, index / 2, corridor)) {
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
    long touch(Order order) {
        return queueOf(order).touch(order.bookPlace);
    }

    public boolean isEmpty() {
        return parked.size() == 0 && Arrays.stream(heads).allMatch(rank -> rank == Rank.NONE);
    }

    /** Whether energy can go from the seller to the buyer, for a resting order's side and zone and the other's zone. */
    static boolean connects(Side side, int zone, int otherZone, Corridor corridor) {
        return side == Side.SELL ? corridor.reaches(zone, otherZone) : corridor.reaches(otherZone, zone);
    }

    int laneLimit() {
        return queues.length / 2;
    }

    OrderQueue queue(Side side, int lane) {
        return queues[2 * lane + side.value()];
    }

    OrderQueue queueOf(Order order) {
        return order.isParked() ? parked : queues[index(order)];
    }

    private static int index(Order order) {
        return 2 * order.lane() + order.sideIndex();
    }

    private static boolean mayTrade(Order order, int lane, Corridor corridor) {
        return order.zone() == Units.NO_ID
                ? lane != order.operator()
                : connects(Sides.opposite(order.side()), lane, order.zone(), corridor);
    }

    @SuppressWarnings("ReferenceEquality")
    private void add(Order order, long rank) {
        if (index(order) >= queues.length || queues[index(order)] == UNUSED) {
            addLane(order.lane(), order.zone() == Units.NO_ID ? OPERATOR_LANE_CAPACITY : ZONE_LANE_CAPACITY);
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

    private void addLane(int lane, int capacity) {
        int known = queues.length;
        if (2 * lane >= known) {
            queues = Arrays.copyOf(queues, 2 * (lane + 1));
            heads = Arrays.copyOf(heads, queues.length);
            Arrays.fill(queues, known, queues.length, UNUSED);
            Arrays.fill(heads, known, heads.length, Rank.NONE);
        }
        queues[2 * lane] = new OrderQueue(OrderQueue.Use.BOOK, capacity);
        queues[2 * lane + 1] = new OrderQueue(OrderQueue.Use.BOOK, capacity);
    }
}
