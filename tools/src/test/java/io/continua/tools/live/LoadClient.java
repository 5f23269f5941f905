package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.OrderWriter;
import io.continua.gateway.client.ReportListener;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Sides;
import io.continua.schemas.command.NewOrderDecoder;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.FillDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.TimeInForce;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Sends numbered orders without pause, and afterwards holds the journal to everything that it was told. */
final class LoadClient implements ReportListener, AutoCloseable {
    private static final int IN_FLIGHT = 64;
    private static final int MAX_LEAD = 2_000;

    final ExchangeClient client;
    private final OrderWriter writer = new OrderWriter();
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> heard;
    private final int unit;
    private long answered;
    private int disconnections;

    /** An order's id is its request's number. */
    LoadClient(Connection connection, List<Endpoint> gateways, Credentials key) {
        this(connection, gateways, key, ClientOptions.DEFAULT, new ArrayList<>());
    }

    /** Carries on from an earlier one, knowing only what that had heard. */
    LoadClient(
            Connection connection,
            List<Endpoint> gateways,
            Credentials key,
            ClientOptions options,
            List<String> heard) {
        this.heard = heard;
        this.client = ExchangeClient.logOn(connection, gateways, key, options, this);
        this.unit = client.directory().accounts().id("U" + key.user());
        this.answered = client.lastRequest();
    }

    long answered() {
        return answered;
    }

    int disconnections() {
        return disconnections;
    }

    List<String> heard() {
        return heard;
    }

    void step() {
        client.poll();
        for (int burst = 0; burst < 4 && client.lastRequest() - answered < IN_FLIGHT; burst++) {
            // In each quarter-hour one of two firms buys and the other sells, so most orders trade.
            int period = random.nextInt(1, 97);
            Side side = Sides.of((period + client.identity().operator()) % 2);
            writer.order(
                            client.lastRequest() + 1,
                            Contracts.quarterHour(Contracts.day(LiveExchange.CONTRACT), period),
                            unit,
                            side,
                            100,
                            10_000)
                    .tif(random.nextBoolean() ? TimeInForce.NULL_VAL : TimeInForce.IOC);
            client.send(writer.command());
        }
    }

    static void runUntil(String what, List<LoadClient> firms, BooleanSupplier done) {
        LiveExchange.await(what, () -> {
            long slowest = firms.stream().mapToLong(LoadClient::answered).min().orElse(0);
            for (LoadClient firm : firms) {
                firm.client.poll();
                if (firm.answered - slowest < MAX_LEAD) {
                    firm.step();
                }
            }
            return done.getAsBoolean();
        });
    }

    /** Runs until each has had so many more answers. */
    static void run(List<LoadClient> firms, int answers) {
        long[] before = firms.stream().mapToLong(LoadClient::answered).toArray();
        runUntil("answers", firms, () -> IntStream.range(0, before.length)
                .allMatch(i -> firms.get(i).answered() >= before[i] + answers));
    }

    static void finish(List<LoadClient> firms) {
        LiveExchange.await(
                "the last answers",
                () -> firms.stream()
                                .filter(firm -> firm.client.poll() > 0
                                        || !firm.client.isIdle()
                                        || firm.answered < firm.client.lastRequest())
                                .count()
                        == 0);
        long last =
                firms.stream().mapToLong(firm -> firm.client.sequence()).max().orElseThrow();
        LiveExchange.await(
                "the last reports",
                () -> firms.stream()
                                .filter(firm -> firm.client.poll() > 0 || firm.client.sequence() < last)
                                .count()
                        == 0);
    }

    /** The journal has each order once and in turn, and exactly the events that were heard. Returns how many those were. */
    int audit(Path dir) throws IOException {
        int operator = client.identity().operator();
        List<String> journalled = new ArrayList<>();
        long orders = 0;
        try (JournalReader journal = new JournalReader(new JournalFolder(dir))) {
            while (journal.next()) {
                if (journal.user() == client.identity().user()) {
                    assertThat(journal.command().as(new NewOrderDecoder()).id()).isEqualTo(++orders);
                }
                for (MessageCursor event = new MessageCursor().over(journal.events()); event.next(); ) {
                    note(event, operator, journalled);
                }
            }
        }
        assertThat(orders).isEqualTo(client.lastRequest());
        assertThat(Arrays.mismatch(heard.toArray(), journalled.toArray()))
                .as("the first event that differs")
                .isNegative();
        return heard.size();
    }

    @Override
    public void onEvent(long request, MessageCursor event) {
        note(event, event.operator(), heard);
    }

    @Override
    public void onRefused(long request, Reason reason, String cause) {
        fail("request %d was refused: %s", request, cause);
    }

    @Override
    public void onDone(long request) {
        answered = Math.max(answered, request);
    }

    @Override
    public void onDisconnected(String cause) {
        disconnections++;
    }

    @Override
    public void close() {
        client.close();
    }

    private static void note(MessageCursor event, int operator, List<String> notes) {
        if (event.templateId() == TradeDecoder.TEMPLATE_ID) {
            TradeDecoder trade = event.as(new TradeDecoder());
            if (trade.buyer() == operator || trade.seller() == operator) {
                notes.add("fill " + trade.tradeId());
            }
        } else if (event.templateId() == FillDecoder.TEMPLATE_ID) {
            notes.add("fill " + event.as(new FillDecoder()).tradeId());
        } else if (event.templateId() == AcceptedDecoder.TEMPLATE_ID && event.operator() == operator) {
            notes.add("accepted " + event.as(new AcceptedDecoder()).id());
        } else if (event.templateId() == RejectedDecoder.TEMPLATE_ID && event.operator() == operator) {
            notes.add("rejected " + event.as(new RejectedDecoder()).id());
        }
    }
}
