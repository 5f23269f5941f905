package io.continua.engine;

import io.continua.engine.grid.Grid;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.registry.Account;
import io.continua.engine.registry.Parameters;
import io.continua.engine.registry.Refusal;
import io.continua.engine.trading.Contract;
import io.continua.engine.trading.Market;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.AskAccountsDecoder;
import io.continua.schemas.command.AskBordersDecoder;
import io.continua.schemas.command.AskContractsDecoder;
import io.continua.schemas.command.AskOrdersDecoder;
import io.continua.schemas.command.AskParametersDecoder;
import io.continua.schemas.command.AskPositionsDecoder;
import io.continua.schemas.command.AskStandingsDecoder;
import io.continua.schemas.command.AskTradesDecoder;
import io.continua.schemas.event.AccountAnswerEncoder;
import io.continua.schemas.event.BorderAnswerEncoder;
import io.continua.schemas.event.ContractAnswerEncoder;
import io.continua.schemas.event.OrderAnswerEncoder;
import io.continua.schemas.event.ParameterAnswerEncoder;
import io.continua.schemas.event.PositionAnswerEncoder;
import io.continua.schemas.event.StandingAnswerEncoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import java.util.stream.IntStream;

/** Answers the questions whose answer is a list, with an event for each entry. */
final class Lists {
    private final Markets markets;
    private final Venue venue;
    private final MessageBuffer events;

    Lists(Markets markets) {
        this.markets = markets;
        this.venue = markets.venue;
        this.events = venue.events();
    }

    void answer(MessageCursor question) {
        switch (question.templateId()) {
            case AskOrdersDecoder.TEMPLATE_ID -> orders(operator(question));
            case AskPositionsDecoder.TEMPLATE_ID -> positions(operator(question));
            case AskAccountsDecoder.TEMPLATE_ID -> accounts(operator(question));
            case AskContractsDecoder.TEMPLATE_ID ->
                contracts(markets.get(question.as(new AskContractsDecoder()).market()));
            case AskBordersDecoder.TEMPLATE_ID -> borders(venue.grid());
            case AskParametersDecoder.TEMPLATE_ID ->
                Parameters.ALL.forEach(name -> events.append(new ParameterAnswerEncoder())
                        .name(name)
                        .value(venue.parameters().setting(name)));
            case AskStandingsDecoder.TEMPLATE_ID ->
                IntStream.rangeClosed(1, venue.registry().operators().count()).forEach(this::standing);
            case AskTradesDecoder.TEMPLATE_ID -> throw new Refusal(Reason.NEEDS_JOURNAL);
            default -> throw new Refusal(Reason.MALFORMED);
        }
    }

    private void orders(int operator) {
        OrderAnswerEncoder answer = new OrderAnswerEncoder();
        markets.desk.openOrders().forEachOf(operator, order -> events.append(answer)
                .contract(order.contract())
                .id(order.id())
                .account(order.account())
                .side(order.side())
                .price(order.price())
                .open(order.open())
                .shown(order.isParked() ? 0 : order.shown())
                .filled(order.filled())
                .hibernated(order.isParked() ? Flag.TRUE : Flag.FALSE)
                .until(order.until())
                .peak(order.peak())
                .peakDelta(order.peakDelta()));
    }

    private void positions(int operator) {
        for (Contract contract :
                markets.listing.matching(contract -> contract.positions().get(operator) != 0)) {
            events.append(new PositionAnswerEncoder())
                    .contract(contract.id())
                    .mw(contract.positions().get(operator));
        }
    }

    private void accounts(int operator) {
        for (Account account : venue.registry().accounts()) {
            if (account.operator() == operator) {
                events.append(new AccountAnswerEncoder())
                        .account(account.id())
                        .zone(account.zone())
                        .kind(account.kind())
                        .portfolio(account.portfolio());
            }
        }
        venue.pce().list(operator, events);
    }

    private void contracts(Market market) {
        for (Contract contract : markets.listing.trading(market)) {
            events.append(new ContractAnswerEncoder())
                    .contract(contract.id())
                    .phase((short) contract.window().phase())
                    .halted(market.isHalted() ? Flag.TRUE : Flag.FALSE)
                    .closesAt(contract.window().closesAt())
                    .deliveryStart(contract.deliveryStart())
                    .deliveryEnd(contract.deliveryEnd())
                    .mwhPerMw((long) contract.quarterHours() * Units.KW_PER_MW / 4)
                    .controlPrice(contract.controlPrice());
        }
    }

    private void standing(int operator) {

        int tail = StandingAnswerEncoder.MarketsEncoder.sbeHeaderSize()
                + Contracts.MARKETS.size() * StandingAnswerEncoder.MarketsEncoder.sbeBlockLength();
        StandingAnswerEncoder.MarketsEncoder entries = events.append(new StandingAnswerEncoder(), tail)
                .operatorId(operator)
                .suspended(venue.registry().isSuspended(operator) ? Flag.TRUE : Flag.FALSE)
                .marketsCount(Contracts.MARKETS.size());
        for (MarketId id : Contracts.MARKETS) {
            Market market = markets.get(id);
            entries.next()
                    .market(id)
                    .eur(Cash.toCents(market.exposure(operator)))
                    .coverEur(Cash.toCents(market.cover(operator)));
        }
    }

    private void borders(Grid grid) {
        for (int link = 0; link < grid.linkCount(); link++) {
            events.append(new BorderAnswerEncoder())
                    .from(grid.from(link))
                    .to(grid.to(link))
                    .mw(grid.standing(link));
        }
    }

    private int operator(MessageCursor question) {
        return venue.registry().operators().require(question.operator()).id();
    }
}
