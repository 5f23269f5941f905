package io.continua.engine;

import io.continua.engine.calendar.Periods;
import io.continua.engine.registry.Registry;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.SetHolidayDecoder;
import io.continua.schemas.command.SetParameterDecoder;
import io.continua.schemas.command.SetPunDecoder;
import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.DelegatedDecoder;
import io.continua.schemas.event.KeyChangedDecoder;
import io.continua.schemas.event.OperatorAddedDecoder;
import io.continua.schemas.event.OperatorNamedDecoder;
import io.continua.schemas.event.OtcWaitingDecoder;
import io.continua.schemas.event.ProviderNamedDecoder;
import io.continua.schemas.event.UserAddedDecoder;
import io.continua.schemas.event.WindowOpenedDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import io.continua.schemas.snapshot.SavedClockDecoder;
import io.continua.schemas.snapshot.SavedContractDecoder;
import io.continua.schemas.snapshot.SavedDayAheadMarginsDecoder;
import io.continua.schemas.snapshot.SavedDayDecoder;
import io.continua.schemas.snapshot.SavedDebtDecoder;
import io.continua.schemas.snapshot.SavedDefaultDecoder;
import io.continua.schemas.snapshot.SavedDeliveredMonthDecoder;
import io.continua.schemas.snapshot.SavedDifferentialsDecoder;
import io.continua.schemas.snapshot.SavedFlowDecoder;
import io.continua.schemas.snapshot.SavedForwardsDecoder;
import io.continua.schemas.snapshot.SavedFundDecoder;
import io.continua.schemas.snapshot.SavedGuaranteeDecoder;
import io.continua.schemas.snapshot.SavedLodgerDecoder;
import io.continua.schemas.snapshot.SavedMarginsDecoder;
import io.continua.schemas.snapshot.SavedMpegDayDecoder;
import io.continua.schemas.snapshot.SavedMpegRoomDecoder;
import io.continua.schemas.snapshot.SavedMteCalendarDecoder;
import io.continua.schemas.snapshot.SavedNominationClockDecoder;
import io.continua.schemas.snapshot.SavedNominationInputDecoder;
import io.continua.schemas.snapshot.SavedOrderDecoder;
import io.continua.schemas.snapshot.SavedPositionDecoder;
import io.continua.schemas.snapshot.SavedRegisteredDecoder;
import io.continua.schemas.snapshot.SavedSalesDecoder;
import io.continua.schemas.snapshot.SavedTallyDecoder;
import io.continua.schemas.type.MarketId;

/** Decodes the saved state, into markets that have had no command. */
final class RestoreAdapter {
    private final Markets markets;
    private final Venue venue;
    private final SetUpAdapter setUp;
    private final SavedOrderDecoder order = new SavedOrderDecoder();

    RestoreAdapter(Markets markets) {
        this.markets = markets;
        this.venue = markets.venue;
        this.setUp = new SetUpAdapter(markets);
    }

    void restore(MessageCursor saved) {
        venue.events().clear();
        switch (saved.templateId()) {
            case SavedOrderDecoder.TEMPLATE_ID -> markets.desk.openOrders().restore(saved.as(order));
            case OtcWaitingDecoder.TEMPLATE_ID -> markets.desk.otc().restore(saved.as(new OtcWaitingDecoder()));
            case WindowOpenedDecoder.TEMPLATE_ID -> markets.listing.restore(saved.as(new WindowOpenedDecoder()));
            case SavedTallyDecoder.TEMPLATE_ID -> markets.listing.restore(saved.as(new SavedTallyDecoder()));
            case SavedPositionDecoder.TEMPLATE_ID -> markets.listing.restore(saved.as(new SavedPositionDecoder()));
            case SavedDayDecoder.TEMPLATE_ID -> markets.xbid.restore(saved.as(new SavedDayDecoder()));
            case SavedDayAheadMarginsDecoder.TEMPLATE_ID,
                    SavedFlowDecoder.TEMPLATE_ID,
                    SavedSalesDecoder.TEMPLATE_ID,
                    SavedMarginsDecoder.TEMPLATE_ID -> markets.xbid.days().restore(saved);
            case SavedMpegDayDecoder.TEMPLATE_ID,
                    SavedMpegRoomDecoder.TEMPLATE_ID,
                    SavedDifferentialsDecoder.TEMPLATE_ID -> markets.mpeg.restore(saved);
            case SavedMteCalendarDecoder.TEMPLATE_ID,
                    SavedForwardsDecoder.TEMPLATE_ID,
                    SavedDeliveredMonthDecoder.TEMPLATE_ID -> markets.mte.restore(saved);
            case SavedContractDecoder.TEMPLATE_ID -> restoreContract(saved);
            case SavedGuaranteeDecoder.TEMPLATE_ID -> restore(saved.as(new SavedGuaranteeDecoder()));
            case SavedDebtDecoder.TEMPLATE_ID -> restore(saved.as(new SavedDebtDecoder()));
            default -> restoreReferenceData(saved);
        }
    }

