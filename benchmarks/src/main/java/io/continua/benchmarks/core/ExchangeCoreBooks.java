package io.continua.benchmarks.core;

import exchange.core2.collections.objpool.ObjectsPool;
import exchange.core2.core.common.CoreSymbolSpecification;
import exchange.core2.core.common.MatcherEventType;
import exchange.core2.core.common.MatcherTradeEvent;
import exchange.core2.core.common.OrderAction;
import exchange.core2.core.common.OrderType;
import exchange.core2.core.common.SymbolType;
import exchange.core2.core.common.cmd.CommandResultCode;
import exchange.core2.core.common.cmd.OrderCommand;
import exchange.core2.core.common.config.LoggingConfiguration;
import exchange.core2.core.orderbook.OrderBookDirectImpl;
import exchange.core2.core.orderbook.OrderBookEventsHelper;
import io.continua.benchmarks.workload.Workload;
import java.util.Arrays;
import java.util.Map;

/**
 * exchange-core's fastest book, bare: no risk checks, no journal and no encoding. Its objects are pooled with the sizes
 * that its own engine uses. It is given a pool of events too, though release 0.5.3 is compiled not to draw on one.
 */
final class ExchangeCoreBooks implements Contender {
    private static final OrderAction[] ACTIONS = {OrderAction.BID, OrderAction.ASK};

    private final Workload workload;
    private final OrderBookDirectImpl[] books;
    private final OrderCommand command = new OrderCommand();
    private long traded;
    private long refused;

    ExchangeCoreBooks(Workload workload) {
        this.workload = workload;
        ObjectsPool pool = new ObjectsPool(Map.of(
                ObjectsPool.DIRECT_ORDER, 1 << 20,
                ObjectsPool.DIRECT_BUCKET, 1 << 16,
                ObjectsPool.ART_NODE_4, 1 << 15,
                ObjectsPool.ART_NODE_16, 1 << 14,
                ObjectsPool.ART_NODE_48, 1 << 13,
                ObjectsPool.ART_NODE_256, 1 << 12));
        OrderBookEventsHelper events = new OrderBookEventsHelper(() -> MatcherTradeEvent.createEventChain(1024));
        books = new OrderBookDirectImpl[workload.shape().books()];
        Arrays.setAll(
                books,
                book -> new OrderBookDirectImpl(
                        CoreSymbolSpecification.builder()
                                .symbolId(book)
                                .type(SymbolType.FUTURES_CONTRACT)
                                .build(),
                        pool,
                        events,
                        LoggingConfiguration.DEFAULT));
        run(0, workload.warmCommands());
    }

    @Override
    public void runTimed() {
        run(workload.warmCommands(), workload.commands());
        workload.check("exchange-core", traded, refused);
    }

    private void run(int from, int to) {
        traded = 0;
        refused = 0;
        for (int index = from; index < to; index++) {
            apply(workload.plain(), index * Workload.STRIDE);
        }
    }

    private void apply(int[] plain, int at) {
        OrderBookDirectImpl book = books[plain[at + Workload.BOOK]];
        command.orderId = plain[at + Workload.ID];
        command.uid = plain[at + Workload.ACCOUNT];
        command.price = plain[at + Workload.PRICE];
        command.matcherEvent = null;
        int action = plain[at + Workload.ACTION];
        if (action == Workload.MODIFY || action == Workload.CANCEL) {
            CommandResultCode result = action == Workload.MODIFY ? book.moveOrder(command) : book.cancelOrder(command);
            refused += result == CommandResultCode.SUCCESS ? 0 : 1;
        } else {
            command.orderType = action == Workload.IOC ? OrderType.IOC : OrderType.GTC;
            command.action = ACTIONS[plain[at + Workload.SIDE]];
            command.size = plain[at + Workload.QUANTITY];
            book.newOrder(command);
        }
        for (MatcherTradeEvent event = command.matcherEvent; event != null; event = event.nextEvent) {
            traded += event.eventType == MatcherEventType.TRADE ? event.size : 0;
        }
    }
}
