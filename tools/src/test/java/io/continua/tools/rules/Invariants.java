package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.engine.Engine;
import io.continua.engine.book.ZoneView;
import io.continua.engine.replica.BookReplica;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.AskBookEncoder;
import io.continua.schemas.command.AskExposureEncoder;
import io.continua.schemas.command.AskResidualEncoder;
import io.continua.schemas.command.HaltDecoder;
import io.continua.schemas.command.ReopenDecoder;
import io.continua.schemas.command.TickEncoder;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.BookAnswerDecoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.ExposureAnswerDecoder;
import io.continua.schemas.event.ModifiedDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.event.ResidualAnswerDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.snapshot.SavedOrderDecoder;
import io.continua.schemas.snapshot.SavedPositionDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Stands in front of an engine, and checks after each command what must always hold. */
final class Invariants {
    private static final int ALL_LEVELS = Integer.MAX_VALUE;

    private final Engine engine;
    private final BookReplica replica = new BookReplica(contract -> {});
    private final ZoneView view = replica.newView();
    private final MessageBuffer question = new MessageBuffer(256);
    private final Map<List<Long>, Long> openByEvents = new HashMap<>();
    private final Set<Integer> touched = new TreeSet<>();
    private final Map<Integer, Integer> portfolios = new HashMap<>();
    private final DeliveryLedger deliveries = new DeliveryLedger();
    private boolean xbidHalted;
    private int trades;

    Invariants(Engine engine) {
        this.engine = engine;
    }

    int trades() {
        return trades;
    }

    MessageBuffer apply(long time, MessageCursor command) {
        MessageBuffer all = new MessageBuffer(4096);
        question.clear().append(new TickEncoder());
        take(engine.apply(time, new MessageCursor().first(question)), all);
        String before = engine.stateHash();
        MessageBuffer events = new MessageBuffer(4096);
        MessageBuffer given = engine.apply(time, command);
        events.appendFramed(given.bytes(), 0, given.length());
        take(events, all);

        if (changesNothing(command, events)) {
            assertThat(engine.stateHash())
                    .as("a refusal, a killed order or a question leaves no trace")
                    .isEqualTo(before);
        }
        for (MessageCursor event = new MessageCursor().over(events); event.next(); ) {
            if (event.templateId() == AcceptedDecoder.TEMPLATE_ID) {
                checkWithinMargins(event.as(new AcceptedDecoder()));
            }
        }
        checkState();
        deliveries.check(time);
        touched.forEach(this::checkBooks);
        return all;
    }

    private static boolean changesNothing(MessageCursor command, MessageBuffer events) {
        List<Integer> templates = new ArrayList<>();
        for (MessageCursor event = new MessageCursor().over(events); event.next(); ) {
            templates.add(event.templateId());
        }
        boolean killed = templates.equals(List.of(AcceptedDecoder.TEMPLATE_ID, CancelledDecoder.TEMPLATE_ID));
        return killed || templates.contains(RejectedDecoder.TEMPLATE_ID) || Templates.isQuestion(command.templateId());
    }

    private void take(MessageBuffer events, MessageBuffer all) {
        all.appendFramed(events.bytes(), 0, events.length());
        for (MessageCursor event = new MessageCursor().over(events); event.next(); ) {
            replica.apply(event);
            note(event);
            deliveries.note(event);
        }
    }

    private void note(MessageCursor event) {
        switch (event.templateId()) {
            case AcceptedDecoder.TEMPLATE_ID -> {
                AcceptedDecoder accepted = event.as(new AcceptedDecoder());
                changeOpen(accepted.operatorId(), accepted.id(), accepted.qty());
                touched.add(accepted.contract());
            }
            case ModifiedDecoder.TEMPLATE_ID -> {
                ModifiedDecoder modified = event.as(new ModifiedDecoder());
                openByEvents.put(List.of((long) modified.operatorId(), modified.id()), (long) modified.open());
            }
            case CancelledDecoder.TEMPLATE_ID -> {
                CancelledDecoder cancelled = event.as(new CancelledDecoder());
                changeOpen(cancelled.operatorId(), cancelled.id(), -cancelled.qty());
            }
            case TradeDecoder.TEMPLATE_ID -> {
                TradeDecoder trade = event.as(new TradeDecoder());
                assertThat(trade.qty()).isPositive();
                changeOpen(trade.buyer(), trade.buyId(), -trade.qty());
                changeOpen(trade.seller(), trade.sellId(), -trade.qty());
                trades++;
            }
            case AccountAddedDecoder.TEMPLATE_ID -> {
                AccountAddedDecoder added = event.as(new AccountAddedDecoder());
                portfolios.put(added.account(), added.portfolio());
            }
            case HaltDecoder.TEMPLATE_ID ->
                xbidHalted |= event.as(new HaltDecoder()).market() == MarketId.XBID;
            case ReopenDecoder.TEMPLATE_ID ->
                xbidHalted &= event.as(new ReopenDecoder()).market() != MarketId.XBID;
            default -> {}
        }
    }

