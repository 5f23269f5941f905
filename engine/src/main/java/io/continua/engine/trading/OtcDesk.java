package io.continua.engine.trading;

import io.continua.engine.book.Order;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.RegisterOtcDecoder;
import io.continua.schemas.command.WithdrawOtcDecoder;
import io.continua.schemas.event.OtcEndedEncoder;
import io.continua.schemas.event.OtcWaitingDecoder;
import io.continua.schemas.event.OtcWaitingEncoder;
import io.continua.schemas.event.RejectedEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Registers MTE trades that were made off the book (art. 67.8, 67.9). Each side sends a half, which waits for the other
 * until the session ends. A half holds no cover, so it is checked when it comes and again when the other does.
 */
public final class OtcDesk {
    public static final int MAX_WAITING_PER_OPERATOR = 1_000;

    private record Half(int operator, long id, int counterparty, int contract, Side side, int quantity, int price) {
        boolean completes(Half other) {
            return counterparty == other.operator
                    && contract == other.contract
                    && side != other.side
                    && quantity == other.quantity
                    && price == other.price;
        }
    }

    private final Venue venue;
    private final Listing listing;
    private final OpenOrders open;
    private final OrderChecks checks;
    private final Matcher matcher;

    /** By operator, and each oldest first. */
    private final NavigableMap<Integer, List<Half>> waiting = new TreeMap<>();

    OtcDesk(Venue venue, Listing listing, OpenOrders open, OrderChecks checks, Matcher matcher) {
        this.venue = venue;
        this.listing = listing;
        this.open = open;
        this.checks = checks;
        this.matcher = matcher;
    }

    public void register(RegisterOtcDecoder command) {
        Half half = new Half(
                command.operatorId(),
                command.id(),
                command.counterparty(),
                command.contract(),
                command.side(),
                command.qty(),
                command.price());
        Reason reason = check(half);
        if (reason != null) {
            reject(half.operator(), half.id(), reason);
            return;
        }
        for (Half other : List.copyOf(of(half.counterparty()))) {
            if (other.completes(half) && trades(other, half)) {
                return;
            }
        }
        add(half);
        announce(half, venue.events());
    }

    public void withdraw(WithdrawOtcDecoder command) {
        of(command.operatorId()).stream()
                .filter(half -> half.id() == command.id())
                .findFirst()
                .ifPresentOrElse(
                        half -> {
                            of(half.operator()).remove(half);
                            reportEnd(half, Reason.NULL_VAL);
                        },
                        () -> reject(command.operatorId(), command.id(), Reason.UNKNOWN_ORDER));
    }

    /** The session is over. */
    public void lapseAll() {
        waiting.values().forEach(own -> own.forEach(half -> reportEnd(half, Reason.NOT_TRADING)));
        waiting.clear();
    }

    public void save(MessageBuffer out) {
        waiting.values().forEach(own -> own.forEach(half -> announce(half, out)));
    }

    public void restore(OtcWaitingDecoder saved) {
        add(new Half(
                saved.operatorId(),
                saved.id(),
                saved.counterparty(),
                saved.contract(),
                saved.side(),
                saved.qty(),
                saved.price()));
    }

    /** The earlier half ends either way. */
    private boolean trades(Half earlier, Half later) {
        of(earlier.operator()).remove(earlier);
        Reason reason = check(earlier);
        if (reason != null) {
            reportEnd(earlier, reason);
            return false;
        }
        Order buy = draft(earlier.side() == Side.BUY ? earlier : later);
        Order sell = draft(earlier.side() == Side.BUY ? later : earlier);
        Contract contract = listing.of(buy);
        contract.aboutToTrade(buy.operator(), sell.operator());
        OpenOrders.restate(contract, buy, later.quantity(), later.price());
        OpenOrders.restate(contract, sell, later.quantity(), later.price());
        matcher.tradeOffBook(contract, buy, sell);
        open.discard(buy);
        open.discard(sell);
        return true;
    }

    /** The checks of an order, with nothing held afterwards. */
    private @Nullable Reason check(Half half) {
        boolean otherOperator = half.counterparty() != half.operator()
                && venue.registry().operators().has(half.counterparty());
        if (!otherOperator
                || Contracts.market(half.contract()) == MarketId.XBID
                || Contracts.market(half.contract()) == MarketId.MPEG) {
            return Reason.BAD_ORDER;
        }
        if (of(half.operator()).stream().anyMatch(own -> own.id() == half.id())) {
            return Reason.DUPLICATE_ID;
        }
        Order order = draft(half);
        Reason reason = checks.ofNewOrder(order, listing.find(half.contract()), half.quantity(), half.price(), false);
        if (reason == null) {
            order.restate(half.quantity(), half.price());
            OpenOrders.restate(listing.of(order), order, 0, half.price());
        }
        open.discard(order);
        return reason == null && of(half.operator()).size() >= MAX_WAITING_PER_OPERATOR
                ? Reason.TOO_MANY_ORDERS
                : reason;
    }

    private Order draft(Half half) {
        return open.draft(
                half.operator(),
                half.id(),
                half.contract(),
                Units.NO_ID,
                half.side().value());
    }

    private List<Half> of(int operator) {
        return waiting.getOrDefault(operator, List.of());
    }

    private void add(Half half) {
        waiting.computeIfAbsent(half.operator(), none -> new ArrayList<>()).add(half);
    }

    private void reject(int operator, long id, Reason reason) {
        venue.events().append(new RejectedEncoder()).operatorId(operator).id(id).reason(reason);
    }

    private void reportEnd(Half half, Reason reason) {
        venue.events()
                .append(new OtcEndedEncoder())
                .operatorId(half.operator())
                .contract(half.contract())
                .id(half.id())
                .reason(reason);
    }

    private static void announce(Half half, MessageBuffer out) {
        out.append(new OtcWaitingEncoder())
                .operatorId(half.operator())
                .contract(half.contract())
                .id(half.id())
                .counterparty(half.counterparty())
                .qty(half.quantity())
                .price(half.price())
                .side(half.side());
    }
}
