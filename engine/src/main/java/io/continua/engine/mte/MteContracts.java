package io.continua.engine.mte;

import io.continua.engine.trading.Contract;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Venue;
import io.continua.schemas.ContractKind;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedContractDecoder;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The contracts that have been listed or given a control price, until three years after they start. */
final class MteContracts {
    static final int KEPT_DAYS = 1_100;

    private final Venue venue;
    private final Listing listing;
    private final MteMarket market;
    private final NavigableMap<Integer, MteContract> byId = new TreeMap<>();

    MteContracts(Venue venue, Listing listing, MteMarket market) {
        this.venue = venue;
        this.listing = listing;
        this.market = market;
    }

    Collection<MteContract> all() {
        return byId.values();
    }

    /** The contract of this length that delivers in this month. It is made if need be. */
    MteContract get(boolean peak, int months, YearMonth month) {
        return get(Contracts.forward(peak, months, month));
    }

    MteContract get(int id) {
        MteContract known = byId.get(id);
        if (known != null) {
            return known;
        }
        ContractKind kind = Contracts.kind(id);
        int end = Units.firstDay(Units.monthOfDay(Contracts.day(id)).plusMonths(kind.months()));
        return add(id, Contract.Span.of(venue.clock(), Contracts.day(id), end, kind.isPeak()));
    }

    /** The control price of the shortest contract around a month that has one. */
    OptionalInt controlPriceAround(YearMonth month, boolean peak) {
        return IntStream.of(MteCalendar.MONTH, MteCalendar.QUARTER, MteCalendar.YEAR)
                .mapToObj(months -> byId.get(Contracts.forward(peak, months, month)))
                .filter(contract -> contract != null && contract.hasControlPrice())
                .mapToInt(Contract::controlPrice)
                .findFirst();
    }

    void forgetOld() {
        int firstKept = venue.clock().today() - KEPT_DAYS;
        for (MteContract contract : List.copyOf(all())) {
            if (Contracts.day(contract.id()) < firstKept && !contract.hasBook()) {
                byId.remove(contract.id());
                listing.forget(contract);
            }
        }
    }

    void restore(SavedContractDecoder saved) {
        add(saved.contract(), Contract.Span.of(saved)).setControlPrice(saved.controlPrice());
    }

    private MteContract add(int id, Contract.Span span) {
        MteContract contract = new MteContract(id, market, venue, span);
        byId.put(id, contract);
        listing.add(contract);
        return contract;
    }
}