    private void changeOpen(int operator, long id, long change) {
        openByEvents.merge(List.of((long) operator, id), change, (open, more) -> open + more == 0 ? null : open + more);
    }

    /** Quantity is conserved: what came in, less what traded or was cancelled, is what rests. Positions sum to zero. */
    private void checkState() {
        Map<List<Long>, Long> open = new HashMap<>();
        Map<Integer, Long> netPositions = new HashMap<>();
        engine.forEachSaved(saved -> {
            if (saved.templateId() == SavedOrderDecoder.TEMPLATE_ID) {
                SavedOrderDecoder order = saved.as(new SavedOrderDecoder());
                open.put(List.of((long) order.operatorId(), order.id()), (long) order.open());
            } else if (saved.templateId() == SavedPositionDecoder.TEMPLATE_ID) {
                SavedPositionDecoder position = saved.as(new SavedPositionDecoder());
                netPositions.merge(position.contract(), position.mw(), Long::sum);
            }
        });
        assertThat(open).isEqualTo(openByEvents);
        assertThat(netPositions.values()).allMatch(net -> net == 0);
    }

    /** An order that was let in leaves no negative room on its side, and no exposure beyond its cover. */
    private void checkWithinMargins(AcceptedDecoder order) {
        int contract = order.contract();
        if (Contracts.market(contract) != MarketId.XBID) {
            return;
        }
        question.clear()
                .append(new AskExposureEncoder())
                .operatorId(order.operatorId())
                .market(MarketId.XBID);
        ExposureAnswerDecoder exposure = answer().as(new ExposureAnswerDecoder());
        assertThat(exposure.eur()).isLessThanOrEqualTo(exposure.coverEur());
        for (int account : List.of(order.account(), portfolios.get(order.account()))) {
            for (int period = Contracts.firstPeriod(contract);
                    account != Units.NO_ID && period <= Contracts.lastPeriod(contract);
                    period++) {
                question.clear()
                        .append(new AskResidualEncoder())
                        .account(account)
                        .day(Contracts.day(contract))
                        .period((short) period);
                ResidualAnswerDecoder room = answer().as(new ResidualAnswerDecoder());
                assertThat(order.side() == Side.SELL ? room.up() : room.down()).isNotNegative();
            }
        }
    }

    /** The feed's copy of each book is the engine's, and no zone's own orders can reach one that they cross. */
    private void checkBooks(int contract) {
        boolean zoned = Contracts.market(contract) == MarketId.XBID;
        for (int zone = zoned ? 1 : 0; zone < (zoned ? replica.grid().zoneLimit() : 1); zone++) {
            question.clear()
                    .append(new AskBookEncoder())
                    .contract(contract)
                    .zone(zone)
                    .depth(ALL_LEVELS);
            MessageCursor answer = answer();
            if (answer.templateId() != BookAnswerDecoder.TEMPLATE_ID) {
                return;
            }
            BookAnswerDecoder book = answer.as(new BookAnswerDecoder());
            List<List<Long>> bids = new ArrayList<>();
            List<List<Long>> asks = new ArrayList<>();
            book.bids().forEach(level -> bids.add(List.of((long) level.price(), level.qty())));
            book.asks().forEach(level -> asks.add(List.of((long) level.price(), level.qty())));
            assertThat(replicaLevels(contract, Side.BUY, zone)).isEqualTo(bids);
            assertThat(replicaLevels(contract, Side.SELL, zone)).isEqualTo(asks);
            // A bid that this zone can sell to, and an ask that can reach this zone, can reach each other.
            if (zoned && !xbidHalted && !bids.isEmpty() && !asks.isEmpty()) {
                assertThat(bids.get(0).get(0)).isLessThan(asks.get(0).get(0));
            }
        }
    }

    private List<List<Long>> replicaLevels(int contract, Side side, int zone) {
        replica.look(view, contract, side, zone, ALL_LEVELS);
        return IntStream.range(0, view.levels())
                .mapToObj(level -> List.of((long) view.price(level), view.quantity(level)))
                .toList();
    }

    private MessageCursor answer() {
        return new MessageCursor().first(engine.apply(engine.time(), new MessageCursor().first(question)));
    }
}
