package io.continua.engine;

import io.continua.engine.registry.Account;
import io.continua.engine.registry.BankDetails;
import io.continua.engine.registry.Delegations;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Registry;
import io.continua.engine.trading.Market;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.AllotDecoder;
import io.continua.schemas.command.AllotGuaranteeDecoder;
import io.continua.schemas.command.BookGuaranteeDecoder;
import io.continua.schemas.command.BookMarginDecoder;
import io.continua.schemas.command.CorrectionDecoder;
import io.continua.schemas.command.DeclareDefaultDecoder;
import io.continua.schemas.command.DelegateDecoder;
import io.continua.schemas.command.DeliverEarlyDecoder;
import io.continua.schemas.command.NominateDecoder;
import io.continua.schemas.command.PaymentDecoder;
import io.continua.schemas.command.RecoveryDecoder;
import io.continua.schemas.command.ReinstateDecoder;
import io.continua.schemas.command.ReinstateOnPceDecoder;
import io.continua.schemas.command.SetBillingDecoder;
import io.continua.schemas.command.SetEnergyAccountDecoder;
import io.continua.schemas.command.SetInstrumentDecoder;
import io.continua.schemas.command.SettledDecoder;
import io.continua.schemas.command.SuspendDecoder;
import io.continua.schemas.command.SuspendFromPceDecoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Decodes the set-up commands that concern one operator. Each takes effect whole, or throws a {@link Refusal}. */
final class OperatorAdapter {
    private final Markets markets;
    private final Venue venue;
    private final Registry registry;

    OperatorAdapter(Markets markets) {
        this.markets = markets;
        this.venue = markets.venue;
        this.registry = venue.registry();
    }

    void apply(MessageCursor command) {
        int operator = registry.operators().require(command.operator()).id();
        switch (command.templateId()) {
            case AllotGuaranteeDecoder.TEMPLATE_ID -> allot(command.as(new AllotGuaranteeDecoder()));
            case AllotDecoder.TEMPLATE_ID -> allot(command.as(new AllotDecoder()));
            case SetInstrumentDecoder.TEMPLATE_ID -> markets.guarantees.lodge(command.as(new SetInstrumentDecoder()));
            case BookGuaranteeDecoder.TEMPLATE_ID ->
                markets.xbid.bookGuarantee(
                        operator, command.as(new BookGuaranteeDecoder()).eur());
            case SetEnergyAccountDecoder.TEMPLATE_ID ->
                venue.pce().setAccount(command.as(new SetEnergyAccountDecoder()));
            case BookMarginDecoder.TEMPLATE_ID -> bookMargin(command.as(new BookMarginDecoder()));
            case DeliverEarlyDecoder.TEMPLATE_ID ->
                deliverEarly(operator, command.as(new DeliverEarlyDecoder()).month());
            case NominateDecoder.TEMPLATE_ID -> markets.nominations.nominate(command.as(new NominateDecoder()));
            case DelegateDecoder.TEMPLATE_ID -> delegate(command.as(new DelegateDecoder()));
            case SuspendDecoder.TEMPLATE_ID -> markets.suspend(operator);
            case ReinstateDecoder.TEMPLATE_ID -> markets.defaults.reinstate(operator);
            case SuspendFromPceDecoder.TEMPLATE_ID -> suspendFromPce(operator);
            case ReinstateOnPceDecoder.TEMPLATE_ID -> venue.pce().setSuspended(operator, false);
            case SettledDecoder.TEMPLATE_ID -> markPaid(command.as(new SettledDecoder()));
            case PaymentDecoder.TEMPLATE_ID -> receive(command.as(new PaymentDecoder()));
            case DeclareDefaultDecoder.TEMPLATE_ID ->
                declareDefault(operator, command.as(new DeclareDefaultDecoder()).eur());
            case RecoveryDecoder.TEMPLATE_ID ->
                markets.defaults.recover(
                        operator, command.as(new RecoveryDecoder()).eur());
            // These two change no state: settlement reads them from the journal.
            case SetBillingDecoder.TEMPLATE_ID -> check(command.as(new SetBillingDecoder()));
            case CorrectionDecoder.TEMPLATE_ID ->
                Refusal.unless(
                        command.as(new CorrectionDecoder()).day()
                                <= venue.clock().today(),
                        Reason.TOO_EARLY);
            default -> throw new Refusal(Reason.MALFORMED);
        }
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

    /** Only the BRP delegates, so there is no sub-delegation. Whoever loses the unit loses its orders on it. */
    private void delegate(DelegateDecoder command) {
        Refusal.unless(!registry.isSuspended(command.operatorId()), Reason.SUSPENDED);
        Refusal.unless(registry.accountTable().operator(command.unit()) == command.operatorId(), Reason.NOT_ENTITLED);
        Account unit = registry.requireUnit(command.unit());
        int holder = command.to() == Units.NO_ID
                ? unit.operator()
                : registry.operators().require(command.to()).id();
        venue.clock().checkDay(command.firstDay(), venue.clock().today());
        Refusal.unless(command.firstDay() <= command.lastDay(), Reason.BAD_RANGE);
        venue.clock().checkDay(command.lastDay(), command.firstDay());
        Delegations delegations = registry.delegations();
        int[] before = IntStream.rangeClosed(command.firstDay(), command.lastDay())
                .map(day -> delegations.on(day).holder(unit.id()))
                .distinct()
                .sorted()
                .toArray();
        delegations.set(unit, holder, command.firstDay(), command.lastDay(), venue.events());
        for (int loser : before) {
            markets.desk
                    .openOrders()
                    .cancelAll(
                            loser,
                            order -> order.account() != Units.NO_ID
                                    && delegations
                                                    .on(Contracts.day(order.contract()))
                                                    .holder(order.account())
                                            != loser,
                            CancelReason.DELEGATED);
        }
    }

    private void suspendFromPce(int operator) {
        venue.pce().setSuspended(operator, true);
        markets.desk
                .openOrders()
                .cancelAll(
                        operator, order -> Contracts.market(order.contract()) != MarketId.XBID, CancelReason.SUSPENDED);
    }

    private void markPaid(SettledDecoder command) {
        markets.get(command.market()).markPaid(command.operatorId(), command.day());
    }

    private void receive(PaymentDecoder command) {
        Market market = markets.get(command.market());
        market.receive(command.operatorId(), command.day(), command.eur());
        if (command.inFull() == Flag.TRUE) {
            market.markPaid(command.operatorId(), command.day());
        }
    }

    private void declareDefault(int operator, long cents) {
        markets.defaults.declare(
                operator,
                cents == DeclareDefaultDecoder.eurNullValue() ? OptionalLong.empty() : OptionalLong.of(cents));
    }

    private static void check(SetBillingDecoder billing) {
        BankDetails.check(billing.iban(), billing.bic());
        Refusal.unless(billing.mandate().isEmpty() == (billing.mandateDay() == Units.NO_DAY), Reason.BAD_IBAN);
    }
}
