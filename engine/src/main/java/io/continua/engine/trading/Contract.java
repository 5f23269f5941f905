package io.continua.engine.trading;

import static java.util.Objects.requireNonNull;

import io.continua.engine.book.Order;
import io.continua.engine.book.OrderBook;
import io.continua.engine.calendar.Window;
import io.continua.engine.grid.Corridor;
import io.continua.engine.registry.ByOperator;
import io.continua.schemas.type.Reason;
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
    private @Nullable Window window;
    private @Nullable OrderBook book;

    /** @param quarterHours how many of those between the start and the end it delivers in */
    protected Contract(
            int id, Market market, long deliveryStart, long deliveryEnd, int quarterHours, Corridor corridor) {
        this.id = id;
        this.market = market;
        this.deliveryStart = deliveryStart;
        this.deliveryEnd = deliveryEnd;
        this.quarterHours = quarterHours;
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
