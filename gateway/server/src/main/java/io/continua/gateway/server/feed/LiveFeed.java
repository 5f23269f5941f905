package io.continua.gateway.server.feed;

import static java.util.Objects.requireNonNull;

import io.continua.engine.book.ZoneView;
import io.continua.engine.grid.Grid;
import io.continua.engine.replica.BookReplica;
import io.continua.gateway.client.ZoneBook;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Sides;
import io.continua.schemas.command.HaltDecoder;
import io.continua.schemas.command.ReopenDecoder;
import io.continua.schemas.command.SetControlPriceDecoder;
import io.continua.schemas.event.ResultDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.event.WindowClosedDecoder;
import io.continua.schemas.event.WindowOpenedDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import io.continua.schemas.feed.BookUpdateDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.agrona.collections.Int2ObjectHashMap;

/** The numbered stream. Trades and states go out at once; books and capacities are conflated, a contract at a time. */
final class LiveFeed {
    private static final Comparator<ShownContract> BY_ID = Comparator.comparingInt(contract -> contract.id);

    private final FeedStream stream;
    private final int depth;
    private final FeedWriter writer = new FeedWriter();
    private final BookReplica replica = new BookReplica(this::changed);
    private final ZoneView view = replica.newView();
    private final LevelChanges changes = new LevelChanges();
    private final Int2ObjectHashMap<ShownContract> contracts = new Int2ObjectHashMap<>();

    /** The same, by id. Members of a cluster must go through them in the same order, whatever their past. */
    private final List<ShownContract> inOrder = new ArrayList<>();

    private final Queue<ShownContract> waiting = new ArrayDeque<>();
    private final List<String> zoneCodes = new ArrayList<>();
    private final Set<MarketId> halted = EnumSet.noneOf(MarketId.class);
    private final TradeDecoder trade = new TradeDecoder();
    private final BookUpdateDecoder update = new BookUpdateDecoder();
    private final MessageCursor sent = new MessageCursor();
    private long number;

    LiveFeed(FeedStream stream, int depth, long number) {
        this.number = number;
        this.stream = stream;
        this.depth = depth;
    }

    long number() {
        return number;
    }

    Grid grid() {
        return replica.grid();
    }

    /** By zone id, from 1. */
    List<String> zoneCodes() {
        return zoneCodes;
    }

    Collection<ShownContract> contracts() {
        return inOrder;
    }

    boolean isHalted(ShownContract contract) {
        return halted.contains(Contracts.market(contract.id));
    }

    void lookAhead(MessageCursor events) {
        replica.lookAhead(events);
    }

    void onEvent(MessageCursor event) {
        replica.apply(event);
        switch (event.templateId()) {
            case TradeDecoder.TEMPLATE_ID -> stream.send(writer.trade(++number, event.as(trade)));
            case ResultDecoder.TEMPLATE_ID -> stream.send(writer.result(++number, event.as(new ResultDecoder())));
            case ZoneAddedDecoder.TEMPLATE_ID -> addZone(event.as(new ZoneAddedDecoder()));
            case WindowOpenedDecoder.TEMPLATE_ID -> open(new ShownContract(event.as(new WindowOpenedDecoder())));
            case WindowClosedDecoder.TEMPLATE_ID ->
                close(event.as(new WindowClosedDecoder()).contract());
            case SetControlPriceDecoder.TEMPLATE_ID -> setControlPrice(event.as(new SetControlPriceDecoder()));
            case HaltDecoder.TEMPLATE_ID ->
                setHalted(event.as(new HaltDecoder()).market(), true);
            case ReopenDecoder.TEMPLATE_ID ->
                setHalted(event.as(new ReopenDecoder()).market(), false);
            default -> {}
        }
    }

    void heartbeat(long time) {
        stream.send(writer.heartbeat(number, time));
    }

    /** Publishes the changes to the contract that has waited longest. Returns false if none has changed. */
    boolean publishNext(long time) {
        ShownContract contract = waiting.poll();
        if (contract == null) {
            return false;
        }
        contract.waiting = false;
        if (!contract.closed) {
            publish(contract, time, false);
        }
        return true;
    }

