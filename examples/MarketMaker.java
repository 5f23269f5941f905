import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import io.continua.gateway.client.OrderWriter;
import io.continua.gateway.client.ReportListener;
import io.continua.schemas.Contracts;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.FillDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/** Keeps a bid and an ask of 1 MW around the last price of one contract. docs/client.md says how to run it. */
public final class MarketMaker implements ReportListener, MarketListener {
    private static final int QUANTITY_KW = Units.KW_PER_MW;
    private static final int HALF_SPREAD_CENTS = 50;
    private static final long PAUSE_AFTER_REFUSAL_NS = Duration.ofSeconds(1).toNanos();

    /** One side's order, as the exchange has reported it. */
    private static final class Quote {
        boolean live;
        int price;
        int filled;
    }

    private final int contract;
    private final OrderWriter writer = new OrderWriter();

    /** The bid and the ask. Their order ids are 1 and 2. */
    private final Quote[] quotes = {new Quote(), new Quote()};

    private int lastPrice;
    private long resumeAtNs = System.nanoTime();

    private MarketMaker(int contract, int firstPrice) {
        this.contract = contract;
        this.lastPrice = firstPrice;
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 7 || Contracts.parse(args[4]) == Contracts.NONE) {
            System.err.println("usage: MarketMaker ORDERS_ADDRESS FEED_ADDRESS KEY_FILE UNIT CONTRACT PRICE SECONDS");
            System.exit(2);
        }
        MarketMaker maker = new MarketMaker(
                Contracts.parse(args[4]), new BigDecimal(args[5]).movePointRight(2).intValueExact());
        // However this program ends, the exchange takes its quotes away.
        ClientOptions options = ClientOptions.DEFAULT.cancellingOnDisconnect();
        Credentials key = Credentials.read(Path.of(args[2]));
        try (Connection connection = Connection.udp();
                ExchangeClient client =
                        ExchangeClient.logOn(connection, List.of(Endpoint.orders(args[0])), key, options, maker);
                MarketData market = new MarketData(connection, Endpoint.feed(args[1]), maker)) {
            maker.run(client, market, args[3], Duration.ofSeconds(Long.parseLong(args[6])));
        }
    }

    @Override
    public void onTrade(PublicTradeDecoder trade) {
        if (trade.contract() == contract) {
            lastPrice = trade.price();
        }
    }

    @Override
    public void onAccepted(AcceptedDecoder accepted) {
        quote(accepted.id()).live = true;
        quote(accepted.id()).filled = 0;
    }

    @Override
    public void onFill(FillDecoder fill) {
        quote(fill.id()).live = fill.open() > 0;
        quote(fill.id()).filled += fill.qty();
        System.out.println(fill.side() + " " + fill.qty() + " kW at " + BigDecimal.valueOf(fill.price(), 2));
    }

    @Override
    public void onCancelled(CancelledDecoder cancelled) {
        quote(cancelled.id()).live = false;
    }

    @Override
    public void onRejected(RejectedDecoder rejected) {
        onRefused(0, rejected.reason(), "order " + rejected.id());
    }

    @Override
    public void onRefused(long request, Reason reason, String cause) {
        System.out.println(reason + ": " + cause);
        quote(1).price = Units.NO_PRICE;
        quote(2).price = Units.NO_PRICE;
        resumeAtNs = System.nanoTime() + PAUSE_AFTER_REFUSAL_NS;
    }

    private void run(ExchangeClient client, MarketData market, String unit, Duration duration) {
        int account = client.directory().accounts().id(unit);
        IdleStrategy idle = new BackoffIdleStrategy();
        for (long end = System.nanoTime() + duration.toNanos(); System.nanoTime() - end < 0; ) {
            int work = client.poll() + market.poll();
            // One request at a time, so that each is based on the answer to the last.
            if (client.isIdle() && market.isInSync() && System.nanoTime() - resumeAtNs >= 0) {
                work += requote(client, account, Side.BUY) || requote(client, account, Side.SELL) ? 1 : 0;
            }
            idle.idle(work);
        }
    }

    private boolean requote(ExchangeClient client, int account, Side side) {
        long id = side.value() + 1L;
        Quote quote = quote(id);
        int price = lastPrice + Sides.sign(side) * HALF_SPREAD_CENTS;
        Quote other = quote(3 - id);
        boolean meetsOther = other.live && other.price != Units.NO_PRICE && Sides.sign(side) * (price - other.price) <= 0;
        if (meetsOther || (quote.live && quote.price == price)) {
            return false;
        }
        if (quote.live) {
            writer.modify(id, quote.filled + QUANTITY_KW, price);
        } else {
            writer.order(id, contract, account, side, QUANTITY_KW, price);
        }
        boolean sent = client.send(writer.command()) != ExchangeClient.BACK_PRESSURED;
        quote.price = sent ? price : quote.price;
        return sent;
    }

    /** Reports of the firm's other orders come here too, and are passed over. */
    private Quote quote(long id) {
        return id <= quotes.length ? quotes[(int) id - 1] : new Quote();
    }
}
