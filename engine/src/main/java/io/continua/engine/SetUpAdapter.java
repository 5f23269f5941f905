package io.continua.engine;

import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Registry;
import io.continua.engine.xbid.XbidDays;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.command.AddOperatorDecoder;
import io.continua.schemas.command.AddUnitDecoder;
import io.continua.schemas.command.AddUserDecoder;
import io.continua.schemas.command.AddZoneDecoder;
import io.continua.schemas.command.AllotGuaranteeDecoder;
import io.continua.schemas.command.AuctionResultDecoder;
import io.continua.schemas.command.BookGuaranteeDecoder;
import io.continua.schemas.command.HaltDecoder;
import io.continua.schemas.command.ReinstateDecoder;
import io.continua.schemas.command.ReopenDecoder;
import io.continua.schemas.command.SetBorderDecoder;
import io.continua.schemas.command.SetCapacityDecoder;
import io.continua.schemas.command.SetMarginsDecoder;
import io.continua.schemas.command.SetParameterDecoder;
import io.continua.schemas.command.SettledDecoder;
import io.continua.schemas.command.SuspendDecoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;

/** Decodes the set-up commands. Each takes effect whole, or throws a {@link Refusal}. */
final class SetUpAdapter {
    private final Markets markets;
    private final Registry registry;
    private final XbidDays xbidDays;

    SetUpAdapter(Markets markets) {
        this.markets = markets;
        this.registry = markets.venue.registry();
        this.xbidDays = markets.xbid.days();
    }

    void apply(MessageCursor command) {
        switch (command.templateId()) {
            case AddZoneDecoder.TEMPLATE_ID ->
                markets.zoneAdded(
                        registry.addZone(command.as(new AddZoneDecoder()).code()));
            case AddOperatorDecoder.TEMPLATE_ID -> addOperator(command.as(new AddOperatorDecoder()));
            case AddUnitDecoder.TEMPLATE_ID -> addUnit(command.as(new AddUnitDecoder()));
            case AddUserDecoder.TEMPLATE_ID -> addUser(command.as(new AddUserDecoder()));
            default -> {
                change(command);
                command.copyTo(markets.venue.events());
            }
        }
    }

    private void change(MessageCursor command) {
        switch (command.templateId()) {
            case SetParameterDecoder.TEMPLATE_ID -> setParameter(command.as(new SetParameterDecoder()));
            case SetBorderDecoder.TEMPLATE_ID -> xbidDays.setBorder(command.as(new SetBorderDecoder()));
            case SetCapacityDecoder.TEMPLATE_ID -> xbidDays.setCapacity(command.as(new SetCapacityDecoder()));
            case SetMarginsDecoder.TEMPLATE_ID -> xbidDays.setMargins(command.as(new SetMarginsDecoder()));
            case AuctionResultDecoder.TEMPLATE_ID -> xbidDays.addAuctionResult(command.as(new AuctionResultDecoder()));
            case AllotGuaranteeDecoder.TEMPLATE_ID -> allot(command.as(new AllotGuaranteeDecoder()));
            case BookGuaranteeDecoder.TEMPLATE_ID ->
                markets.xbid.bookGuarantee(
                        operator(command.operator()),
                        command.as(new BookGuaranteeDecoder()).eur());
            case SettledDecoder.TEMPLATE_ID -> markPaid(command.as(new SettledDecoder()));
            case SuspendDecoder.TEMPLATE_ID -> suspend(command.operator());
            case ReinstateDecoder.TEMPLATE_ID -> registry.setSuspended(command.operator(), false);
            case HaltDecoder.TEMPLATE_ID ->
                markets.get(command.as(new HaltDecoder()).market()).setHalted(true);
            case ReopenDecoder.TEMPLATE_ID ->
                reopen(command.as(new ReopenDecoder()).market());
            default -> throw new Refusal(Reason.MALFORMED);
        }
    }

    private void addOperator(AddOperatorDecoder command) {
        markets.operatorAdded(
                registry.addOperator(command.code(), percent(command.vatBuy()), percent(command.vatSell())));
    }

    private void addUnit(AddUnitDecoder command) {
        xbidDays.unitAdded(registry.addUnit(
                command.code(), command.operatorId(), command.zone(), command.kind(), command.portfolio()));
    }

    private void addUser(AddUserDecoder command) {
        registry.addUser(command.code(), command.role(), command.operatorId());
    }

    private void setParameter(SetParameterDecoder command) {
        markets.setParameter(command.name(), command.value());
    }

    private void allot(AllotGuaranteeDecoder command) {
        markets.get(command.market()).allot(operator(command.operatorId()), command.eur());
    }

    private void markPaid(SettledDecoder command) {
        markets.get(command.market()).markPaid(operator(command.operatorId()), command.day());
    }

    private void suspend(int operator) {
        registry.setSuspended(operator, true);
        markets.desk.openOrders().cancelAllOf(operator, CancelReason.SUSPENDED);
    }

    private void reopen(MarketId market) {
        markets.get(market).setHalted(false);
        if (market == MarketId.XBID) {
            markets.xbid.reopened();
        }
    }

    private int operator(int id) {
        return registry.operators().require(id).id();
    }

    private static int percent(short value) {
        return value == AddOperatorDecoder.vatBuyNullValue() ? 0 : value;
    }
}
