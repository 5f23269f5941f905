package io.continua.engine.mte;

import io.continua.engine.book.Order;
import io.continua.engine.book.OrderBook;
import io.continua.engine.book.OrderWalk;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import org.agrona.collections.IntArrayList;

/**
 * What an order counts as in the checks of its cover: itself or, if it has no price, the orders that it could take, at
 * their prices (art. 66.2). It is reused.
 */
final class Parts {
    private final OrderWalk walk = new OrderWalk();
    private final IntArrayList quantities = new IntArrayList();
    private final IntArrayList prices = new IntArrayList();

    /** Returns false if there are none. */
    boolean find(Order order, int quantity, int price, OrderBook book) {
        quantities.clear();
        prices.clear();
        if (price == Units.NO_PRICE) {
            findTakeable(order, quantity, book);
        } else {
            add(quantity, price);
        }
        return size() > 0;
    }

    int size() {
        return prices.size();
    }

    int quantity(int part) {
        return quantities.getInt(part);
    }

    int price(int part) {
        return prices.getInt(part);
    }

    private void findTakeable(Order order, int quantity, OrderBook book) {
        int left = quantity;
        walk.start(book, Sides.opposite(order.side()));
        for (Order resting = walk.next(); resting != null && left > 0; resting = walk.next()) {
            if (resting.operator() == order.operator()) {
                walk.prune();
            } else {
                add(Math.min(left, resting.open()), resting.price());
                left -= resting.open();
            }
        }
    }

    private void add(int quantity, int price) {
        quantities.addInt(quantity);
        prices.addInt(price);
    }
}
