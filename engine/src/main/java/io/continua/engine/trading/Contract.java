package io.continua.engine.trading;

import io.continua.engine.registry.ByOperator;
import io.continua.engine.grid.Corridor;
import org.jspecify.annotations.Nullable;
import io.continua.engine.book.OrderBook;
import io.continua.schemas.type.Reason;
import io.continua.engine.calendar.Window;
import static java.util.Objects.requireNonNull;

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
    protected Contract(int id, Market market, long deliveryStart, long deliveryEnd, int quarterHours, Corridor corridor) {
        this.id = id;
        this.market = market;
        this.deliveryStart = deliveryStart;
        this.deliveryEnd = deliveryEnd;
        this.quarterHours = quarterHours;
        this.corridor = corridor;
    }

    protected abstract OrderLimits limits();

    /** The zone of an order for this account: 0 in a market without zones, or -1 if the operator may not trade. */
    protected abstract int zoneFor(int operator, int account);

    /** The market's own checks, which follow those of the order's form. Returns the first failure, or null. */
    protected abstract @Nullable Reason check(Ticket ticket);

    /** Changes the margin and cover that an order holds, from those of one quantity and price to another's. */
    protected abstract void hold(int order, int fromQuantity, int fromPrice, int toQuantity, int toPrice);

    /** Counts one side of a trade in margins and exposure. A negative quantity takes it back. */
    protected abstract void count(int order, int quantity, int price);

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
