package io.continua.tools.settle;

import io.continua.schemas.ContractKind;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.command.CorrectionDecoder;
import io.continua.schemas.command.PaymentDecoder;
import io.continua.schemas.command.SettledDecoder;
import io.continua.schemas.event.CascadeLegDecoder;
import io.continua.schemas.event.CloseOutDecoder;
import io.continua.schemas.event.ClosingTradeDecoder;
import io.continua.schemas.event.LossMetDecoder;
import io.continua.schemas.event.RepaidDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.event.UndeliveredDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns events into statement lines, and writes each trade, leg and correction to the file of entries as it goes. */
final class Postings {
    /**
     * Money received. No amount means all that was left.
     *
     * @param byDefault whether a default met the debt instead; the amount is then the cycle's whole debt as it stood
     */
    record Receipt(LocalDate day, @Nullable BigDecimal eur, boolean byDefault) {}

    /** One operator in one cycle. */
    record Account(int operator, Cycle cycle) {}

    static final List<String> ENTRY_COLUMNS =
            List.of("sequence", "operator", "kind", "reference", "contract", "side", "mwh", "price", "eur");

    private static final String CASCADE = "cascade";

    final Ledger ledger;
    final Fees fees;
    final Map<Account, List<Receipt>> receipts = new HashMap<>();
    final Table defaults = defaultsTable();

    /** These are not limited to the period, since a default also meets the debts of other periods. */
    final Map<Integer, Table> defaultsByOperator = new HashMap<>();

    /** The accounts that cannot be valued until the PUN comes. */
    final Set<Account> awaitingPun = new HashSet<>();

    /** The MW that the exchange has sold in each MTE contract, having taken over defaulters' positions. */
    final Map<Integer, BigDecimal> exchangePositions = new TreeMap<>();

    private final Facts facts;
    private final Days period;
    private final CsvFile entries;
    private final TradeDecoder trade = new TradeDecoder();
    private final Map<Integer, BigDecimal> hoursByContract = new HashMap<>();
    private long sequence;
    private long time;

    Postings(Facts facts, Days period, Ledger ledger, CsvFile entries) {
        this.facts = facts;
        this.period = period;
        this.ledger = ledger;
        this.entries = entries;
        this.fees = new Fees(facts);
    }

    void post(long commandSequence, long timeNs, MessageCursor event) throws IOException {
        sequence = commandSequence;
        time = timeNs;
        switch (event.templateId()) {
            case TradeDecoder.TEMPLATE_ID -> {
                post(event.as(trade).buyer(), Side.BUY);
                post(trade.seller(), Side.SELL);
            }
            case CascadeLegDecoder.TEMPLATE_ID -> {
                CascadeLegDecoder leg = event.as(new CascadeLegDecoder());
                postAgainstExchange(CASCADE, leg.operatorId(), leg.contract(), leg.side(), leg.qty(), leg.price());
            }
            case CloseOutDecoder.TEMPLATE_ID -> {
                CloseOutDecoder leg = event.as(new CloseOutDecoder());
                postAgainstExchange("closeOut", leg.operatorId(), leg.contract(), leg.side(), leg.qty(), leg.price());
            }
            case UndeliveredDecoder.TEMPLATE_ID -> post(event.as(new UndeliveredDecoder()));
            case ClosingTradeDecoder.TEMPLATE_ID -> post(event.as(new ClosingTradeDecoder()));
            case CorrectionDecoder.TEMPLATE_ID -> post(event.as(new CorrectionDecoder()));
            case PaymentDecoder.TEMPLATE_ID -> {
                PaymentDecoder payment = event.as(new PaymentDecoder());
                receive(payment.operatorId(), payment.market(), payment.day(), eur(payment.eur()));
            }
            case SettledDecoder.TEMPLATE_ID -> {
                SettledDecoder settled = event.as(new SettledDecoder());
                receive(settled.operatorId(), settled.market(), settled.day(), null);
            }
            default -> noteDefault(event);
        }
    }

