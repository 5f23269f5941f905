package io.continua.tools.demo;

import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.OrderWriter;
import io.continua.gateway.client.ReportListener;
import io.continua.schemas.Contracts;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.FillDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.TimeInForce;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Trades for a firm through the real client: it keeps a few quotes in each contract, and now and then takes one. */
final class SimulatedTrader implements ReportListener, AutoCloseable {
    private static final int QUOTES_PER_SIDE = 3;

    private static final int TAKE_ONE_IN = 25;
    private static final int IN_FLIGHT = 1024;

    private final Firm firm;
    private final Programme programme;
    private final long startNs = System.nanoTime();
    private final Histogram latencies;
    private final SplittableRandom random;
    private final OrderWriter writer = new OrderWriter();
    private final long[] sentAtNs = new long[IN_FLIGHT];
    private final ExchangeClient client;
    private final int account;

    // By quote. A quote's order id is its number plus one.
    private final boolean[] live;
    private final int[] filled;

    private long lastSent;
    private long lastDone;
    private @Nullable Reason lastRefusal;

    SimulatedTrader(
            Firm firm, Programme programme, Histogram latencies, Function<ReportListener, ExchangeClient> logOn) {
        this.firm = firm;
        this.programme = programme;
        this.latencies = latencies;
        this.random = new SplittableRandom(firm.code().hashCode());
        this.live = new boolean[programme.contracts().size() * 2 * QUOTES_PER_SIDE];
        this.filled = new int[live.length];
        this.client = logOn.apply(this);
        this.account = client.directory().accounts().id(firm.unit());
    }

    int poll() {
        return client.poll();
    }

    int user() {
        return client.identity().user();
    }

    long acknowledged() {
        return lastDone;
    }

    boolean isIdle() {
        return lastDone == lastSent;
    }

    @Nullable
    Reason lastRefusal() {
        return lastRefusal;
    }

    /** Sends one command, unless too many are unanswered. Its latency counts from when it was due. */
    boolean act(long dueNs) {
        int quote = random.nextInt(live.length);
        int contract = programme.contracts().get(quote / (2 * QUOTES_PER_SIDE));
        Side side = Sides.of(quote % 2);
        int step = contractStep(contract);
        int quantity = step * random.nextInt(1, 5_000 / step + 1);
        int away = Sides.sign(side) * random.nextInt(20, 400);
        int value = programme.level(contract, dueNs - startNs)
                + (Contracts.market(contract) == MarketId.XBID ? firm.premiumCents() : firm.premiumCents() / 4);
        boolean taking = random.nextInt(TAKE_ONE_IN) == 0;
        if (taking) {
            writer.order(live.length + 1, contract, account, side, quantity, value - Sides.sign(side) * 15)
                    .tif(TimeInForce.IOC);
        } else if (live[quote]) {
            writer.modify(quote + 1, filled[quote] + quantity, value + away);
        } else {
            writer.order(quote + 1, contract, account, side, quantity, value + away);
        }
        return send(dueNs);
    }

    /** Offers more than the unit's margin allows. */
    boolean oversell(int contract, int quantity) {
        lastRefusal = null;
        writer.order(live.length + 2, contract, account, Side.SELL, quantity, 10 * programme.level(contract, 0));
        return send(System.nanoTime());
    }

    @Override
    public void onAccepted(AcceptedDecoder accepted) {
        update(accepted.id(), true, 0);
    }

    @Override
    public void onFill(FillDecoder fill) {
        if (fill.id() <= live.length) {
            update(fill.id(), fill.open() > 0, filled[(int) fill.id() - 1] + fill.qty());
        }
    }

    @Override
    public void onCancelled(CancelledDecoder cancelled) {
        update(cancelled.id(), false, 0);
    }

    @Override
    public void onRejected(RejectedDecoder rejected) {
        lastRefusal = rejected.reason();
    }

    @Override
    public void onRefused(long request, Reason reason, String cause) {
        throw new IllegalStateException("the gateway refused a simulated order: " + cause);
    }

    @Override
    public void onDone(long request) {
        lastDone = request;
        latencies.recordValue(System.nanoTime() - sentAtNs[(int) (request % IN_FLIGHT)]);
    }

    @Override
    public void close() {
        client.close();
    }

    private static int contractStep(int contract) {
        return Contracts.market(contract) == MarketId.XBID ? Units.KW_PER_LOT : Units.KW_PER_MW;
    }

    private void update(long id, boolean isLive, int filledSoFar) {
        if (id <= live.length) {
            live[(int) id - 1] = isLive;
            filled[(int) id - 1] = filledSoFar;
        }
    }

    private boolean send(long dueNs) {
        long request = lastSent - lastDone < IN_FLIGHT ? client.send(writer.command()) : ExchangeClient.BACK_PRESSURED;
        if (request != ExchangeClient.BACK_PRESSURED) {
            lastSent = request;
            sentAtNs[(int) (request % IN_FLIGHT)] = dueNs;
        }
        return request != ExchangeClient.BACK_PRESSURED;
    }
}