    boolean hasChanges() {
        return !waiting.isEmpty();
    }

    /** Publishes every change. What it says depends only on the market, and on what it has said before. */
    void publishAll(long time) {
        waiting.clear();
        for (int i = 0; i < inOrder.size(); i++) {
            ShownContract contract = inOrder.get(i);
            if (contract.waiting) {
                contract.waiting = false;
                publish(contract, time, false);
            }
        }
    }

    /** Says everything again, with the numbers after this one. From then on, nothing depends on what it said before. */
    void repeatAll(long lastNumber, long time) {
        number = lastNumber;
        waiting.clear();
        for (int zone = 1; zone <= zoneCodes.size(); zone++) {
            stream.send(writer.zoneName(++number, zone, zoneCodes.get(zone - 1)));
        }
        for (ShownContract contract : inOrder) {
            contract.waiting = false;
            contract.forgetWhatWasShown();
            publishState(contract);
            publish(contract, time, true);
        }
    }

    private void publish(ShownContract contract, long time, boolean evenIfEmpty) {
        for (int zone = contract.firstZone(); zone <= contract.lastZone(grid()); zone++) {
            publishBook(contract.book(zone), time, evenIfEmpty);
        }
        publishCapacities(contract);
    }

    private void publishBook(ZoneBook book, long time, boolean evenIfEmpty) {
        changes.clear();
        for (int index = 0; index < 2; index++) {
            Side side = Sides.of(index);
            replica.look(view, book.contract(), side, book.zone(), depth);
            changes.addDifference(side, book.side(side), view);
        }
        if (changes.size() > 0 || evenIfEmpty) {
            MessageBuffer message = writer.book(++number, book.number(), time, book, changes);
            stream.send(message);
            book.apply(sent.first(message).as(update));
        }
    }

    private void publishCapacities(ShownContract contract) {
        boolean different = false;
        for (int link = 0; contract.zoned && link < grid().linkCount(); link++) {
            if (link == contract.available.size()) {
                contract.available.addLong(-1);
                contract.flows.addLong(0);
            }
            long available = replica.available(contract.id, link);
            different |= contract.available.setLong(link, available) != available;
            long flow = replica.flow(contract.id, link);
            different |= contract.flows.setLong(link, flow) != flow;
        }
        if (different) {
            contract.capacitiesNumber = ++number;
            stream.send(writer.capacities(contract, grid()));
        }
    }

    private void changed(int id) {
        ShownContract contract = contracts.get(id);
        if (contract != null && !contract.waiting) {
            contract.waiting = true;
            waiting.add(contract);
        }
    }

    private void addZone(ZoneAddedDecoder added) {
        zoneCodes.add(added.code());
        stream.send(writer.zoneName(++number, added.zone(), added.code()));
    }

    private void open(ShownContract contract) {
        contracts.put(contract.id, contract);
        inOrder.add(-1 - Collections.binarySearch(inOrder, contract, BY_ID), contract);
        publishState(contract);
        changed(contract.id);
    }

    private void close(int id) {
        ShownContract contract = requireNonNull(contracts.remove(id), "a window closed that was not open");
        contract.closed = true;
        inOrder.remove(contract);
        publishState(contract);
    }

    private void setControlPrice(SetControlPriceDecoder command) {
        ShownContract contract = contracts.get(command.contract());
        if (contract != null) {
            contract.controlPrice = command.price();
            publishState(contract);
        }
    }

    private void setHalted(MarketId market, boolean isHalted) {
        if (isHalted ? halted.add(market) : halted.remove(market)) {
            inOrder.stream()
                    .filter(contract -> Contracts.market(contract.id) == market)
                    .forEach(this::publishState);
        }
    }

    private void publishState(ShownContract contract) {
        contract.stateNumber = ++number;
        stream.send(writer.state(contract, isHalted(contract)));
    }
}
