package io.continua.benchmarks.core;

import com.paritytrading.parity.match.OrderBook;
import com.paritytrading.parity.match.OrderBookListener;
import com.paritytrading.parity.match.Side;
import io.continua.benchmarks.workload.Workload;
import java.util.Arrays;

/** parity's book, bare. It has no modify or IOC, so those are a cancel and an order, and an order and a cancel. */
final class ParityBooks implements Contender, OrderBookListener {
    private static final Side[] SIDES = {Side.BUY, Side.SELL};

    private final Workload workload;
    private final OrderBook[] books;
    private long traded;

    ParityBooks(Workload workload) {
        this.workload = workload;
        this.books = new OrderBook[workload.shape().books()];
        Arrays.setAll(books, book -> new OrderBook(this));
        run(0, workload.warmCommands());
    }

    @Override
    public void runTimed() {
        run(workload.warmCommands(), workload.commands());
        workload.check("parity", traded, 0);
    }

    @Override
    public void match(long resting, long incoming, Side side, long price, long quantity, long remaining) {
        traded += quantity;
    }

    @Override
    public void add(long id, Side side, long price, long size) {}

    @Override
    public void cancel(long id, long cancelled, long remaining) {}

    private void run(int from, int to) {
        traded = 0;
        for (int index = from; index < to; index++) {
            apply(workload.plain(), index * Workload.STRIDE);
        }
    }

    private void apply(int[] plain, int at) {
        OrderBook book = books[plain[at + Workload.BOOK]];
        int action = plain[at + Workload.ACTION];
        int id = plain[at + Workload.ID];
        if (action == Workload.MODIFY || action == Workload.CANCEL) {
            book.cancel(id, 0);
        }
        if (action != Workload.CANCEL) {
            book.enter(id, SIDES[plain[at + Workload.SIDE]], plain[at + Workload.PRICE], plain[at + Workload.QUANTITY]);
        }
        if (action == Workload.IOC) {
            book.cancel(id, 0);
        }
    }
}
