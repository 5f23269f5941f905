package io.continua.tools.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ListedContract;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.PriceLevels;
import io.continua.gateway.client.ZoneBook;
import io.continua.schemas.Contracts;
import io.continua.schemas.Directory;
import io.continua.schemas.Units;
import io.continua.schemas.type.MarketId;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.Times;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;

/** What the feed shows, as JSON. Any thread may call it. */
final class PublicMarket implements AutoCloseable {
    private final Tape tape = new Tape();
    private final MarketData market;

    PublicMarket(Connection connection, List<Endpoint> feeds) {
        this.market = new MarketData(connection, feeds, tape);
    }

    synchronized int poll() {
        return market.poll();
    }

    synchronized boolean isInSync() {
        return market.isInSync();
    }

    /** A market's contracts that are trading, with their best prices. Only XBID needs the zone. */
    synchronized ObjectNode board(String marketName, String zoneCode) {
        checkInSync();
        MarketId id = Contracts.MARKETS.stream()
                .filter(known -> known.name().equalsIgnoreCase(marketName))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "'market' must be XBID, MPEG or MTE, not " + BadInputException.quote(marketName)));
        int zone = zone(id, zoneCode);
        ObjectNode json = Json.object();
        json.putArray("contracts")
                .addAll(market.contracts().stream()
                        .filter(contract -> Contracts.market(contract.id()) == id)
                        .map(contract -> row(contract, zone))
                        .toList());
        return json;
    }

    synchronized ObjectNode book(String name, String zoneCode) {
        ListedContract contract = trading(name);
        ZoneBook book = contract.book(zone(Contracts.market(contract.id()), zoneCode));
        ObjectNode json = Json.object();
        addLevels(json.putArray("bids"), book.bids());
        addLevels(json.putArray("asks"), book.asks());
        return json;
    }

    synchronized ObjectNode tape(String name) {
        ObjectNode json = Json.object();
        json.putArray("trades")
                .addAll(tape.of(id(name)).stream().map(Tape.Print::json).toList());
        return json;
    }

    /** Each zone's best prices in an XBID contract, and each border in both directions. */
    synchronized ObjectNode grid(String name) {
        ListedContract contract = trading(name);
        if (Contracts.market(contract.id()) != MarketId.XBID) {
            throw new BadInputException("only XBID contracts have zones");
        }
        Directory.Names names = market.directory().zones();
        ObjectNode json = Json.object();
        ArrayNode zones = json.putArray("zones");
        ArrayNode borders = json.putArray("borders");
        for (String from : names.codes()) {
            addBest(zones.addObject().put("zone", from), contract.book(names.id(from)));
            for (String to : names.codes()) {
                long available = contract.available(names.id(from), names.id(to));
                if (available >= 0) {
                    borders.addObject()
                            .put("from", from)
                            .put("to", to)
                            .put("available", Json.mw(available))
                            .put("flow", Json.mw(contract.flow(names.id(from), names.id(to))));
                }
            }
        }
        return json;
    }

    @Override
    public synchronized void close() {
        market.close();
    }

    private ObjectNode row(ListedContract contract, int zone) {
        int id = contract.id();
        LocalDate day = LocalDate.ofEpochDay(Contracts.day(id));
        ObjectNode row = Json.object().put("contract", Contracts.name(id)).put("day", day.toString());
        if (Contracts.market(id) == MarketId.XBID) {
            long midnight = Units.nanos(day.atStartOfDay(Times.ITALY).toInstant());
            row.put("first", Contracts.firstPeriod(id))
                    .put("last", Contracts.lastPeriod(id))
                    .put(
                            "deliveryStart",
                            Times.format(midnight + (Contracts.firstPeriod(id) - 1) * Units.NS_PER_QUARTER))
                    .put("deliveryEnd", Times.format(midnight + Contracts.lastPeriod(id) * Units.NS_PER_QUARTER));
        }
        row.put("phase", contract.phase())
                .put("closesAt", Times.format(contract.closesAt()))
                .put("halted", contract.isHalted());
        if (contract.controlPrice() != Units.NO_PRICE) {
            row.put("controlPrice", Json.eur(contract.controlPrice()));
        }
        Tape.Print last = tape.of(id).peekLast();
        if (last != null) {
            row.set("lastTrade", last.json());
        }
        addBest(row, contract.book(zone));
        return row;
    }

    private static void addBest(ObjectNode row, ZoneBook book) {
        if (book.bids().size() > 0) {
            row.put("bid", Json.eur(book.bids().price(0)))
                    .put("bidQty", Json.mw(book.bids().quantity(0)));
        }
        if (book.asks().size() > 0) {
            row.put("ask", Json.eur(book.asks().price(0)))
                    .put("askQty", Json.mw(book.asks().quantity(0)));
        }
    }

    private static void addLevels(ArrayNode list, PriceLevels levels) {
        for (int level = 0; level < levels.size(); level++) {
            list.addArray().add(Json.eur(levels.price(level))).add(Json.mw(levels.quantity(level)));
        }
    }

    private int zone(MarketId id, String code) {
        int zone = id == MarketId.XBID ? market.directory().zones().id(code) : Units.NO_ID;
        if (id == MarketId.XBID && zone == Units.NO_ID) {
            throw new BadInputException("'zone' must be one of "
                    + String.join(", ", market.directory().zones().codes())
                    + (code.isEmpty() ? "; it is missing" : "; not " + BadInputException.quote(code)));
        }
        return zone;
    }

    private ListedContract trading(String name) {
        checkInSync();
        ListedContract contract = market.contract(id(name));
        if (contract == null) {
            throw new ApiException(HttpStatus.NOT_FOUND_404, name + " is not trading");
        }
        return contract;
    }

    private static int id(String name) {
        int id = Contracts.parse(name);
        if (id == Contracts.NONE) {
            throw new BadInputException("'contract' names no contract: " + BadInputException.quote(name));
        }
        return id;
    }

    private void checkInSync() {
        if (!market.isInSync()) {
            throw new ApiException(HttpStatus.SERVICE_UNAVAILABLE_503, "the console has no market data at the moment");
        }
    }
}
