package io.continua.engine.replica;

import static java.util.Objects.requireNonNull;

import io.continua.engine.book.Order;
import io.continua.engine.book.OrderBook;
import io.continua.engine.book.OrderIndex;
import io.continua.engine.book.OrderPool;
import io.continua.engine.book.Prefetcher;
import io.continua.engine.book.ZoneView;
import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Periods;
import io.continua.engine.grid.Corridor;
import io.continua.engine.grid.Grid;
import io.continua.engine.grid.GridDay;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.SetBorderDecoder;
import io.continua.schemas.command.SetCapacityDecoder;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.FlowDecoder;
import io.continua.schemas.event.HibernatedDecoder;
import io.continua.schemas.event.ModifiedDecoder;
import io.continua.schemas.event.SliceDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.event.WindowClosedDecoder;
import io.continua.schemas.event.WindowOpenedDecoder;
import io.continua.schemas.event.WokenDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import io.continua.schemas.snapshot.SavedDayDecoder;
import io.continua.schemas.snapshot.SavedFlowDecoder;
import io.continua.schemas.snapshot.SavedOrderDecoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.TimeInForce;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Follows the engine's events, on any one thread, and shows each zone's book with the engine's own routing code. It
 * starts from what {@code Engine.save} gives, or from the first event.
 */
public final class BookReplica {
    private final OrderPool pool = new OrderPool();
    private final OrderIndex index = new OrderIndex();
    private final Prefetcher prefetcher =
            new Prefetcher(index, order -> listed(order.contract()).book());
    private final Grid grid = new Grid();
    private final Corridor noZones = new Corridor(grid);
    private final NavigableMap<Integer, GridDay> days = new TreeMap<>();
    private final Int2ObjectHashMap<Listed> contracts = new Int2ObjectHashMap<>();
    private final IntConsumer onChange;
    private final AcceptedDecoder accepted = new AcceptedDecoder();
    private final ModifiedDecoder modified = new ModifiedDecoder();
    private final CancelledDecoder cancelled = new CancelledDecoder();
    private final HibernatedDecoder hibernated = new HibernatedDecoder();
    private final WokenDecoder woken = new WokenDecoder();
    private final SliceDecoder slice = new SliceDecoder();
    private final TradeDecoder trade = new TradeDecoder();
    private final FlowDecoder flow = new FlowDecoder();
    private long lastPriority;
    private int savedDay;

    private record Listed(
            OrderBook book, Corridor corridor, @Nullable GridDay day) {}

    /** @param onChange told the id of each contract whose books or available capacity may have changed */
    public BookReplica(IntConsumer onChange) {
        this.onChange = onChange;
    }

    public Grid grid() {
        return grid;
    }

    /** A view to pass to {@link #look}. */
    public ZoneView newView() {
        return new ZoneView(grid);
    }

    /** Works out one side of a zone's book. It is right between commands, not in the middle of one's events. */
    public void look(ZoneView view, int contract, Side side, int zone, int depth) {
        Listed listed = contracts.get(contract);
        if (listed == null) {
            view.clear();
        } else {
            view.look(listed.book(), listed.corridor(), side, zone, depth);
        }
    }

    /** What an XBID contract that is trading can still send over a link. */
    public long available(int contract, int link) {
        return listed(contract).corridor().available(link);
    }

    /** What trades send over a link, net, while an XBID contract that is trading delivers. */
    public long flow(int contract, int link) {
        return requireNonNull(listed(contract).day()).flow(link, contract);
    }

    /** Loads what a batch of the events that the cursor has yet to reach will need. It moves the cursor. */
    public void lookAhead(MessageCursor events) {
        for (int i = 0; i < Prefetcher.BATCH && prefetcher.isWorthwhile() && events.next(); i++) {
            switch (events.templateId()) {
                case AcceptedDecoder.TEMPLATE_ID ->
                    prefetcher.add(events.operator(), events.as(accepted).id());
                case ModifiedDecoder.TEMPLATE_ID ->
                    prefetcher.add(events.operator(), events.as(modified).id());
                case CancelledDecoder.TEMPLATE_ID ->
                    prefetcher.add(events.operator(), events.as(cancelled).id());
                case TradeDecoder.TEMPLATE_ID -> {
                    boolean buyerRests = events.as(trade).aggressor() == Side.SELL;
                    prefetcher.add(
                            buyerRests ? trade.buyer() : trade.seller(), buyerRests ? trade.buyId() : trade.sellId());
                }
                default -> {}
            }
        }
        prefetcher.fetch(0);
    }

    public void apply(MessageCursor event) {
        switch (event.templateId()) {
            case AcceptedDecoder.TEMPLATE_ID -> accept(event.as(accepted));
            case ModifiedDecoder.TEMPLATE_ID -> modify(event.as(modified));
            case CancelledDecoder.TEMPLATE_ID ->
                remove(index.find(event.operator(), event.as(cancelled).id()));
            case HibernatedDecoder.TEMPLATE_ID ->
                setParked(resting(event.operator(), event.as(hibernated).id()), true);
            case WokenDecoder.TEMPLATE_ID ->
                setParked(resting(event.operator(), event.as(woken).id()), false);
            case SliceDecoder.TEMPLATE_ID -> show(event.as(slice));
            case TradeDecoder.TEMPLATE_ID -> fill(event.as(trade));
            case FlowDecoder.TEMPLATE_ID -> carry(event.as(flow));
            default -> applyRare(event);
        }
    }

