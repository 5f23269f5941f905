package io.continua.engine.book;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.schemas.type.Side;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderBookTest {
    private record Entry(Order order, long priority) {}

    /** Deeper than any scenario test's books, so that the heaps have several levels. */
    @Test
    void walkGivesPriceThenTimeOrderAfterAnyChanges() {
        SplittableRandom random = new SplittableRandom(7);
        OrderPool pool = new OrderPool();
        OrderIndex index = new OrderIndex();
        OrderBook book = new OrderBook();
        Map<Long, Entry> expected = new HashMap<>();
        for (long priority = 1; priority <= 60_000; priority++) {
            long id = 1L + random.nextInt(5_000);
            Order order = index.find(1, id);
            assertThat(order != null).isEqualTo(expected.containsKey(id));
            if (order != null && random.nextInt(4) == 0) {
                book.remove(order);
                index.remove(order);
                pool.giveBack(order);
                expected.remove(id);
                continue;
            }
            if (order == null) {
                order = pool.take(1, id, 1, 1, Side.BUY.value());
                order.setZone(random.nextInt(3));
                index.add(order);
            }
            order.restate(100, random.nextInt(-300, 300));
            book.place(order, priority);
            expected.put(id, new Entry(order, priority));
        }

        OrderWalk walk = new OrderWalk();
        walk.start(book, Side.BUY);

        assertThat(Stream.generate(walk::next).takeWhile(Objects::nonNull).toList())
                .containsExactlyElementsOf(expected.values().stream()
                        .sorted(Comparator.<Entry>comparingInt(
                                        entry -> -entry.order().price())
                                .thenComparingLong(Entry::priority))
                        .map(Entry::order)
                        .toList());
    }
}
