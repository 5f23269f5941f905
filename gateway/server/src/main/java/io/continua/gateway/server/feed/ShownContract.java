package io.continua.gateway.server.feed;

import io.continua.engine.grid.Grid;
import io.continua.gateway.client.ZoneBook;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.event.WindowOpenedDecoder;
import io.continua.schemas.type.MarketId;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.LongArrayList;

/** What the feed has last said of a contract that is trading, with the numbers of the messages that said it. */
final class ShownContract {
    final int id;
    final int phase;
    final long closesAt;
    final boolean zoned;
    final LongArrayList available = new LongArrayList();
    final LongArrayList flows = new LongArrayList();
    int controlPrice;
    long stateNumber;
    long capacitiesNumber;
    boolean waiting;
    boolean closed;

    private final List<ZoneBook> books = new ArrayList<>();

    ShownContract(WindowOpenedDecoder opened) {
        this.id = opened.contract();
        this.phase = opened.phase();
        this.closesAt = opened.closesAt();
        this.controlPrice = opened.controlPrice();
        this.zoned = Contracts.market(id) == MarketId.XBID;
    }

    int firstZone() {
        return zoned ? 1 : Units.NO_ID;
    }

    int lastZone(Grid grid) {
        return zoned ? grid.zoneLimit() - 1 : Units.NO_ID;
    }

    void forgetWhatWasShown() {
        books.clear();
        available.clear();
        flows.clear();
    }

    /** The book as subscribers have it. It is kept by their own code, from the messages that they get. */
    ZoneBook book(int zone) {
        while (books.size() <= zone) {
            books.add(new ZoneBook(id, books.size()));
        }
        return books.get(zone);
    }
}
