package io.continua.engine;

import io.continua.engine.calendar.Holidays;
import io.continua.engine.registry.BankDetails;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Registry;
import io.continua.engine.trading.OpenOrders;
import io.continua.engine.trading.Venue;
import io.continua.engine.xbid.XbidDays;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.AddOperatorDecoder;
import io.continua.schemas.command.AddToFundDecoder;
import io.continua.schemas.command.AddUnitDecoder;
import io.continua.schemas.command.AddUserDecoder;
import io.continua.schemas.command.AddZoneDecoder;
import io.continua.schemas.command.AuctionResultDecoder;
import io.continua.schemas.command.ComputePunDecoder;
import io.continua.schemas.command.DisconnectedDecoder;
import io.continua.schemas.command.HaltDecoder;
import io.continua.schemas.command.HaltNominationsDecoder;
import io.continua.schemas.command.ReopenDecoder;
import io.continua.schemas.command.ReopenNominationsDecoder;
import io.continua.schemas.command.RevokeKeyDecoder;
import io.continua.schemas.command.RotateKeyDecoder;
import io.continua.schemas.command.SetBorderDecoder;
import io.continua.schemas.command.SetCapacityDecoder;
import io.continua.schemas.command.SetControlPriceDecoder;
import io.continua.schemas.command.SetDispatchDecoder;
import io.continua.schemas.command.SetExchangeBillingDecoder;
import io.continua.schemas.command.SetFeasibilityDecoder;
import io.continua.schemas.command.SetHolidayDecoder;
import io.continua.schemas.command.SetMarginsDecoder;
import io.continua.schemas.command.SetNominationMarginsDecoder;
import io.continua.schemas.command.SetParameterDecoder;
import io.continua.schemas.command.SetPunDecoder;
import io.continua.schemas.command.SetZonalPriceDecoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;

/** Decodes the set-up commands. Each takes effect whole, or throws a {@link Refusal}. */
final class SetUpAdapter {
    private final Markets markets;
    private final Venue venue;
    private final Registry registry;
    private final XbidDays xbidDays;
    private final OperatorAdapter operators;

    SetUpAdapter(Markets markets) {
        this.markets = markets;
        this.venue = markets.venue;
        this.registry = venue.registry();
        this.xbidDays = markets.xbid.days();
        this.operators = new OperatorAdapter(markets);
    }

    void apply(MessageCursor command) {
        switch (command.templateId()) {
            case AddZoneDecoder.TEMPLATE_ID ->
                markets.zoneAdded(
                        registry.addZone(command.as(new AddZoneDecoder()).code()));
            case AddOperatorDecoder.TEMPLATE_ID -> addOperator(command.as(new AddOperatorDecoder()));
            case AddUnitDecoder.TEMPLATE_ID -> addUnit(command.as(new AddUnitDecoder()));
            case AddUserDecoder.TEMPLATE_ID -> addUser(command.as(new AddUserDecoder()));
            case RotateKeyDecoder.TEMPLATE_ID ->
                registry.keys().rotate(command.as(new RotateKeyDecoder()).user(), venue.events());
            case RevokeKeyDecoder.TEMPLATE_ID ->
                registry.keys().revoke(command.as(new RevokeKeyDecoder()).user(), venue.events());
            default -> change(command);
        }
    }

    /** The command is repeated first, so that readers of the events see it before whatever it causes. */
    private void change(MessageCursor command) {
        int before = venue.events().length();
        command.copyTo(venue.events());
        try {
            if (Templates.startsWithOperator(command.templateId())) {
                operators.apply(command);
            } else {
                changeMarket(command);
            }
        } catch (Refusal refusal) {
            venue.events().truncate(before);
            throw refusal;
        }
    }

    private void changeMarket(MessageCursor command) {
        switch (command.templateId()) {
            case SetParameterDecoder.TEMPLATE_ID -> setParameter(command.as(new SetParameterDecoder()));
            case SetHolidayDecoder.TEMPLATE_ID -> setHoliday(command.as(new SetHolidayDecoder()));
            case SetBorderDecoder.TEMPLATE_ID -> xbidDays.setBorder(command.as(new SetBorderDecoder()));
            case SetCapacityDecoder.TEMPLATE_ID -> xbidDays.setCapacity(command.as(new SetCapacityDecoder()));
            case SetMarginsDecoder.TEMPLATE_ID -> xbidDays.setMargins(command.as(new SetMarginsDecoder()));
            case AuctionResultDecoder.TEMPLATE_ID -> xbidDays.addAuctionResult(command.as(new AuctionResultDecoder()));
            case SetControlPriceDecoder.TEMPLATE_ID -> setControlPrice(command.as(new SetControlPriceDecoder()));
            case SetPunDecoder.TEMPLATE_ID -> markets.prices.set(command.as(new SetPunDecoder()));
            case SetZonalPriceDecoder.TEMPLATE_ID -> markets.prices.set(command.as(new SetZonalPriceDecoder()));
            case ComputePunDecoder.TEMPLATE_ID -> markets.prices.compute(command.as(new ComputePunDecoder()));
            case SetDispatchDecoder.TEMPLATE_ID ->
                markets.nominations.setDispatch(command.as(new SetDispatchDecoder()));
            case SetNominationMarginsDecoder.TEMPLATE_ID ->
                markets.nominations.setMargins(command.as(new SetNominationMarginsDecoder()));
            case SetFeasibilityDecoder.TEMPLATE_ID ->
                markets.nominations.setFeasibility(command.as(new SetFeasibilityDecoder()));
            case HaltNominationsDecoder.TEMPLATE_ID -> markets.nominations.setHalted(true);
            case ReopenNominationsDecoder.TEMPLATE_ID -> markets.nominations.setHalted(false);
            case AddToFundDecoder.TEMPLATE_ID ->
                venue.backstop().addToFund(command.as(new AddToFundDecoder()).eur());
            case SetExchangeBillingDecoder.TEMPLATE_ID -> check(command.as(new SetExchangeBillingDecoder()));
            case DisconnectedDecoder.TEMPLATE_ID ->
                disconnected(command.as(new DisconnectedDecoder()).user());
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

    private void setHoliday(SetHolidayDecoder command) {
        venue.clock().checkDay(command.day(), venue.clock().today());
        Refusal.unless(command.closed() == Flag.TRUE || Holidays.isWeekday(command.day()), Reason.BAD_PARAMETER);
        venue.holidays().set(command);
        markets.refresh();
    }

    private void setControlPrice(SetControlPriceDecoder command) {
        markets.ofKnown(command.contract()).setControlPrice(command.contract(), command.price());
    }

    private static void check(SetExchangeBillingDecoder billing) {
        BankDetails.check(billing.iban(), billing.bic());
    }

    private void disconnected(int user) {
        OpenOrders orders = markets.desk.openOrders();
        if (user == Units.NO_ID) {
            registry.operators()
                    .forEach(operator -> orders.cancelAll(
                            operator.id(), order -> order.tiedTo() != Units.NO_ID, CancelReason.DISCONNECTED));
        } else {
            orders.cancelAll(
                    registry.users().require(user).operator(),
                    order -> order.tiedTo() == user,
                    CancelReason.DISCONNECTED);
        }
    }

    private void reopen(MarketId market) {
        markets.get(market).setHalted(false);
        if (market == MarketId.XBID) {
            markets.xbid.reopened();
        }
    }

    private static int percent(short value) {
        return value == AddOperatorDecoder.vatBuyNullValue() ? 0 : value;
    }
}
