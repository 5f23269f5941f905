package io.continua.tools.demo;

import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeException;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.HdrHistogram.Histogram;
import org.agrona.CloseHelper;
import org.agrona.concurrent.IdleStrategy;

/** The simulated firms and one subscriber, all driven by the calling thread. */
final class TradingFloor implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    final Histogram latencies = new Histogram(3);
    final List<SimulatedTrader> traders = new ArrayList<>();
    final MarketData market;

    private final IdleStrategy idle;

    TradingFloor(Connection connection, List<Endpoint> feeds, MarketListener listener, IdleStrategy idle) {
        this.idle = idle;
        this.market = new MarketData(connection, feeds, listener);
    }

    /** Sends commands at a steady rate, each firm in turn, and waits for the last to be answered. */
    void trade(Duration duration, int perSecond) {
        long intervalNs = TimeUnit.SECONDS.toNanos(1) / perSecond;
        long start = System.nanoTime();
        for (long sent = 0; sent * intervalNs < duration.toNanos(); sent++) {
            long dueNs = start + sent * intervalNs;
            SimulatedTrader trader = traders.get((int) (sent % traders.size()));
            await("send an order", () -> System.nanoTime() - dueNs >= 0 && trader.act(dueNs));
        }
        awaitAnswers();
    }

    void sendOneEach() {
        traders.forEach(trader -> await("send an order", () -> trader.act(System.nanoTime())));
    }

    int poll() {
        int work = market.poll();
        for (SimulatedTrader trader : traders) {
            work += trader.poll();
        }
        return work;
    }

    void awaitAnswers() {
        await("get its answers", () -> traders.stream().allMatch(SimulatedTrader::isIdle));
    }

    void await(String purpose, BooleanSupplier done) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        idle.reset();
        while (!done.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new ExchangeException("the demo could not " + purpose + " in " + PATIENCE.toSeconds() + " s");
            }
            idle.idle(poll());
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(traders);
        market.close();
    }
}
