package io.continua.benchmarks.day;

import io.continua.benchmarks.workload.Workload;
import io.continua.engine.Engine;
import io.continua.engine.trading.Lookahead;
import io.continua.gateway.client.OrderWriter;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.agrona.collections.Hashing;

/**
 * Keeps so many orders resting in a {@link BusyMarket}: mostly it moves them, and it replaces those that have gone. The
 * commands are made a chunk at a time, outside the timed part, so a day of any length fits in memory.
 */
public final class Crowd {
    private static final int CHUNK = 1_024;
    private static final int MIDDLE_CENTS = 10_000;

    private final BusyMarket market;
    private final SplittableRandom random = new SplittableRandom(1);
    private final OrderWriter writer = new OrderWriter();
    private final MessageBuffer commands = new MessageBuffer(CHUNK * 128);
    private final MessageBuffer events = new MessageBuffer(CHUNK * 1_024);
    private final MessageCursor command = new MessageCursor();
    private final MessageCursor ahead = new MessageCursor();
    private final TradeDecoder trade = new TradeDecoder();
    private final RejectedDecoder rejected = new RejectedDecoder();

    // By order id, which also settles its unit, contract, side and size.
    private final boolean[] live;
    private final int[] ticksAway;
    private long trades;
    private long refused;

    public Crowd(BusyMarket market, int orders) {
        this.market = market;
        this.live = new boolean[orders + 1];
        this.ticksAway = new int[orders + 1];
    }

    public long trades() {
        return trades;
    }

    public long refused() {
        return refused;
    }

    public long resting() {
        return IntStream.range(1, live.length).filter(id -> live[id]).count();
    }

    public void fillBooks() {
        for (int id = 1; id < live.length; id++) {
            enter(id);
            if (id % CHUNK == 0 || id == live.length - 1) {
                applyChunk();
            }
        }
    }

    /** Returns the nanoseconds that the engine took. */
    public long trade(long count) {
        long ns = 0;
        for (long done = 0; done < count; done += CHUNK) {
            for (int i = 0; i < CHUNK; i++) {
                act(random.nextInt(1, live.length));
            }
            ns += applyChunk();
        }
        return ns;
    }

    private void act(int id) {
        int percentile = random.nextInt(100);
        if (!live[id]) {
            enter(id);
        } else if (percentile < 4) {
            live[id] = false;
            writer.cancel(id).operatorId(BusyMarket.operatorOf(unit(id)));
            writer.command().copyTo(commands);
        } else {
            ticksAway[id] = percentile < 7 ? -random.nextInt(100) : ticksAway[id] + random.nextInt(-9, 10);
            writer.modify(id, quantity(id), price(id)).operatorId(BusyMarket.operatorOf(unit(id)));
            writer.command().copyTo(commands);
        }
    }

    private void enter(int id) {
        live[id] = true;
        ticksAway[id] = random.nextInt(1, 1_000);
        writer.order(id, market.contracts[id % market.contracts.length], unit(id), side(id), quantity(id), price(id))
                .operatorId(BusyMarket.operatorOf(unit(id)));
        writer.command().copyTo(commands);
    }

    private long applyChunk() {
        Engine engine = market.engine;
        long startNs = System.nanoTime();
        for (command.over(commands); command.hasNext(); ) {
            engine.lookahead().fetch(ahead.from(command));
            for (int i = 0; i < Lookahead.BATCH && command.next(); i++) {
                MessageBuffer caused = engine.apply(engine.time() + Workload.STEP_NS, command);
                events.appendFramed(caused.bytes(), 0, caused.length());
            }
        }
        long ns = System.nanoTime() - startNs;
        for (command.over(events); command.next(); ) {
            note(command);
        }
        commands.clear();
        events.clear();
        return ns;
    }

    private void note(MessageCursor event) {
        if (event.templateId() == TradeDecoder.TEMPLATE_ID) {
            trades++;
            live[(int) event.as(trade).buyId()] &= trade.buyOpen() > 0;
            live[(int) trade.sellId()] &= trade.sellOpen() > 0;
        } else if (event.templateId() == RejectedDecoder.TEMPLATE_ID) {
            refused++;
            live[(int) event.as(rejected).id()] = rejected.reason() == Reason.DUPLICATE_ID;
        }
    }

    private int unit(int id) {
        return 1 + Math.floorMod(mix(id), market.units);
    }

    /** Zones value energy differently, which fills the borders. */
    private int price(int id) {
        return MIDDLE_CENTS + 10 * (unit(id) % BusyMarket.ZONES) + Sides.sign(side(id)) * ticksAway[id];
    }

    private static Side side(int id) {
        return Sides.of(mix(id) >>> 31);
    }

    private static int quantity(int id) {
        return Units.KW_PER_LOT * (1 + (mix(id) >>> 8) % 50);
    }

    private static int mix(int id) {
        return Hashing.hash(id);
    }
}
