package io.continua.engine.book;

import io.continua.engine.grid.Corridor;
import io.continua.engine.grid.Grid;
import io.continua.engine.grid.Hops;
import io.continua.schemas.type.Side;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * One side of a zone's book (art. 52.3 bis, ter): what one unlimited order in that zone would take from the slices
 * now showing, added up by price. It is reused, and changes neither the book nor the flows.
 */
public final class ZoneView {
    private final OrderWalk walk = new OrderWalk();
    private final Corridor trial;
    private final Hops hops = new Hops();
    private final IntArrayList prices = new IntArrayList();
    private final LongArrayList quantities = new LongArrayList();

    public ZoneView(Grid grid) {
        this.trial = new Corridor(grid);
    }

    /** Works out up to so many price levels of one side. */
    public void look(OrderBook book, Corridor corridor, Side side, int zone, int depth) {
        clear();
        trial.copy(corridor);
        walk.start(book, side);
        for (Order order = walk.next(); order != null; order = walk.next()) {
            int origin = order.zone();
            if (!OrderBook.connects(side, origin, zone, trial)) {
                // More flow the same way never opens a route, so the rest of this zone is out of reach too.
                walk.prune();
                continue;
            }
            if (levels() == 0 || price(levels() - 1) != order.price()) {
                if (levels() == depth) {
                    return;
                }
                prices.addInt(order.price());
                quantities.addLong(0);
            }
            int shown = order.shown();
            int taken =
                    side == Side.SELL ? trial.send(origin, zone, shown, hops) : trial.send(zone, origin, shown, hops);
            quantities.setLong(levels() - 1, quantity(levels() - 1) + taken);
            hops.truncate(0);
        }
    }

    public void clear() {
        prices.clear();
        quantities.clear();
    }

    public int levels() {
        return prices.size();
    }

    public int price(int level) {
        return prices.getInt(level);
    }

    public long quantity(int level) {
        return quantities.getLong(level);
    }
}
