package io.continua.engine;

import io.continua.engine.book.ZoneView;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.margin.MarginLedger;
import io.continua.engine.registry.Account;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Registry;
import io.continua.engine.trading.Contract;
import io.continua.engine.trading.Market;
import io.continua.engine.xbid.XbidDay;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.AskAvailableDecoder;
import io.continua.schemas.command.AskBookDecoder;
import io.continua.schemas.command.AskBookedRoomDecoder;
import io.continua.schemas.command.AskExposureDecoder;
import io.continua.schemas.command.AskListedDecoder;
import io.continua.schemas.command.AskPositionDecoder;
import io.continua.schemas.command.AskProgrammesDecoder;
import io.continua.schemas.command.AskResidualDecoder;
import io.continua.schemas.command.AskRoomsDecoder;
import io.continua.schemas.event.AvailableAnswerEncoder;
import io.continua.schemas.event.BookAnswerEncoder;
import io.continua.schemas.event.BookedRoomAnswerEncoder;
import io.continua.schemas.event.ExposureAnswerEncoder;
import io.continua.schemas.event.ListedAnswerEncoder;
import io.continua.schemas.event.PositionAnswerEncoder;
import io.continua.schemas.event.ResidualAnswerEncoder;
import io.continua.schemas.event.RoomsAnswerEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the questions. None changes anything. */
final class Questions {
    private final Markets markets;
    private final Registry registry;
    private final MessageBuffer events;
    private final ZoneView bids;
    private final ZoneView asks;

    Questions(Markets markets) {
        this.markets = markets;
        this.registry = markets.venue.registry();
        this.events = markets.venue.events();
        this.bids = new ZoneView(markets.venue.grid());
        this.asks = new ZoneView(markets.venue.grid());
    }

    void answer(MessageCursor question) {
        switch (question.templateId()) {
            case AskBookDecoder.TEMPLATE_ID -> book(question.as(new AskBookDecoder()));
            case AskResidualDecoder.TEMPLATE_ID -> residual(question.as(new AskResidualDecoder()));
            case AskRoomsDecoder.TEMPLATE_ID -> rooms(question.as(new AskRoomsDecoder()));
            case AskAvailableDecoder.TEMPLATE_ID -> available(question.as(new AskAvailableDecoder()));
            case AskExposureDecoder.TEMPLATE_ID -> exposure(question.as(new AskExposureDecoder()));
            case AskPositionDecoder.TEMPLATE_ID -> position(question.as(new AskPositionDecoder()));
            case AskListedDecoder.TEMPLATE_ID -> listed(question.as(new AskListedDecoder()));
            case AskBookedRoomDecoder.TEMPLATE_ID -> bookedRoom(question.as(new AskBookedRoomDecoder()));
            case AskProgrammesDecoder.TEMPLATE_ID -> programmes(question.as(new AskProgrammesDecoder()));
            default -> new Lists(markets).answer(question);
        }
    }

    private void book(AskBookDecoder question) {
        Contract contract = contract(question.contract());
        boolean zoned = Contracts.market(question.contract()) == MarketId.XBID;
        int zone = zoned ? registry.zones().require(question.zone()).id() : Units.NO_ID;
        int depth = question.depth() == AskBookDecoder.depthNullValue() ? Integer.MAX_VALUE : question.depth();
        bids.clear();
        asks.clear();
        if (contract != null && contract.hasBook()) {
            bids.look(contract.book(), contract.corridor(), Side.BUY, zone, depth);
            asks.look(contract.book(), contract.corridor(), Side.SELL, zone, depth);
        }
        int tail = 2 * BookAnswerEncoder.BidsEncoder.sbeHeaderSize()
                + (bids.levels() + asks.levels()) * BookAnswerEncoder.BidsEncoder.sbeBlockLength();
        BookAnswerEncoder answer = events.append(new BookAnswerEncoder(), tail)
                .contract(question.contract())
                .zone(zone);
        BookAnswerEncoder.BidsEncoder bidLevels = answer.bidsCount(bids.levels());
        for (int level = 0; level < bids.levels(); level++) {
            bidLevels.next().price(bids.price(level)).qty(bids.quantity(level));
        }
        BookAnswerEncoder.AsksEncoder askLevels = answer.asksCount(asks.levels());
        for (int level = 0; level < asks.levels(); level++) {
            askLevels.next().price(asks.price(level)).qty(asks.quantity(level));
        }
    }

