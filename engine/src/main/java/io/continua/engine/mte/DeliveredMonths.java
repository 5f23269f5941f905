package io.continua.engine.mte;

import io.continua.engine.calendar.Hour;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.registry.ByOperator;
import io.continua.engine.trading.Venue;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.ClosingTradeEncoder;
import io.continua.schemas.snapshot.SavedDeliveredMonthDecoder;
import io.continua.schemas.snapshot.SavedDeliveredMonthEncoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.Side;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** What each operator owes for the months that have been delivered, as {@link Cash}, until they are paid. */
final class DeliveredMonths {
    private static final long[] NOTHING = {};

    /** One operator's month. */
    private static final class Account {
        long cash;
        long shortfall;
        boolean paid;

        /** The net kW sold but not registered in each hour, until it is closed at the PUN. */
        long[] missing = NOTHING;

        long owed() {
            return paid ? 0 : Math.max(0, shortfall - cash);
        }
    }

    private final Venue venue;
    private final NavigableMap<Integer, NavigableMap<YearMonth, Account>> byOperator = new TreeMap<>();
    private final ByOperator owed = new ByOperator();

    DeliveredMonths(Venue venue) {
        this.venue = venue;
    }

    long owed(int operator) {
        return owed.get(operator);
    }

    void addCash(int operator, YearMonth month, long cash) {
        change(operator, month, account -> account.cash = Cash.boundedSum(account.cash, cash));
        months(operator).values().removeIf(account -> account.cash == 0 && account.missing.length == 0);
    }

    void addMissing(int operator, YearMonth month, long[] soldKw, long shortfall) {
        change(operator, month, account -> {
            long[] earlier = Arrays.copyOf(account.missing, soldKw.length);
            account.missing = IntStream.range(0, soldKw.length)
                    .mapToLong(hour -> earlier[hour] + soldKw[hour])
                    .toArray();
            account.shortfall = Cash.boundedSum(account.shortfall, shortfall);
        });
    }

    void credit(int operator, YearMonth month, long cash) {
        change(operator, month, account -> account.cash += Math.min(cash, account.owed()));
        forgetSettled();
    }

    void markPaid(int operator, YearMonth month) {
        change(operator, month, account -> account.paid = true);
        forgetSettled();
    }

    /** Closes the missing energy of each month that has ended and has all of its PUN (art. 69.7). */
    void closeAtPun() {
        YearMonth current = Units.monthOfDay(venue.clock().today());
        Map<YearMonth, Boolean> loaded = new TreeMap<>();
        for (int operator : List.copyOf(byOperator.keySet())) {
            new TreeMap<>(months(operator).headMap(current)).forEach((month, account) -> {
                if (account.missing.length > 0
                        && loaded.computeIfAbsent(month, none -> venue.pun().covers(Hour.of(venue.clock(), month)))) {
                    change(operator, month, same -> close(operator, month, account));
                }
            });
        }
        forgetSettled();
    }

    /** Lets go of the months that have ended and can no longer count. */
    private void forgetSettled() {
        YearMonth current = Units.monthOfDay(venue.clock().today());
        int firstWithPun = venue.clock().today() - MarketClock.SETTLEMENT_DAYS;
        byOperator.values().forEach(months -> months.headMap(current)
                .entrySet()
                .removeIf(entry -> entry.getValue().owed() == 0
                        && (entry.getValue().missing.length == 0
                                || Units.firstDay(entry.getKey().plusMonths(1)) <= firstWithPun)));
    }

    void save(MessageBuffer out) {
        byOperator.forEach((operator, months) -> months.forEach((month, account) -> {
            int tail = SavedDeliveredMonthEncoder.MissingEncoder.sbeHeaderSize()
                    + account.missing.length * SavedDeliveredMonthEncoder.MissingEncoder.sbeBlockLength();
            SavedDeliveredMonthEncoder.MissingEncoder missing = out.append(new SavedDeliveredMonthEncoder(), tail)
                    .operatorId(operator)
                    .month(Units.firstDay(month))
                    .cash(account.cash)
                    .shortfall(account.shortfall)
                    .paid(account.paid ? Flag.TRUE : Flag.FALSE)
                    .missingCount(account.missing.length);
            Arrays.stream(account.missing).forEach(kw -> missing.next().mw(kw));
        }));
    }

    void restore(SavedDeliveredMonthDecoder saved) {
        change(saved.operatorId(), Units.monthOfDay(saved.month()), account -> {
            account.cash = saved.cash();
            account.shortfall = saved.shortfall();
            account.paid = saved.paid() == Flag.TRUE;
            SavedDeliveredMonthDecoder.MissingDecoder missing = saved.missing();
            account.missing = new long[missing.count()];
            Arrays.setAll(account.missing, hour -> missing.next().mw());
        });
    }

    /** Missing sales are bought back, and missing purchases sold back, each at the PUN of its own hours. */
    private void close(int operator, YearMonth month, Account account) {
        List<Hour> hours = Hour.of(venue.clock(), month);
        long[] missing = Arrays.copyOf(account.missing, hours.size());
        for (Side side : List.of(Side.BUY, Side.SELL)) {
            IntToLongFunction kwAt = hour -> Math.max(0, -Sides.sign(side) * missing[hour]);
            long kwh = IntStream.range(0, missing.length).mapToLong(kwAt).sum();
            if (kwh > 0) {
                long price = venue.pun().mean(hours, kwAt);
                long cash = Cash.ofEuros(
                        BigDecimal.valueOf(Sides.sign(side) * kwh, 3).multiply(BigDecimal.valueOf(price, 6)));
                int vat = cash < 0 ? venue.registry().operators().get(operator).vatBuy() : 0;
                account.cash = Cash.boundedSum(account.cash, Cash.percent(cash, 100L + vat));
                venue.events()
                        .append(new ClosingTradeEncoder())
                        .operatorId(operator)
                        .period(Units.digits(month))
                        .side(side)
                        .mwh(kwh)
                        .price(price);
            }
        }
        account.missing = NOTHING;
        account.shortfall = 0;
    }

    private void change(int operator, YearMonth month, Consumer<Account> change) {
        change.accept(months(operator).computeIfAbsent(month, none -> new Account()));
        owed.set(
                operator,
                months(operator).values().stream().mapToLong(Account::owed).reduce(0, Cash::boundedSum));
    }

    private NavigableMap<YearMonth, Account> months(int operator) {
        return byOperator.computeIfAbsent(operator, none -> new TreeMap<>());
    }
}
