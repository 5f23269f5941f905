package io.continua.benchmarks.workload;

import io.continua.schemas.type.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.agrona.collections.Int2ObjectHashMap;

/** The generator's own record of the resting orders, kept from the engine's events. */
final class LiveOrders {
    /** A resting order. */
    static final class Live {
        int id;
        int book;
        int account;
        int zone;
        Side side = Side.BUY;
        int total;
        int open;
        int price;
        int place;
    }

    private final List<List<Live>> books = new ArrayList<>();
    private final Int2ObjectHashMap<Live> byId = new Int2ObjectHashMap<>();

    LiveOrders(int bookCount) {
        IntStream.range(0, bookCount).forEach(book -> books.add(new ArrayList<>()));
    }

    List<Live> in(int book) {
        return books.get(book);
    }

    void add(Live order) {
        order.place = in(order.book).size();
        in(order.book).add(order);
        byId.put(order.id, order);
    }

    void reduce(long id, int quantity) {
        Live order = byId.get((int) id);
        if (order == null) {
            return;
        }
        order.open -= quantity;
        if (order.open == 0) {
            byId.remove(order.id);
            List<Live> book = in(order.book);
            Live moved = book.remove(book.size() - 1);
            if (moved.id != order.id) {
                moved.place = order.place;
                book.set(order.place, moved);
            }
        }
    }

    String describe() {
        double prices = books.stream()
                .mapToLong(book ->
                        book.stream().mapToInt(order -> order.price).distinct().count())
                .average()
                .orElse(0);
        return String.format(
                Locale.ROOT, "%,d orders on %.0f prices in each contract", byId.size() / books.size(), prices);
    }
}