    private void post(int operator, Side side) throws IOException {
        int contract = trade.contract();
        MarketId market = Contracts.market(contract);
        LocalDate day = LocalDate.ofEpochDay(Contracts.day(contract));
        BigDecimal mw = BigDecimal.valueOf(trade.qty(), 3);
        BigDecimal mwh = mw.multiply(hours(contract));
        BigDecimal price = eur(trade.price());
        fees.addVolume(operator, market, YearMonth.from(market == MarketId.MTE ? Facts.dayOf(time) : day), mwh);
        if (market == MarketId.MTE) {
            postForward("trade", Long.toString(trade.tradeId()), operator, contract, side, mw, price);
        } else if (Contracts.kind(contract).isDifferential()
                && facts.meanPun(contract).isEmpty()) {
            awaitingPun.add(new Account(operator, Cycle.of(market, day)));
        } else {
            price = price.add(facts.meanPun(contract).orElse(BigDecimal.ZERO));
            BigDecimal eur = ledger.addTrade(operator, day, market, side, mwh, price);
            if (period.holds(day)) {
                entries.add(
                        sequence,
                        code(operator),
                        "trade",
                        trade.tradeId(),
                        Contracts.name(contract),
                        side,
                        mwh.stripTrailingZeros(),
                        price,
                        eur);
            }
        }
    }

    /** A cascade's legs cancel out among operators, but for a position that the exchange holds. */
    private void postAgainstExchange(String kind, int operator, int contract, Side side, long kw, int cents)
            throws IOException {
        BigDecimal mw = BigDecimal.valueOf(kw, 3);
        postForward(kind, "", operator, contract, side, mw, eur(cents));
        ledger.addForward(Ledger.EXCHANGE, contract, Sides.opposite(side), kind.equals(CASCADE), mw, eur(cents));
        exchangePositions.merge(contract, side == Side.BUY ? mw : mw.negate(), BigDecimal::add);
    }

    private void postForward(
            String kind, String reference, int operator, int contract, Side side, BigDecimal mw, BigDecimal price)
            throws IOException {
        ledger.addForward(operator, contract, side, kind.equals(CASCADE), mw, price);
        if (period.overlaps(delivery(contract))) {
            BigDecimal mwh = mw.multiply(hours(contract));
            entries.add(
                    sequence,
                    code(operator),
                    kind,
                    reference,
                    Contracts.name(contract),
                    side,
                    mwh.stripTrailingZeros(),
                    price,
                    Sum.cents(mwh.multiply(price).multiply(BigDecimal.valueOf(Sides.sign(side)))));
        }
    }

    private void post(UndeliveredDecoder missing) throws IOException {
        YearMonth month = Units.month(missing.period());
        Sum penalty = Sum.of(BigDecimal.valueOf(missing.mwh(), 3), eur(-missing.penaltyEur()));
        ledger.add(missing.operatorId(), month.atEndOfMonth(), MarketId.MTE, Item.PENALTY, penalty);
        awaitingPun.add(new Account(missing.operatorId(), Cycle.of(MarketId.MTE, month.atDay(1))));
        if (period.overlaps(Days.of(month))) {
            entries.add(
                    sequence, code(missing.operatorId()), "penalty", "", month, "", penalty.mwh(), "", penalty.eur());
        }
    }

    private void post(ClosingTradeDecoder closing) throws IOException {
        YearMonth month = Units.month(closing.period());
        BigDecimal mwh = BigDecimal.valueOf(closing.mwh(), 3);
        BigDecimal price = BigDecimal.valueOf(closing.price(), 6);
        BigDecimal eur =
                ledger.addTrade(closing.operatorId(), month.atEndOfMonth(), MarketId.MTE, closing.side(), mwh, price);
        ledger.addTrade(
                Ledger.EXCHANGE, month.atEndOfMonth(), MarketId.MTE, Sides.opposite(closing.side()), mwh, price);
        awaitingPun.remove(new Account(closing.operatorId(), Cycle.of(MarketId.MTE, month.atDay(1))));
        if (period.overlaps(Days.of(month))) {
            entries.add(
                    sequence, code(closing.operatorId()), "closingTrade", "", month, closing.side(), mwh, price, eur);
        }
    }

