package io.continua.tools.demo;

import io.continua.gateway.client.ListedContract;
import io.continua.gateway.client.MarketData;
import io.continua.schemas.ContractKind;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.type.MarketId;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the simulated firms trade, and how fast.
 *
 * @param shaped whether prices follow the time of day, and wander
 */
record Programme(List<Integer> contracts, int commandsPerSecond, boolean shaped) {
    private static final int LEVEL_CENTS = 11_000;

    /** EUR/MWh at each hour of a winter's day, made up. */
    private static final int[] SHAPE = {
        98, 92, 88, 86, 87, 94, 108, 124, 132, 122, 110, 103, 97, 95, 101, 110, 123, 138, 146, 140, 129, 118, 110, 103,
        99, 98
    };

    /** Few contracts, so that a few seconds fill a border: tomorrow's evening peak, a day and a month. */
    static Programme brief(LocalDate today) {
        int tomorrow = (int) today.toEpochDay() + 1;
        return new Programme(
                Stream.concat(
                                IntStream.rangeClosed(73, 80)
                                        .mapToObj(period -> Contracts.quarterHour(tomorrow, period)),
                                Stream.of(
                                        Contracts.hour(tomorrow, 19),
                                        Contracts.hour(tomorrow, 20),
                                        Contracts.of(ContractKind.BASE_DAY_FULL, tomorrow + 1, 0),
                                        Contracts.forward(
                                                false, 1, YearMonth.from(today).plusMonths(2))))
                        .toList(),
                1_000,
                false);
    }

    /** All that is trading, at a pace that can go on for hours. */
    static Programme whole(MarketData market) {
        return new Programme(market.contracts().stream().map(ListedContract::id).toList(), 400, true);
    }

    List<Integer> in(MarketId market) {
        return contracts.stream()
                .filter(contract -> Contracts.market(contract) == market)
                .toList();
    }

    /** The price that the firms quote around, in cents. */
    int level(int contract, long elapsedNs) {
        if (!shaped) {
            return LEVEL_CENTS;
        }
        double minutes = (double) elapsedNs / Units.NS_PER_MINUTE;
        double wander = 90 * Math.sin(minutes * 5 + contract) + 220 * Math.sin(minutes * 0.7 + contract / 9.0);
        return (int) (base(contract) + wander);
    }

    /** The staff's commands without which MTE and MPEG's differentials would not trade. */
    String controlPrices() {
        return contracts.stream()
                .filter(contract -> Contracts.market(contract) == MarketId.MTE
                        || Contracts.kind(contract).isDifferential())
                .map(contract -> "{\"cmd\":\"controlPrice\",\"contract\":\"" + Contracts.name(contract)
                        + "\",\"price\":"
                        + (Contracts.kind(contract).isDifferential() ? LEVEL_CENTS : level(contract, 0)) / 100 + "}\n")
                .collect(Collectors.joining());
    }

    private static double base(int contract) {
        ContractKind kind = Contracts.kind(contract);
        if (kind.market() != MarketId.XBID) {
            return kind.isDifferential() ? 0 : LEVEL_CENTS + (kind.isPeak() ? 1_400 : 0) - 60.0 * kind.months();
        }
        double hour = (Contracts.firstPeriod(contract) + Contracts.lastPeriod(contract) - 2) / 8.0;
        int whole = (int) hour;
        return 100 * (SHAPE[whole] + (hour - whole) * (SHAPE[whole + 1] - SHAPE[whole]));
    }
}
