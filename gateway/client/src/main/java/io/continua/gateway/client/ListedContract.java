package io.continua.gateway.client;

import io.continua.schemas.Units;
import io.continua.schemas.feed.CapacitiesDecoder;
import io.continua.schemas.feed.ContractStateDecoder;
import io.continua.schemas.type.Flag;
import org.agrona.collections.Hashing;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2LongHashMap;

/** A contract as the feed shows it: its state, each zone's book, and the capacity left for it. */
public final class ListedContract {
    private static final long UNKNOWN = -1;

    private final int id;
    private final Int2ObjectHashMap<ZoneBook> books = new Int2ObjectHashMap<>();
    private final Long2LongHashMap available = new Long2LongHashMap(UNKNOWN);
    private final Long2LongHashMap flows = new Long2LongHashMap(Units.NO_POWER);
    private long stateNumber;
    private long closedNumber;
    private long capacitiesNumber;
    private int phase;
    private boolean open;
    private boolean halted;
    private long closesAt;
    private int controlPrice = Units.NO_PRICE;

    ListedContract(int id) {
        this.id = id;
    }

    public int id() {
        return id;
    }

    public int phase() {
        return phase;
    }

    public boolean isOpen() {
        return open;
    }

    public boolean isHalted() {
        return halted;
    }

    /** When the window closes, in nanoseconds since 1970. */
    public long closesAt() {
        return closesAt;
    }

    /** In cents, or {@link Units#NO_PRICE}. */
    public int controlPrice() {
        return controlPrice;
    }

    /** The book of a zone; zone 0 in a market without zones. */
    public ZoneBook book(int zone) {
        ZoneBook book = books.get(zone);
        if (book == null) {
            book = new ZoneBook(id, zone);
            books.put(zone, book);
        }
        return book;
    }

    /** The kW that can still be sent from one zone to its neighbour, or -1 if they have no border. */
    public long available(int from, int to) {
        return available.get(Hashing.compoundKey(from, to));
    }

    /** The kW that trades send from one zone to its neighbour, net of those the other way. */
    public long flow(int from, int to) {
        return flows.getOrDefault(Hashing.compoundKey(from, to), 0);
    }

    boolean hasBrokenBook() {
        return books.values().stream().anyMatch(ZoneBook::isBroken);
    }

    /** Returns false for old news. */
    boolean apply(ContractStateDecoder state) {
        if (state.number() <= stateNumber) {
            return false;
        }
        stateNumber = state.number();
        phase = state.phase();
        open = state.open() == Flag.TRUE;
        halted = state.halted() == Flag.TRUE;
        closesAt = state.closesAt();
        controlPrice = state.controlPrice();
        if (!open) {
            closedNumber = stateNumber;
            books.clear();
            available.clear();
            flows.clear();
        }
        return true;
    }

    /** Whether a message with this number comes from a window that has closed. */
    boolean isOver(long number) {
        return number < closedNumber;
    }

    boolean apply(CapacitiesDecoder capacities) {
        if (capacities.number() <= capacitiesNumber || isOver(capacities.number())) {
            return false;
        }
        capacitiesNumber = capacities.number();
        for (CapacitiesDecoder.LinksDecoder links = capacities.links(); links.hasNext(); ) {
            available.put(Hashing.compoundKey(links.next().from(), links.to()), links.available());
            flows.put(Hashing.compoundKey(links.from(), links.to()), links.flow());
        }
        return true;
    }
}
