package io.continua.engine.trading;

import static java.util.Objects.requireNonNull;

import io.continua.engine.book.Order;
import io.continua.engine.book.OrderBook;
import io.continua.engine.calendar.Window;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.event.WindowClosedEncoder;
import io.continua.schemas.event.WindowOpenedDecoder;
import io.continua.schemas.event.WindowOpenedEncoder;
import io.continua.schemas.snapshot.SavedPositionDecoder;
import io.continua.schemas.snapshot.SavedPositionEncoder;
import io.continua.schemas.snapshot.SavedTallyDecoder;
import io.continua.schemas.type.MarketId;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The contracts of all markets, and the opening and closing of their windows. */
public final class Listing {
    private final Venue venue;
    private final Int2ObjectHashMap<Contract> contracts = new Int2ObjectHashMap<>();

    /** The contract last found at each shortcut. Those that trade together have different ones, and need no hashing. */
    private final @Nullable Contract[] shortcuts = new Contract[1 << 13];

    /** Each market's empty books, which keep the size that they have grown to. */
    private final Map<MarketId, Deque<OrderBook>> spareBooks = new EnumMap<>(MarketId.class);

    public Listing(Venue venue) {
        this.venue = venue;
    }

    public void add(Contract contract) {
        contracts.put(contract.id(), contract);
    }

    public void forget(Contract contract) {
        contracts.remove(contract.id());
        shortcuts[shortcut(contract.id())] = null;
    }

    public @Nullable Contract find(int id) {
        Contract contract = shortcuts[shortcut(id)];
        return contract != null && contract.id() == id ? contract : lookUp(id);
    }

    /** The contract of an open order. */
    Contract of(Order order) {
        return requireNonNull(find(order.contract()), "an order outlived its contract");
    }

    /** A market's contracts that are inside a window. */
    public List<Contract> trading(Market market) {
        return matching(contract -> contract.isTrading() && contract.market().equals(market));
    }

    /** The contracts that pass a test, in order of delivery. */
    public List<Contract> matching(Predicate<Contract> test) {
        return contracts.values().stream()
                .filter(test)
                .sorted(Comparator.comparingLong(Contract::deliveryStart).thenComparingInt(Contract::id))
                .toList();
    }

    public void open(Contract contract, Window window) {
        contract.setWindow(window);
        lendBook(contract);
        makeRoom(contract);
        announce(contract, venue.events());
    }

    /** Follows a new operator or zone, so that no trade has to grow a contract's totals. */
    public void registryGrew() {
        for (Contract contract : contracts.values()) {
            if (contract.isTrading()) {
                makeRoom(contract);
            }
        }
    }

    /** Closes a window whose orders have been ended, and publishes its results. */
    void close(Contract contract) {
        contract.tally().close(contract, venue.events());
        venue.events()
                .append(new WindowClosedEncoder())
                .contract(contract.id())
                .phase((short) contract.window().phase())
                .time(venue.clock().now());
        contract.setWindow(null);
        if (contract.book().isEmpty()) {
            spareBooks(contract).push(contract.book());
            contract.setBook(null);
        }
    }

    public static void save(Contract contract, MessageBuffer out) {
        if (contract.isTrading()) {
            announce(contract, out);
        }
        contract.tally().save(contract.id(), out);
        for (int operator : contract.positions().nonZero()) {
            out.append(new SavedPositionEncoder())
                    .operatorId(operator)
                    .contract(contract.id())
                    .mw(contract.positions().get(operator));
        }
    }

    public void restore(WindowOpenedDecoder saved) {
        open(listed(saved.contract()), new Window(saved.phase(), saved.opensAt(), saved.closesAt()));
    }

    public void restore(SavedTallyDecoder saved) {
        listed(saved.contract()).tally().restore(saved);
    }

    public void restore(SavedPositionDecoder saved) {
        listed(saved.contract()).positions().set(saved.operatorId(), saved.mw());
    }

    void lendBook(Contract contract) {
        if (!contract.hasBook()) {
            contract.setBook(
                    spareBooks(contract).isEmpty()
                            ? new OrderBook()
                            : spareBooks(contract).pop());
        }
    }

    private Contract listed(int id) {
        return requireNonNull(find(id), "the saved state names a contract that it does not list");
    }

    private Deque<OrderBook> spareBooks(Contract contract) {
        return spareBooks.computeIfAbsent(contract.market().id(), none -> new ArrayDeque<>());
    }

    private void makeRoom(Contract contract) {
        contract.positions().makeRoomFor(venue.registry().operators().count());
        contract.tally().makeRoomFor(venue.registry().zones().count());
    }

    private @Nullable Contract lookUp(int id) {
        Contract contract = contracts.get(id);
        if (contract != null) {
            shortcuts[shortcut(id)] = contract;
        }
        return contract;
    }

    /** The id's day and number, with its kind mixed in. */
    private int shortcut(int id) {
        return (id ^ (id >>> 15 & 0x1E00)) & (shortcuts.length - 1);
    }

    private static void announce(Contract contract, MessageBuffer out) {
        out.append(new WindowOpenedEncoder())
                .contract(contract.id())
                .phase((short) contract.window().phase())
                .opensAt(contract.window().opensAt())
                .closesAt(contract.window().closesAt())
                .deliveryStart(contract.deliveryStart())
                .deliveryEnd(contract.deliveryEnd())
                .controlPrice(contract.controlPrice());
    }
}
