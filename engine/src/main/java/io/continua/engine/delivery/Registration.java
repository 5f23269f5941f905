package io.continua.engine.delivery;

import static java.util.Objects.requireNonNull;

import io.continua.engine.calendar.Hour;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Sides;
import io.continua.schemas.event.DeliveryEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts one operator's net position on its energy accounts, an hour at a time (art. 60 decies, 69; DTF 01, 4). */
public final class Registration {
    private final int operator;
    private final MarketId market;
    private final Map<Side, List<EnergyAccount>> inTurn = new EnumMap<>(Side.class);
    private final @Nullable HourlySales marketSales;

    /** By account and then side. */
    private final Map<String, long[]> takenKwh = new TreeMap<>();

    Registration(int operator, MarketId market, Collection<EnergyAccount> accounts, @Nullable HourlySales marketSales) {
        this.operator = operator;
        this.market = market;
        this.marketSales = marketSales;
        for (Side side : List.of(Side.BUY, Side.SELL)) {
            inTurn.put(
                    side,
                    accounts.stream()
                            .sorted(Comparator.comparingLong(account -> account.turn(side)))
                            .toList());
        }
    }

    /** Registers as much of a net sale or purchase as fits, and returns that. */
    public long add(Hour hour, Side side, long kw) {
        long registered = 0;
        for (EnergyAccount account : requireNonNull(inTurn.get(side))) {
            long taken = Math.min(kw - registered, account.room(side, hour));
            if (taken > 0) {
                account.registered().add(hour, Sides.sign(side) * taken);
                takenKwh.computeIfAbsent(account.code(), none -> new long[2])[side.value()] += taken;
                registered += taken;
            }
        }
        if (marketSales != null && registered > 0) {
            marketSales.add(hour, Sides.sign(side) * registered);
        }
        return registered;
    }

    /** Reports what each account took, for a day or a month in the schemas' digits. */
    public void report(int period, MessageBuffer events) {
        takenKwh.forEach((account, kwh) -> events.append(new DeliveryEncoder())
                .operatorId(operator)
                .market(market)
                .period(period)
                .account(account)
                .soldMwh(kwh[Side.SELL.value()])
                .boughtMwh(kwh[Side.BUY.value()]));
    }
}
