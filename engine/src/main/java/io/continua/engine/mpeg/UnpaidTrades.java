package io.continua.engine.mpeg;

import io.continua.schemas.Sides;
import io.continua.schemas.type.Side;
import java.util.stream.LongStream;
import org.agrona.collections.Long2LongHashMap;

/**
 * A differential's trades, added up by operator, side and price. They cannot be netted further: whether each bears VAT
 * depends on the price that it is valued at.
 */
final class UnpaidTrades {
    private static final int OPERATOR_SHIFT = Integer.SIZE + 1;

    private final Long2LongHashMap kwByKey = new Long2LongHashMap(0);

    /** Takes one total. */
    interface Visitor {
        void accept(int operator, Side side, int price, long kw);
    }

    void add(int operator, Side side, int price, long kw) {
        long key =
                (long) operator << OPERATOR_SHIFT | (long) side.value() << Integer.SIZE | Integer.toUnsignedLong(price);
        long total = kwByKey.get(key) + kw;
        if (total == 0) {
            kwByKey.remove(key);
        } else {
            kwByKey.put(key, total);
        }
    }

    long grossKw() {
        return keys().map(kwByKey::get).sum();
    }

    /** In an order that depends on nothing but the totals. */
    void forEach(Visitor visitor) {
        keys().sorted()
                .forEach(key -> visitor.accept(
                        (int) (key >>> OPERATOR_SHIFT),
                        Sides.of((int) (key >>> Integer.SIZE) & 1),
                        (int) key,
                        kwByKey.get(key)));
    }

    void forget(int operator) {
        keys().filter(key -> key >>> OPERATOR_SHIFT == operator).forEach(kwByKey::remove);
    }

    private LongStream keys() {
        LongStream.Builder keys = LongStream.builder();
        kwByKey.forEachLong((key, kw) -> keys.add(key));
        return keys.build();
    }
}
