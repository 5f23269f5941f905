package io.continua.benchmarks.wire;

import io.continua.benchmarks.workload.Workload;
import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import io.continua.gateway.client.ReportListener;
import io.continua.gateway.server.ServerConfig;
import io.continua.journal.Durability;
import io.continua.journal.JournalFolder;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.FillDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.schemas.type.Reason;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** The shipped server, with one firm's real client sending it a workload, and a subscriber on the feed if asked. */
public final class LiveRun implements RoundTrip, ReportListener, MarketListener, AutoCloseable {

    private final Workload workload;
    private final MessageCursor commands;
    private final Host host;
    private final ExchangeClient client;
    private @Nullable MarketData market;
    private boolean hasCommand;
    private long answered;
    private long refused;
    private long filledKw;
    private long publishedKw;

    public LiveRun(Workload workload, Durability durability, boolean udp, ServerConfig.Idle idle) throws IOException {
        this(workload, Host.single(workload, durability, udp, idle));
    }

    /** It closes the host with itself. */
    public LiveRun(Workload workload, Host host) throws IOException {
        this.workload = workload;
        this.commands = workload.messagesOfOneFirm();
        this.host = host;
        this.client = ExchangeClient.logOn(host.connection(), host.gateways(), host.key(), ClientOptions.DEFAULT, this);
    }

    public JournalFolder journal() {
        return new JournalFolder(host.scratch().dir());
    }

    public void subscribe() {
        MarketData subscriber = new MarketData(host.connection(), Endpoint.IPC, this);
        while (!subscriber.isInSync()) {
            subscriber.poll();
            client.poll();
        }
        market = subscriber;
    }

    /** Sends as fast as the exchange answers, and returns the nanoseconds that it took. */
    public long flatOut(int requests) {
        long end = answered + requests;
        long startNs = System.nanoTime();
        for (int sent = 0; answered < end; ) {
            int sentBefore = sent;
            while (sent < requests && sent - sentBefore < 256 && send()) {
                sent++;
            }
            long answeredBefore = answered;
            if (poll() == answeredBefore && sent == sentBefore) {
                // Thousands of requests are waiting, and the feed's thread needs this core too.
                LockSupport.parkNanos(50_000);
            }
        }
        return System.nanoTime() - startNs;
    }

    /** Runs the workload's timed part, which must be next, and checks its volume in the reports and on the feed. */
    public long flatOutTimed() {
        awaitFeed();
        long before = filledKw;
        long startNs = System.nanoTime();
        flatOut(workload.timedCommands());
        awaitFeed();
        workload.check("the exchange", (filledKw - before) / 2, refused);
        return System.nanoTime() - startNs;
    }

    @Override
    public boolean send() {
        if (!hasCommand && !commands.next()) {
            throw new IllegalStateException("the workload is used up");
        }
        hasCommand = client.send(commands) == ExchangeClient.BACK_PRESSURED;
        return !hasCommand;
    }

    @Override
    public long poll() {
        client.poll();
        if (market != null) {
            market.poll();
        }
        return answered;
    }

    @Override
    public void onDone(long request) {
        answered++;
    }

    @Override
    public void onFill(FillDecoder fill) {
        filledKw += fill.qty();
    }

    @Override
    public void onTrade(PublicTradeDecoder trade) {
        publishedKw += trade.qty();
    }

    @Override
    public void onRejected(RejectedDecoder rejected) {
        refused++;
    }

    @Override
    public void onRefused(long request, Reason reason, String cause) {
        throw new IllegalStateException("the gateway refused a command: " + cause);
    }

    @Override
    public void onGap() {
        throw new IllegalStateException("the subscriber missed some market data");
    }

    @Override
    public void close() {
        CloseHelper.closeAll(market, client, host);
        if (refused * 100 > answered) {
            throw new IllegalStateException(refused + " of " + answered + " commands were refused");
        }
    }

    private void awaitFeed() {
        while (market != null && 2 * publishedKw < filledKw) {
            poll();
            LockSupport.parkNanos(50_000);
        }
    }
}
