package io.continua.engine.book;

import io.continua.schemas.type.Side;
import org.jspecify.annotations.Nullable;

/** Goes through one side of a book in priority order, across its lanes, without changing it. */
public final class OrderWalk {
    /** The next candidates: the orders whose parents in their heaps have been passed. */
    private final OrderQueue frontier = new OrderQueue(OrderQueue.Use.SORTING);

    private OrderBook book = new OrderBook();
    private @Nullable Order last;

    public void start(OrderBook walked, Side side) {
        book = walked;
        last = null;
        frontier.clear();
        for (int lane = 0; lane < book.laneLimit(); lane++) {
            offer(book.queue(side, lane), 0, 1);
        }
    }

    public @Nullable Order next() {
        if (last != null) {
            offer(book.queueOf(last), OrderQueue.firstChild(last.bookPlace), OrderQueue.ARITY);
        }
        last = frontier.size() == 0 ? null : frontier.removeFirst();
        return last;
    }

    /** Leaves out the orders that only the last one leads to. Calling it for each order of a lane soon ends that lane. */
    public void prune() {
        last = null;
    }

    private void offer(OrderQueue queue, int first, int count) {
        for (int place = first; place < Math.min(first + count, queue.size()); place++) {
            frontier.add(queue.orderAt(place), queue.keyAt(place));
        }
    }
}