    private void applyRare(MessageCursor event) {
        switch (event.templateId()) {
            case ZoneAddedDecoder.TEMPLATE_ID -> {
                grid.addZone(event.as(new ZoneAddedDecoder()).code());
                gridChanged();
            }
            case SetBorderDecoder.TEMPLATE_ID -> {
                SetBorderDecoder border = event.as(new SetBorderDecoder());
                grid.setStanding(border.from(), border.to(), border.mw());
                gridChanged();
            }
            case SetCapacityDecoder.TEMPLATE_ID -> setCapacity(event.as(new SetCapacityDecoder()));
            case WindowOpenedDecoder.TEMPLATE_ID ->
                open(event.as(new WindowOpenedDecoder()).contract());
            case WindowClosedDecoder.TEMPLATE_ID -> close(event.as(new WindowClosedDecoder()));
            case SavedDayDecoder.TEMPLATE_ID ->
                savedDay = event.as(new SavedDayDecoder()).day();
            case SavedFlowDecoder.TEMPLATE_ID -> day(savedDay).restore(event.as(new SavedFlowDecoder()));
            case SavedOrderDecoder.TEMPLATE_ID -> restore(event.as(new SavedOrderDecoder()));
            default -> {}
        }
    }

    /** An order that cannot rest never shows, so it is not kept. */
    private void accept(AcceptedDecoder event) {
        if (event.tif() == TimeInForce.NULL_VAL && event.price() != Units.NO_PRICE) {
            Order order = pool.take(event.operatorId(), event.id(), event.contract(), event.account(), event.sideRaw());
            order.setZone(event.zone());
            order.restate(event.qty(), event.price());
            index.add(order);
            requeue(order);
        }
    }

    private void restore(SavedOrderDecoder saved) {
        open(saved.contract());
        Order order = pool.take(saved.operatorId(), saved.id(), saved.contract(), saved.account(), saved.sideRaw());
        order.setZone(saved.zone());
        order.restate(saved.open(), saved.price());
        order.show(saved.shown(), saved.price());
        index.add(order);
        requeue(order);
        if (saved.parked() == Flag.TRUE) {
            setParked(order, true);
        }
    }

    private void modify(ModifiedDecoder event) {
        Order order = resting(event.operatorId(), event.id());
        order.restate(event.open(), event.price());
        requeue(order);
    }

    private void show(SliceDecoder event) {
        Order order = resting(event.operatorId(), event.id());
        order.show(event.qty(), event.price());
        requeue(order);
    }

    private void setParked(Order order, boolean parked) {
        listed(order.contract()).book().setParked(order, parked);
        requeue(order);
    }

    private void fill(TradeDecoder event) {
        if (event.otc() == Flag.TRUE) {
            return;
        }
        fill(index.find(event.buyer(), event.buyId()), event.qty());
        fill(index.find(event.seller(), event.sellId()), event.qty());
    }

    private void fill(@Nullable Order order, int quantity) {
        if (order != null) {
            order.fill(quantity);
            onChange.accept(order.contract());
            if (order.open() == 0) {
                remove(order);
            }
        }
    }

    private void remove(@Nullable Order order) {
        if (order != null) {
            listed(order.contract()).book().remove(order);
            onChange.accept(order.contract());
            index.remove(order);
            pool.giveBack(order);
        }
    }

    private void requeue(Order order) {
        listed(order.contract()).book().place(order, ++lastPriority);
        onChange.accept(order.contract());
    }

    private void carry(FlowDecoder event) {
        int contract = event.contract();
        int first = Contracts.firstPeriod(contract);
        int last = Contracts.lastPeriod(contract);
        requireNonNull(listed(contract).day()).carry(first, last, grid.link(event.from(), event.to()), event.mw());
        periodsChanged(Contracts.day(contract), first, last);
    }

    private void setCapacity(SetCapacityDecoder command) {
        Periods range =
                new DeliveryDay(command.day(), 0, DeliveryDay.MAX_PERIODS).range(command.first(), command.last());
        day(command.day()).setCapacity(grid.link(command.from(), command.to()), range, command.mw());
        periodsChanged(command.day(), range.first(), range.last());
    }

    private void periodsChanged(int day, int first, int last) {
        for (int period = first; period <= last; period++) {
            onChange.accept(Contracts.quarterHour(day, period));
            onChange.accept(Contracts.hour(day, (period + 3) / 4));
        }
    }

    private void gridChanged() {
        days.values().forEach(GridDay::refresh);
        contracts.keySet().forEach(onChange::accept);
    }

    private void open(int contract) {
        if (!contracts.containsKey(contract)) {
            GridDay day = Contracts.market(contract) == MarketId.XBID ? day(Contracts.day(contract)) : null;
            contracts.put(contract, new Listed(new OrderBook(), day == null ? noZones : day.corridor(contract), day));
        }
    }

    private void close(WindowClosedDecoder event) {
        if (listed(event.contract()).book().isEmpty()) {
            contracts.remove(event.contract());
        }
        // A day is over everywhere once the next one has ended in UTC.
        days.headMap((int) (event.time() / Units.NS_PER_DAY) - 1).clear();
    }

    /** Every day is given 100 quarter-hours here: those that it lacks have no contract, so they never show. */
    private GridDay day(int day) {
        return days.computeIfAbsent(day, none -> new GridDay(grid, day, DeliveryDay.MAX_PERIODS, contract -> {}));
    }

    private Order resting(int operator, long id) {
        return requireNonNull(index.find(operator, id), "an event names an order that is not in the book");
    }

    private Listed listed(int contract) {
        return requireNonNull(contracts.get(contract), "an event names a contract that has no book");
    }
}
