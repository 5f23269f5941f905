package io.continua.tools.settle;

import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.ModifiedDecoder;
import io.continua.schemas.event.ResultDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.event.WindowClosedDecoder;
import io.continua.schemas.type.CalendarId;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Side;
import io.continua.tools.json.Times;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What becomes public (art. 8, 53, 70): results at once, and orders and forward trades after a delay. It writes as it reads. */
final class Publications implements AutoCloseable {
    private final Facts facts;
    private final Days period;
    private final LocalDate lastPublicDay;
    private final CsvFile results;
    private final CsvFile orders;
    private final CsvFile forwards;
    private final AcceptedDecoder accepted = new AcceptedDecoder();
    private final ModifiedDecoder modified = new ModifiedDecoder();
    private final CancelledDecoder cancelled = new CancelledDecoder();
    private final TradeDecoder trade = new TradeDecoder();

    private final List<List<Object>> pending = new ArrayList<>();
    private int pendingContract;

    Publications(Facts facts, Days period, Path folder) throws IOException {
        this.facts = facts;
        this.period = period;
        this.lastPublicDay = facts.today()
                .minusDays(facts.parameter(Parameter.PUBLICATION_DELAY_DAYS, facts.today())
                        .longValueExact());
        results = new CsvFile(
                folder.resolve("results.csv"),
                List.of(
                        "day",
                        "contract",
                        "phase",
                        "zone",
                        "minPrice",
                        "maxPrice",
                        "meanPrice",
                        "boughtMwh",
                        "soldMwh"));
        orders = new CsvFile(
                folder.resolve("spot-orders.csv"),
                List.of("time", "event", "operator", "id", "contract", "account", "side", "mw", "price"));
        forwards = new CsvFile(folder.resolve("mte-trades.csv"), List.of("time", "contract", "mw", "price", "otc"));
    }

    void publish(long timeNs, MessageCursor event) throws IOException {
        switch (event.templateId()) {
            case ResultDecoder.TEMPLATE_ID -> publish(event.as(new ResultDecoder()));
            case AcceptedDecoder.TEMPLATE_ID ->
                order(
                        timeNs,
                        "accepted",
                        event.as(accepted).operatorId(),
                        accepted.id(),
                        accepted.contract(),
                        () -> List.of(
                                Objects.requireNonNullElse(
                                        facts.directory.accounts().code(accepted.account()), ""),
                                accepted.side(),
                                mw(accepted.qty()),
                                eur(accepted.price())));
            case ModifiedDecoder.TEMPLATE_ID ->
                order(
                        timeNs,
                        "modified",
                        event.as(modified).operatorId(),
                        modified.id(),
                        modified.contract(),
                        () -> List.of("", "", mw(modified.qty()), eur(modified.price())));
            case CancelledDecoder.TEMPLATE_ID ->
                order(
                        timeNs,
                        "cancelled",
                        event.as(cancelled).operatorId(),
                        cancelled.id(),
                        cancelled.contract(),
                        () -> List.of("", "", mw(cancelled.qty()), ""));
            case TradeDecoder.TEMPLATE_ID -> publishTrade(event.as(trade).contract());
            case WindowClosedDecoder.TEMPLATE_ID ->
                publishResults(Facts.dayOf(event.as(new WindowClosedDecoder()).time()));
            default -> {}
        }
    }

    @Override
    public void close() throws IOException {
        try (results;
                orders) {
            forwards.close();
        }
    }

    private void publish(ResultDecoder result) {
        pending.add(List.of(
                Contracts.name(result.contract()),
                result.phase(),
                Objects.requireNonNullElse(facts.directory.zones().code(result.zone()), ""),
                eur(result.minPrice()),
                eur(result.maxPrice()),
                eur(result.meanPrice()),
                mw(result.boughtMwh()),
                mw(result.soldMwh())));
        pendingContract = result.contract();
    }

    /** A window's results come just before its close, which has their time. */
    private void publishResults(LocalDate day) throws IOException {
        for (List<Object> row : pending) {
            if (period.holds(
                    Contracts.market(pendingContract) == MarketId.MTE
                            ? day
                            : Postings.delivery(pendingContract).first())) {
                results.add(Stream.concat(Stream.of(day), row.stream()).toArray());
            }
        }
        pending.clear();
    }

    private void publishTrade(int contract) throws IOException {
        if (Contracts.market(contract) != MarketId.MTE) {
            order(
                    trade.time(),
                    "traded",
                    trade.buyer(),
                    trade.buyId(),
                    contract,
                    () -> List.of("", Side.BUY, mw(trade.qty()), eur(trade.price())));
            order(
                    trade.time(),
                    "traded",
                    trade.seller(),
                    trade.sellId(),
                    contract,
                    () -> List.of("", Side.SELL, mw(trade.qty()), eur(trade.price())));
            return;
        }
        Parameter daysBefore =
                Contracts.kind(contract).months() == 1 ? Parameter.MTE_MONTH_LAST_DAY : Parameter.MTE_CASCADE_LAST_DAY;
        int lastDay = facts.holidays.openDayBefore(
                CalendarId.MTE,
                Contracts.day(contract),
                facts.parameter(daysBefore, Postings.delivery(contract).first()).intValueExact());
        if (lastDay <= lastPublicDay.toEpochDay() && period.overlaps(Postings.delivery(contract))) {
            forwards.add(
                    Times.format(trade.time()),
                    Contracts.name(contract),
                    mw(trade.qty()),
                    eur(trade.price()),
                    trade.otc() == Flag.TRUE);
        }
    }

    /** The delay runs from the delivery day, so that no day is published in part. */
    private void order(long timeNs, String what, int operator, long id, int contract, Supplier<List<Object>> details)
            throws IOException {
        LocalDate day = LocalDate.ofEpochDay(Contracts.day(contract));
        if (Contracts.market(contract) != MarketId.MTE && period.holds(day) && !day.isAfter(lastPublicDay)) {
            orders.add(Stream.concat(
                            Stream.of(
                                    Times.format(timeNs),
                                    what,
                                    facts.operator(operator).code(),
                                    id,
                                    Contracts.name(contract)),
                            details.get().stream())
                    .toArray());
        }
    }

    private static BigDecimal mw(long thousandths) {
        return BigDecimal.valueOf(thousandths, 3).stripTrailingZeros();
    }

    private static BigDecimal eur(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }
}
