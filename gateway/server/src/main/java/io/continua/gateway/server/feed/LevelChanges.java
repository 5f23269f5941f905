package io.continua.gateway.server.feed;

import io.continua.engine.book.ZoneView;
import io.continua.gateway.client.PriceLevels;
import io.continua.schemas.Sides;
import io.continua.schemas.feed.BookUpdateEncoder;
import io.continua.schemas.type.Side;
import org.agrona.collections.LongArrayList;

/** A reusable list of price levels to publish. */
final class LevelChanges {
    /** Three numbers for each: side, price and quantity. */
    private final LongArrayList entries = new LongArrayList();

    int size() {
        return entries.size() / 3;
    }

    void clear() {
        entries.clear();
    }

    void addAll(Side side, PriceLevels levels) {
        for (int level = 0; level < levels.size(); level++) {
            add(side, levels.price(level), levels.quantity(level));
        }
    }

    /** Adds what turns the levels shown into those now in view. Both are best first. */
    void addDifference(Side side, PriceLevels shown, ZoneView now) {
        int old = 0;
        for (int level = 0; level < now.levels(); level++) {
            int price = now.price(level);
            for (; old < shown.size() && Sides.sign(side) * (shown.price(old) - price) < 0; old++) {
                add(side, shown.price(old), 0);
            }
            boolean known = old < shown.size() && shown.price(old) == price;
            if (!known || shown.quantity(old) != now.quantity(level)) {
                add(side, price, now.quantity(level));
            }
            old += known ? 1 : 0;
        }
        for (; old < shown.size(); old++) {
            add(side, shown.price(old), 0);
        }
    }

    void writeTo(BookUpdateEncoder.LevelsEncoder levels) {
        for (int at = 0; at < entries.size(); at += 3) {
            levels.next()
                    .side(Sides.of((int) entries.getLong(at)))
                    .price((int) entries.getLong(at + 1))
                    .qty(entries.getLong(at + 2));
        }
    }

    private void add(Side side, int price, long quantity) {
        entries.addLong(side.value());
        entries.addLong(price);
        entries.addLong(quantity);
    }
}
