package io.continua.engine.margin;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Periods;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedMarginsEncoder;
import io.continua.schemas.snapshot.SavedSalesEncoder;
import io.continua.schemas.type.SpotSession;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The margins and auction results given for one unit and day, and which of those results count (DTF 08, section 3). */
final class UnitInputs {
    private static final List<SpotSession> AUCTIONS =
            List.of(SpotSession.MGP, SpotSession.MI_A1, SpotSession.MI_A2, SpotSession.MI_A3, SpotSession.MSD);

    /** Margins as they were given, with the phase that they belong to and the session that they name, if any. */
    record Margins(long up, long down, SpotSession session, int phase) {}

    private record Cell(@Nullable Margins margins, long counted) {}

    // All by period.
    private final @Nullable Margins[] margins = new Margins[DeliveryDay.MAX_PERIODS + 1];
    private final long[] counted = new long[DeliveryDay.MAX_PERIODS + 1];
    private final Map<SpotSession, long[]> soldByAuction = new EnumMap<>(SpotSession.class);

    static boolean isAuction(SpotSession session) {
        return AUCTIONS.contains(session);
    }

    @Nullable
    Margins margins(int period) {
        return margins[period];
    }

    /** The net auction sales that count against the period's margins. */
    long counted(int period) {
        return counted[period];
    }

    /** New margins already allow for the results so far, but for those that name their session or a later one. */
    void give(int period, Margins given) {
        margins[period] = given;
        counted[period] = 0;
        if (given.session() != SpotSession.NULL_VAL) {
            soldByAuction.forEach((auction, sold) ->
                    counted[period] += auction != SpotSession.NULL_VAL && counts(auction, given) ? sold[period] : 0);
        }
    }

    void addResult(int period, SpotSession auction, long soldKw) {
        long[] sold = soldByAuction.computeIfAbsent(auction, none -> new long[counted.length]);
        sold[period] += soldKw;
        Margins given = margins[period];
        if (given == null || counts(auction, given)) {
            counted[period] += soldKw;
        }
    }

    /** The net sales in one auction; for none, those of the results that named no session. */
    long soldIn(SpotSession auction, int period) {
        long[] sold = soldByAuction.get(auction);
        return sold == null ? 0 : sold[period];
    }

    /** The net sales in the energy auctions. The balancing market is no part of a commercial position. */
    long soldForEnergy(int period) {
        long sold = 0;
        for (Map.Entry<SpotSession, long[]> auction : soldByAuction.entrySet()) {
            sold += auction.getKey() == SpotSession.MSD ? 0 : auction.getValue()[period];
        }
        return sold;
    }

    void restore(int period, @Nullable Margins given, long countedKw) {
        margins[period] = given;
        counted[period] = countedKw;
    }

    void save(int unit, Periods day, MessageBuffer out) {
        soldByAuction.forEach((auction, sold) -> saveSales(unit, auction, day, period -> sold[period], out));
        day.forEachRun(
                period -> Optional.of(new Cell(margins[period], counted[period]))
                        .filter(cell -> cell.margins() != null || cell.counted() != 0),
                (run, cell) -> {
                    Margins given = Objects.requireNonNullElse(
                            cell.margins(), new Margins(Units.NO_POWER, Units.NO_POWER, SpotSession.NULL_VAL, 1));
                    out.append(new SavedMarginsEncoder())
                            .account(unit)
                            .first((short) run.first())
                            .last((short) run.last())
                            .up(given.up())
                            .down(given.down())
                            .session(given.session())
                            .phase((short) given.phase())
                            .counted(cell.counted());
                });
    }

    static void saveSales(int account, SpotSession session, Periods day, IntToLongFunction sold, MessageBuffer out) {
        day.forEachRun(period -> Optional.of(sold.applyAsLong(period)).filter(kw -> kw != 0), (run, kw) -> out.append(
                        new SavedSalesEncoder())
                .account(account)
                .first((short) run.first())
                .last((short) run.last())
                .session(session)
                .mw(kw));
    }

    private static boolean counts(SpotSession auction, Margins given) {
        boolean bothNamed = auction != SpotSession.NULL_VAL && given.session() != SpotSession.NULL_VAL;
        return !bothNamed || auction.value() >= given.session().value();
    }
}
