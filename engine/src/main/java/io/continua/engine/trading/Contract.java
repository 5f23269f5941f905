package io.continua.engine.trading;

import static java.util.Objects.requireNonNull;

import io.continua.engine.book.Order;
import io.continua.engine.book.OrderBook;
import io.continua.engine.calendar.Hour;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.calendar.Window;
import io.continua.engine.grid.Corridor;
import io.continua.engine.registry.ByOperator;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedContractDecoder;
import io.continua.schemas.snapshot.SavedContractEncoder;
import io.continua.schemas.type.Reason;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something that can be traded. Each market's subclass holds that market's rules on margins and cover. */
public abstract class Contract {
    private final int id;
    private final Market market;
    private final long deliveryStart;
    private final long deliveryEnd;
    private final int quarterHours;
    private final Corridor corridor;
    private final ByOperator positions = new ByOperator();
    private final Tally tally = new Tally();
    private int controlPrice = Units.NO_PRICE;
    private @Nullable Window window;
    private @Nullable OrderBook book;

    /**
     * When a contract delivers.
     *
     * @param quarterHours how many of those between the start and the end it delivers in
     */
    public record Span(long start, long end, int quarterHours) {
        /** That of a baseload or peakload product, from the start of one day to the start of another. */
        public static Span of(MarketClock clock, int firstDay, int endDay, boolean peak) {
            return new Span(
                    clock.startOf(firstDay), clock.startOf(endDay), 4 * Hour.count(clock, firstDay, endDay, peak));
        }

        public static Span of(SavedContractDecoder saved) {
            return new Span(saved.deliveryStart(), saved.deliveryEnd(), saved.quarterHours());
        }
    }

    protected Contract(int id, Market market, Span span, Corridor corridor) {
        this.id = id;
        this.market = market;
        this.deliveryStart = span.start();
        this.deliveryEnd = span.end();
        this.quarterHours = span.quarterHours();
        this.corridor = corridor;
    }

    protected abstract OrderLimits limits();

    /** Whether a draft's operator is entitled to enter it. In a market with zones, this also gives it its zone. */
    protected abstract boolean admits(Order order);

    /**
     * The market's own checks of an order with this open quantity and price in place of its present ones. They follow
     * those of its form. Returns the first failure; or does as {@link #hold} does, and returns null.
     */
    protected abstract @Nullable Reason checkAndHold(Order order, int quantity, int price);

    /** Makes an order hold the margin and cover for this quantity and price, before its fields are changed to match. */
    protected abstract void hold(Order order, int quantity, int price);

    /** Counts one side of a trade in margins and exposure. A negative quantity takes it back. */
    protected abstract void count(Order order, int quantity, int price);

    /** Makes ready for a restored order, which is held without being checked. */
    protected void prepare(Order order) {}

    /** Comes before each trade. */
    protected void aboutToTrade(int buyer, int seller) {}

    /** Loads what a new order on this account, if there is one, will look at. */
    protected long touch(int account) {
        return 0;
    }

    public final int id() {
        return id;
    }

    public final Market market() {
        return market;
    }

    public final long deliveryStart() {
        return deliveryStart;
    }

    public final long deliveryEnd() {
        return deliveryEnd;
    }

    public final int quarterHours() {
        return quarterHours;
    }

    public final Corridor corridor() {
        return corridor;
    }

    /** Each operator's kW sold less bought. */
    public final ByOperator positions() {
        return positions;
    }

    /** {@link Units#NO_PRICE} if it has none. */
    public final int controlPrice() {
        return controlPrice;
    }

    public final boolean hasControlPrice() {
        return controlPrice != Units.NO_PRICE;
    }

    /** The volume-weighted price of the open window's trades, if there are any. */
    public final OptionalInt meanPrice() {
        return tally.meanPrice();
    }

    public final boolean isTrading() {
        return window != null;
    }

    public final Window window() {
        return requireNonNull(window, "the contract is not trading");
    }

    /** A contract has a book while it trades, and between windows if orders rest in it. */
    public final boolean hasBook() {
        return book != null;
    }

    public final OrderBook book() {
        return requireNonNull(book, "the contract has no book");
    }

    /** Sets the control price, and nothing that depends on it. */
    protected final void noteControlPrice(int price) {
        controlPrice = price;
    }

    /** Visits its open orders, in no particular sequence. */
    protected final void forEachOrder(Consumer<Order> visitor) {
        if (book != null) {
            book.forEach(visitor);
        }
    }

    /** Saves an MPEG or MTE contract, but for its orders. */
    protected final void save(long meanPun, MessageBuffer out) {
        out.append(new SavedContractEncoder())
                .contract(id)
                .deliveryStart(deliveryStart)
                .deliveryEnd(deliveryEnd)
                .quarterHours(quarterHours)
                .controlPrice(controlPrice)
                .meanPun(meanPun);
        Listing.save(this, out);
    }

    final Tally tally() {
        return tally;
    }

    final void setWindow(@Nullable Window open) {
        window = open;
    }

    final void setBook(@Nullable OrderBook lent) {
        book = lent;
    }
}