    void finish() {
        markets.xbid.days().finishRestoring();
        markets.mpeg.finishRestoring();
        if (venue.clock().now() != Units.NO_TIME) {
            markets.refresh();
        }
    }

    private void restoreReferenceData(MessageCursor saved) {
        Registry registry = venue.registry();
        switch (saved.templateId()) {
            case SavedClockDecoder.TEMPLATE_ID -> restore(saved.as(new SavedClockDecoder()));
            case SetParameterDecoder.TEMPLATE_ID -> restore(saved.as(new SetParameterDecoder()));
            case SetHolidayDecoder.TEMPLATE_ID -> venue.holidays().set(saved.as(new SetHolidayDecoder()));
            case ZoneAddedDecoder.TEMPLATE_ID ->
                markets.zoneAdded(
                        registry.addZone(saved.as(new ZoneAddedDecoder()).code()));
            case OperatorAddedDecoder.TEMPLATE_ID -> restore(saved.as(new OperatorAddedDecoder()));
            case AccountAddedDecoder.TEMPLATE_ID -> registry.restore(saved.as(new AccountAddedDecoder()));
            case UserAddedDecoder.TEMPLATE_ID -> restore(saved.as(new UserAddedDecoder()));
            case KeyChangedDecoder.TEMPLATE_ID -> registry.keys().restore(saved.as(new KeyChangedDecoder()));
            case SavedRegisteredDecoder.TEMPLATE_ID -> venue.pce().restore(saved.as(new SavedRegisteredDecoder()));
            case SavedLodgerDecoder.TEMPLATE_ID ->
                markets.guarantees.instruments.restore(saved.as(new SavedLodgerDecoder()));
            case SetPunDecoder.TEMPLATE_ID -> restore(saved.as(new SetPunDecoder()));
            // Only the gateway needs these: other messages say the same.
            case ProviderNamedDecoder.TEMPLATE_ID, OperatorNamedDecoder.TEMPLATE_ID -> {}
            case DelegatedDecoder.TEMPLATE_ID -> restore(saved.as(new DelegatedDecoder()));
            case SavedNominationClockDecoder.TEMPLATE_ID ->
                markets.nominations.restore(saved.as(new SavedNominationClockDecoder()));
            case SavedNominationInputDecoder.TEMPLATE_ID ->
                markets.nominations.restore(saved.as(new SavedNominationInputDecoder()));
            case SavedFundDecoder.TEMPLATE_ID -> venue.backstop().restore(saved.as(new SavedFundDecoder()));
            case SavedDefaultDecoder.TEMPLATE_ID -> markets.defaults.restore(saved.as(new SavedDefaultDecoder()));
            // Whatever else is saved is the command that would set it up.
            default -> setUp.apply(saved);
        }
    }

    private void restoreContract(MessageCursor saved) {
        if (Contracts.market(saved.as(new SavedContractDecoder()).contract()) == MarketId.MPEG) {
            markets.mpeg.restore(saved);
        } else {
            markets.mte.restore(saved);
        }
    }

    private void restore(SavedClockDecoder saved) {
        venue.clock().moveTo(saved.time());
        markets.desk.counters().reset(saved.lastPriority(), saved.lastTradeId());
    }

    private void restore(SetParameterDecoder saved) {
        venue.parameters().restore(saved.name(), saved.value());
    }

    private void restore(OperatorAddedDecoder saved) {
        markets.operatorAdded(venue.registry().addOperator(saved.code(), saved.vatBuy(), saved.vatSell()));
    }

    private void restore(UserAddedDecoder saved) {
        venue.registry().addUser(saved.code(), saved.role(), saved.operatorId());
    }

    private void restore(DelegatedDecoder saved) {
        Registry registry = venue.registry();
        registry.delegations()
                .set(
                        registry.accounts().get(saved.unit()),
                        saved.operatorId(),
                        saved.firstDay(),
                        saved.lastDay(),
                        venue.events());
    }

    private void restore(SetPunDecoder saved) {
        venue.pun().set(saved.day(), new Periods(saved.first(), saved.last()), saved.price());
    }

    private void restore(SavedGuaranteeDecoder saved) {
        markets.get(saved.market()).restore(saved);
    }

    private void restore(SavedDebtDecoder saved) {
        (saved.market() == MarketId.XBID ? markets.xbid.fullCover() : markets.mpeg.fullCover()).restore(saved);
    }
}
