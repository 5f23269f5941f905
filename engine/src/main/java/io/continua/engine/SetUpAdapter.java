package io.continua.engine;

import io.continua.engine.calendar.Holidays;
import io.continua.engine.calendar.Periods;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Registry;
import io.continua.engine.trading.OpenOrders;
import io.continua.engine.trading.Venue;
import io.continua.engine.xbid.XbidDays;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.AddOperatorDecoder;
import io.continua.schemas.command.AddUnitDecoder;
import io.continua.schemas.command.AddUserDecoder;
import io.continua.schemas.command.AddZoneDecoder;
import io.continua.schemas.command.AllotDecoder;
import io.continua.schemas.command.AllotGuaranteeDecoder;
import io.continua.schemas.command.AuctionResultDecoder;
import io.continua.schemas.command.BookGuaranteeDecoder;
import io.continua.schemas.command.BookMarginDecoder;
import io.continua.schemas.command.DeliverEarlyDecoder;
import io.continua.schemas.command.DisconnectedDecoder;
import io.continua.schemas.command.HaltDecoder;
import io.continua.schemas.command.ReinstateDecoder;
import io.continua.schemas.command.ReinstateOnPceDecoder;
import io.continua.schemas.command.ReopenDecoder;
import io.continua.schemas.command.RevokeKeyDecoder;
import io.continua.schemas.command.RotateKeyDecoder;
import io.continua.schemas.command.SetBorderDecoder;
import io.continua.schemas.command.SetCapacityDecoder;
import io.continua.schemas.command.SetControlPriceDecoder;
import io.continua.schemas.command.SetEnergyAccountDecoder;
import io.continua.schemas.command.SetHolidayDecoder;
import io.continua.schemas.command.SetInstrumentDecoder;
import io.continua.schemas.command.SetMarginsDecoder;
import io.continua.schemas.command.SetParameterDecoder;
import io.continua.schemas.command.SetPunDecoder;
import io.continua.schemas.command.SettledDecoder;
import io.continua.schemas.command.SuspendDecoder;
import io.continua.schemas.command.SuspendFromPceDecoder;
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

    SetUpAdapter(Markets markets) {
        this.markets = markets;
        this.venue = markets.venue;
        this.registry = venue.registry();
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
                changeOperator(registry.operators().require(command.operator()).id(), command);
            } else {
                changeMarket(command);
            }
        } catch (Refusal refusal) {
            venue.events().truncate(before);
            throw refusal;
        }
    }

    private void changeOperator(int operator, MessageCursor command) {
        switch (command.templateId()) {
            case AllotGuaranteeDecoder.TEMPLATE_ID -> allot(command.as(new AllotGuaranteeDecoder()));
            case AllotDecoder.TEMPLATE_ID -> allot(command.as(new AllotDecoder()));
            case SetInstrumentDecoder.TEMPLATE_ID -> markets.guarantees.lodge(command.as(new SetInstrumentDecoder()));
            case BookGuaranteeDecoder.TEMPLATE_ID ->
                markets.xbid.bookGuarantee(
                        operator, command.as(new BookGuaranteeDecoder()).eur());
            case SettledDecoder.TEMPLATE_ID -> markPaid(command.as(new SettledDecoder()));
            case SetEnergyAccountDecoder.TEMPLATE_ID ->
                venue.pce().setAccount(command.as(new SetEnergyAccountDecoder()));
            case BookMarginDecoder.TEMPLATE_ID -> bookMargin(command.as(new BookMarginDecoder()));
            case DeliverEarlyDecoder.TEMPLATE_ID ->
                deliverEarly(operator, command.as(new DeliverEarlyDecoder()).month());
            case SuspendDecoder.TEMPLATE_ID -> suspend(operator);
            case ReinstateDecoder.TEMPLATE_ID -> registry.setSuspended(operator, false);
            case SuspendFromPceDecoder.TEMPLATE_ID -> suspendFromPce(operator);
            case ReinstateOnPceDecoder.TEMPLATE_ID -> venue.pce().setSuspended(operator, false);
            default -> throw new Refusal(Reason.MALFORMED);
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
            case SetPunDecoder.TEMPLATE_ID -> setPun(command.as(new SetPunDecoder()));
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

    private void setPun(SetPunDecoder command) {
        Periods range = venue.pun().range(command.day(), command.first(), command.last());
        markets.mpeg.checkPun(command.day(), command.price());
        venue.pun().set(command.day(), range, command.price());
        markets.mpeg.punLoaded(command.day());
        markets.mte.punLoaded();
    }

    private void allot(AllotGuaranteeDecoder command) {
        markets.guarantees.allot(command.operatorId(), markets.get(command.market()), command.eur(), true);
    }

    private void allot(AllotDecoder command) {
        markets.guarantees.allot(command.operatorId(), markets.get(command.market()), command.eur(), false);
    }

    private void bookMargin(BookMarginDecoder command) {
        markets.mpeg.bookMargin(command.operatorId(), command.day(), command.up(), command.down());
    }

    private void deliverEarly(int operator, int month) {
        Refusal.unless(Units.isMonth(month), Reason.NO_SUCH_CONTRACT);
        markets.mte.deliverEarly(operator, Units.month(month));
    }

    private void markPaid(SettledDecoder command) {
        markets.get(command.market()).markPaid(command.operatorId(), command.day());
    }

    private void suspend(int operator) {
        registry.setSuspended(operator, true);
        markets.desk.openOrders().cancelAll(operator, order -> true, CancelReason.SUSPENDED);
    }

    private void suspendFromPce(int operator) {
        venue.pce().setSuspended(operator, true);
        markets.desk
                .openOrders()
                .cancelAll(
                        operator, order -> Contracts.market(order.contract()) != MarketId.XBID, CancelReason.SUSPENDED);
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