    private void residual(AskResidualDecoder question) {
        Account account = registry.accounts().require(question.account());
        MarginLedger margins = day(question.day(), question.period()).margins();
        events.append(new ResidualAnswerEncoder())
                .up(margins.room(account.id(), Side.SELL, question.period()))
                .down(margins.room(account.id(), Side.BUY, question.period()));
    }

    private void rooms(AskRoomsDecoder question) {
        int account = registry.accounts().require(question.account()).id();
        XbidDay day = markets.xbid.days().peek(question.day());
        int count = day.calendar().periods();
        int tail = RoomsAnswerEncoder.PeriodsEncoder.sbeHeaderSize()
                + count * RoomsAnswerEncoder.PeriodsEncoder.sbeBlockLength();
        RoomsAnswerEncoder.PeriodsEncoder periods =
                events.append(new RoomsAnswerEncoder(), tail).periodsCount(count);
        for (int period = 1; period <= count; period++) {
            periods.next()
                    .up(day.margins().room(account, Side.SELL, period))
                    .down(day.margins().room(account, Side.BUY, period));
        }
    }

    private void available(AskAvailableDecoder question) {
        int link = markets.xbid.days().requireLink(question.from(), question.to());
        long available = day(question.day(), question.period()).grid().available(link, question.period());
        events.append(new AvailableAnswerEncoder()).mw(available);
    }

    private void exposure(AskExposureDecoder question) {
        int operator = registry.operators().require(question.operatorId()).id();
        Market market = markets.get(question.market());
        events.append(new ExposureAnswerEncoder())
                .eur(Cash.toCents(market.exposure(operator)))
                .coverEur(Cash.toCents(market.cover(operator)));
    }

    private void position(AskPositionDecoder question) {
        int operator = registry.operators().require(question.operatorId()).id();
        Contract contract = contract(question.contract());
        events.append(new PositionAnswerEncoder())
                .contract(question.contract())
                .mw(contract == null ? 0 : contract.positions().get(operator));
    }

    private void bookedRoom(AskBookedRoomDecoder question) {
        int operator = registry.operators().require(question.operatorId()).id();
        int day = question.day();
        markets.venue.clock().checkDay(day, markets.venue.clock().firstBookedDay());
        events.append(new BookedRoomAnswerEncoder())
                .up(markets.mpeg.booked(operator, day, Side.SELL))
                .down(markets.mpeg.booked(operator, day, Side.BUY))
                .upLeft(markets.mpeg.left(operator, day, Side.SELL))
                .downLeft(markets.mpeg.left(operator, day, Side.BUY));
    }

    private void programmes(AskProgrammesDecoder question) {
        int operator = registry.operators().require(question.operatorId()).id();
        markets.nominations.answer(operator, day(question.day(), question.period()), question.period());
    }

    private void listed(AskListedDecoder question) {
        List<Contract> trading = markets.listing.trading(markets.get(question.market()));
        int tail = ListedAnswerEncoder.ContractsEncoder.sbeHeaderSize()
                + trading.size() * ListedAnswerEncoder.ContractsEncoder.sbeBlockLength();
        ListedAnswerEncoder.ContractsEncoder contracts =
                events.append(new ListedAnswerEncoder(), tail).contractsCount(trading.size());
        trading.forEach(contract -> contracts.next().contract(contract.id()));
    }

    /** Null for a contract that exists but has not been listed. */
    private @Nullable Contract contract(int id) {
        markets.ofKnown(id);
        return markets.listing.find(id);
    }

    private XbidDay day(int deliveryDay, int period) {
        XbidDay day = markets.xbid.days().peek(deliveryDay);
        Refusal.unless(period <= day.calendar().periods(), Reason.BAD_PERIOD);
        return day;
    }
}