    /** It is entered on the day that it is made, so that no earlier statement changes. */
    private void post(CorrectionDecoder correction) throws IOException {
        LocalDate day = Facts.dayOf(time);
        ledger.add(
                correction.operatorId(),
                day,
                correction.market(),
                Item.CORRECTION,
                Sum.of(BigDecimal.ZERO, eur(correction.eur())));
        if (period.holds(day)) {
            entries.add(
                    sequence,
                    code(correction.operatorId()),
                    "correction",
                    correction.note(),
                    correction.market() + " " + LocalDate.ofEpochDay(correction.day()),
                    "",
                    "",
                    "",
                    eur(correction.eur()));
        }
    }

    private void receive(int operator, MarketId market, int day, @Nullable BigDecimal eur) {
        receipts.computeIfAbsent(
                        new Account(operator, Cycle.of(market, LocalDate.ofEpochDay(day))), none -> new ArrayList<>())
                .add(new Receipt(Facts.dayOf(time), eur, false));
    }

    private void noteDefault(MessageCursor event) {
        if (event.templateId() == LossMetDecoder.TEMPLATE_ID) {
            LossMetDecoder met = event.as(new LossMetDecoder());
            noteDefault(
                    met.operatorId(),
                    "met",
                    met.guaranteesEur(),
                    met.fundEur(),
                    met.ownMeansEur(),
                    met.mutualisedEur());
            if (met.eur() > 0) {
                meetDebts(met.operatorId());
            }
        } else if (event.templateId() == RepaidDecoder.TEMPLATE_ID) {
            RepaidDecoder repaid = event.as(new RepaidDecoder());
            noteDefault(
                    repaid.operatorId(), "repaid", 0, repaid.fundEur(), repaid.ownMeansEur(), repaid.mutualisedEur());
        }
    }

    private void noteDefault(int operator, String what, long guarantees, long fund, long ownMeans, long mutualised) {
        Object[] row = {
            Facts.dayOf(time),
            code(operator),
            what,
            eur(guarantees + fund + ownMeans + mutualised),
            eur(guarantees),
            eur(fund),
            eur(ownMeans),
            eur(mutualised)
        };
        defaultsByOperator.computeIfAbsent(operator, none -> defaultsTable()).add(row);
        if (period.holds(Facts.dayOf(time))) {
            defaults.add(row);
        }
    }

    /** A default meets the debts that stand now, due or not, and none that the operator runs up later. */
    private void meetDebts(int operator) {
        ledger.totals(operator).forEach((cycle, total) -> receipts.computeIfAbsent(
                        new Account(operator, cycle), none -> new ArrayList<>())
                .add(new Receipt(Facts.dayOf(time), total.negate(), true)));
    }

    private static Table defaultsTable() {
        return new Table(
                "Defaults",
                "day",
                "operator",
                "event",
                "eur",
                "guaranteesEur",
                "fundEur",
                "ownMeansEur",
                "mutualisedEur");
    }

    private BigDecimal hours(int contract) {
        if (Contracts.market(contract) == MarketId.XBID) {
            return Contracts.kind(contract) == ContractKind.HOUR ? BigDecimal.ONE : BigDecimal.valueOf(25, 2);
        }
        return hoursByContract.computeIfAbsent(
                contract,
                id -> BigDecimal.valueOf(facts.hours(
                        delivery(id).first(),
                        delivery(id).last().plusDays(1),
                        Contracts.kind(id).isPeak())));
    }

    private String code(int operator) {
        return facts.operator(operator).code();
    }

    static Days delivery(int contract) {
        LocalDate first = LocalDate.ofEpochDay(Contracts.day(contract));
        int months = Contracts.kind(contract).months();
        return new Days(first, months == 0 ? first : first.plusMonths(months).minusDays(1));
    }

    private static BigDecimal eur(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }
}
