package io.continua.benchmarks.workload;

import io.continua.engine.Engine;
import io.continua.gateway.client.OrderWriter;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Sides;
import io.continua.schemas.command.NewOrderEncoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.TimeInForce;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.agrona.collections.IntArrayList;

/**
 * Makes a workload: 82% modifications, 9% new orders, 6% cancels and 3% IOC. It runs the commands through an engine as
 * it goes, to know which orders rest, and leaves out the few that the engine refuses, since a bare book would not.
 */
public final class Generator {
    private static final int ORDERS_PER_BOOK = 1_000;

    private static final int NEAR_TICKS = 60;
    private static final int FAR_TICKS = 1_000;
    private static final int MAX_STEP_TICKS = 10;

    private final Shape shape;
    private final SplittableRandom random = new SplittableRandom(20_261_221);
    private final Engine engine = new Engine();
    private final LiveOrders live;
    private final OrderWriter writer = new OrderWriter();
    private final MessageBuffer messages = new MessageBuffer(1 << 20);
    private final IntArrayList plain = new IntArrayList();
    private final MessageCursor event = new MessageCursor();
    private final TradeDecoder trade = new TradeDecoder();
    private int lastId;
    private long tradedKw;
    private int commandsThatTraded;
    private int dropped;

    private Generator(Shape shape) {
        this.shape = shape;
        this.live = new LiveOrders(shape.books());
        shape.setUp(engine::apply);
    }

    public static Workload generate(Shape shape, int warmCommands, int timedCommands) {
        Generator generator = new Generator(shape);
        for (int order = 0; order < shape.books() * ORDERS_PER_BOOK; order++) {
            generator.enter(order % shape.books());
        }
        generator.run(warmCommands);
        int warm = generator.count();
        int warmBytes = generator.messages.length();
        generator.run(timedCommands);
        String description = String.format(
                Locale.ROOT,
                "%s; %.1f%% of commands trade; %.2f%% were left out as refused",
                generator.live.describe(),
                100.0 * generator.commandsThatTraded / timedCommands,
                100.0 * generator.dropped / timedCommands);
        byte[] bytes = Arrays.copyOf(generator.messages.bytes().byteArray(), generator.messages.length());
        return new Workload(
                shape, bytes, generator.plain.toIntArray(), warm, warmBytes, generator.tradedKw, description);
    }

    private int count() {
        return plain.size() / Workload.STRIDE;
    }

    private void run(int commands) {
        tradedKw = 0;
        commandsThatTraded = 0;
        dropped = 0;
        for (int end = count() + commands; count() < end; ) {
            int book = random.nextInt(shape.books());
            int percentile = random.nextInt(100);
            if (percentile < 82) {
                modify(pick(book));
            } else if (percentile < 91) {
                enter(book);
            } else if (percentile < 97) {
                cancel(pick(book));
            } else {
                take(book);
            }
        }
    }

    private LiveOrders.Live pick(int book) {
        return live.in(book).get(random.nextInt(live.in(book).size()));
    }

    private void enter(int book) {
        LiveOrders.Live order = newOrder(book, 50);
        order.price =
                priced(order.book, order.side, random.nextInt(1, random.nextInt(4) == 0 ? NEAR_TICKS : FAR_TICKS));
        write(order);
        submit(Workload.NEW, order, order.price, () -> live.add(order));
    }

    private void take(int book) {
        LiveOrders.Live order = newOrder(book, 10);
        order.price = crossing(order);
        write(order).tif(TimeInForce.IOC);
        submit(Workload.IOC, order, order.price, () -> {});
    }

    /** A price a few ticks through the best opposite order in the same zone. */
    private int crossing(LiveOrders.Live order) {
        Side opposite = Sides.opposite(order.side);
        int middle = shape.middle(order.book);
        int best = Integer.MAX_VALUE;
        for (LiveOrders.Live other : live.in(order.book)) {
            if (other.side == opposite && other.zone == order.zone) {
                best = Math.min(best, Sides.sign(opposite) * (other.price - middle));
            }
        }
        best = best == Integer.MAX_VALUE ? 0 : best;
        return priced(order.book, opposite, best + random.nextInt(MAX_STEP_TICKS));
    }

    /** Most moves are a few ticks. Some cross: the more so, the fuller the book, which keeps its size steady. */
    private void modify(LiveOrders.Live order) {
        int excess = live.in(order.book).size() - ORDERS_PER_BOOK;
        int away = Sides.sign(order.side) * (order.price - shape.middle(order.book));
        int step = random.nextInt(1, MAX_STEP_TICKS) * (random.nextBoolean() ? 1 : -1);
        int price = random.nextInt(1_000) < 30 + excess ? crossing(order) : priced(order.book, order.side, away + step);
        writer.modify(order.id, order.total, price).operatorId(order.account);
        submit(Workload.MODIFY, order, price, () -> order.price = price);
    }

    private void cancel(LiveOrders.Live order) {
        writer.cancel(order.id).operatorId(order.account);
        submit(Workload.CANCEL, order, order.price, () -> live.reduce(order.id, order.open));
    }

    private LiveOrders.Live newOrder(int book, int maxLots) {
        LiveOrders.Live order = new LiveOrders.Live();
        order.id = ++lastId;
        order.book = book;
        order.account = 1 + random.nextInt(Shape.ACCOUNTS);
        order.side = Sides.of(random.nextInt(2));
        order.zone = shape.zone(order.account);
        order.total = shape.lot() * (1 + random.nextInt(maxLots));
        order.open = order.total;
        return order;
    }

    private NewOrderEncoder write(LiveOrders.Live order) {
        return writer.order(order.id, shape.contract(order.book), order.account, order.side, order.total, order.price)
                .operatorId(order.account);
    }

    private int priced(int book, Side side, int ticksFromMiddle) {
        return shape.middle(book) + Sides.sign(side) * ticksFromMiddle;
    }

    private void submit(int action, LiveOrders.Live order, int price, Runnable onAccepted) {
        MessageBuffer events = engine.apply(Shape.START_NS, writer.command());
        if (event.first(events).templateId() == RejectedDecoder.TEMPLATE_ID) {
            dropped++;
            return;
        }
        writer.command().copyTo(messages);
        for (int number :
                new int[] {action, order.book, order.id, order.account, order.side.value(), order.open, price}) {
            plain.addInt(number);
        }
        onAccepted.run();
        long before = tradedKw;
        while (event.next()) {
            if (event.templateId() == TradeDecoder.TEMPLATE_ID) {
                tradedKw += event.as(trade).qty();
                live.reduce(trade.buyId(), trade.qty());
                live.reduce(trade.sellId(), trade.qty());
            }
        }
        commandsThatTraded += tradedKw > before ? 1 : 0;
    }
}
