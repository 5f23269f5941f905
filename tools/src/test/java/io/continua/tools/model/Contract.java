package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

interface Contract {
    /** The contract with exactly this name, if there is one. */
    static Optional<Contract> named(String name) {
        try {
            return XbidContract.parse(name)
                    .or(() -> MpegContract.parse(name))
                    .or(() -> MteContract.parse(name))
                    .filter(contract -> contract.name().equals(name));
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    /** The contracts of a market that are inside a trading window. */
    static List<Contract> listed(Market market, Instant now) {
        LocalDate today = MarketTime.dayOf(now);
        Stream<? extends Contract> candidates =
                switch (market) {
                    case XBID -> today.datesUntil(today.plusDays(2)).flatMap(XbidContract::allOf);
                    case MPEG -> MpegContract.daysInReach(today).flatMap(MpegContract::allOf);
                    case MTE -> MteContract.listedOn(today).stream();
                };
        return candidates
                .filter(contract -> contract.windowAt(now).isPresent())
                .map(Contract.class::cast)
                .toList();
    }

    String name();

    Market market();

    Range prices();

    LocalDate firstDay();

    /** The MWh that 1 MW delivers. */
    BigDecimal hours();

    Optional<Window> windowAt(Instant now);

    /** When an order entered now leaves the book, if its {@code until} does not come first. */
    default Instant lastRest(Instant now, boolean hasUntil) {
        return windowAt(now).orElseThrow().closes();
    }
}
