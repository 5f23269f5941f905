package io.continua.engine.book;

import io.continua.schemas.type.Side;

/** Goes through one side of a book in priority order, across its zones, without changing it. */
public final class OrderWalk {
    /** The next candidates, each as its zone above its place in that zone's queue. */
    private final Heap frontier = new Heap();

    private OrderBook book;
    private Side side = Side.BUY;
    private int last = Orders.NONE;

    public OrderWalk(Orders orders) {
        this.book = new OrderBook(orders);
    }

    public void start(OrderBook walked, Side walkedSide) {
        book = walked;
        side = walkedSide;
        last = Orders.NONE;
        frontier.clear();
        for (int zone = 0; zone < book.zoneLimit(); zone++) {
            offer(zone, 0);
        }
    }

    /** The next order, or {@link Orders#NONE}. */
    public int next() {
        if (last != Orders.NONE) {
            for (int child = 0; child < Heap.ARITY; child++) {
                offer(zoneOf(last), Heap.firstChild(placeOf(last)) + child);
            }
        }
        if (frontier.size() == 0) {
            last = Orders.NONE;
            return Orders.NONE;
        }
        last = frontier.first();
        frontier.removeAt(0);
        return book.queue(side, zoneOf(last)).valueAt(placeOf(last));
    }

    /** Leaves out the orders that only the last one leads to. Calling it for each order of a zone soon ends that zone. */
    void prune() {
        last = Orders.NONE;
    }

    private void offer(int zone, int place) {
        OrderQueue queue = book.queue(side, zone);
        if (place < queue.size()) {
            frontier.add(queue.keyAt(place), zone << Orders.NUMBER_BITS | place);
        }
    }

    private static int zoneOf(int candidate) {
        return candidate >>> Orders.NUMBER_BITS;
    }

    private static int placeOf(int candidate) {
        return candidate & ((1 << Orders.NUMBER_BITS) - 1);
    }
}
