package io.continua.engine;

import io.continua.engine.guarantee.Allotments;
import io.continua.engine.guarantee.Backstop;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.registry.Refusal;
import io.continua.engine.trading.Venue;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.event.ExcludedEncoder;
import io.continua.schemas.event.LossMetEncoder;
import io.continua.schemas.event.RepaidEncoder;
import io.continua.schemas.snapshot.SavedDefaultDecoder;
import io.continua.schemas.snapshot.SavedDefaultEncoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;

/** Operators that have been declared in default (art. 88 to 93). */
final class Defaults {
    /** A defaulter's day of suspension is none once it is reinstated. */
    private record Defaulter(int suspendedOn, boolean excluded, Backstop.Layers owed) {}

    private static final Defaulter NONE = new Defaulter(Units.NO_DAY, false, Backstop.Layers.NONE);

    private final Markets markets;
    private final Venue venue;
    private final NavigableMap<Integer, Defaulter> byOperator = new TreeMap<>();

    Defaults(Markets markets) {
        this.markets = markets;
        this.venue = markets.venue;
    }

    /** Suspends it, closes its MTE positions, and meets its debt: the one given, or else its exposure after that. */
    void declare(int operator, OptionalLong debtCents) {
        Defaulter before = of(operator);
        Refusal.unless(before.owed().total() <= Allotments.MAX_TOTAL_CENTS, Reason.LIMIT_REACHED);
        markets.suspend(operator);
        markets.mte.closeOut(operator);
        // A debt is met once: a second declaration meets only what staff name.
        long debt = debtCents.orElseGet(() -> before.suspendedOn() != Units.NO_DAY
                ? 0
                : Cash.toCents(markets.xbid.exposure(operator)
                        + markets.mpeg.exposure(operator)
                        + markets.mte.exposure(operator)));
        long drawn = markets.guarantees.draw(operator, debt);
        Backstop.Layers met = venue.backstop()
                .meet(
                        debt - drawn,
                        LocalDate.ofEpochDay(venue.clock().today()).getYear(),
                        venue.parameters().get(Parameter.OWN_MEANS_CAP));
        byOperator.put(
                operator,
                new Defaulter(
                        before.suspendedOn() == Units.NO_DAY ? venue.clock().today() : before.suspendedOn(),
                        before.excluded(),
                        before.owed().plus(met, 1)));
        venue.events()
                .append(new LossMetEncoder())
                .operatorId(operator)
                .eur(debt)
                .guaranteesEur(drawn)
                .fundEur(met.fund())
                .ownMeansEur(met.ownMeans())
                .mutualisedEur(met.mutualised());
    }

    void recover(int operator, long cents) {
        Defaulter defaulter = of(operator);
        Refusal.unless(cents <= defaulter.owed().total(), Reason.NOTHING_TO_REPAY);
        Backstop.Layers repaid = venue.backstop().repay(cents, defaulter.owed());
        put(
                operator,
                new Defaulter(
                        defaulter.suspendedOn(),
                        defaulter.excluded(),
                        defaulter.owed().plus(repaid, -1)));
        venue.events()
                .append(new RepaidEncoder())
                .operatorId(operator)
                .mutualisedEur(repaid.mutualised())
                .ownMeansEur(repaid.ownMeans())
                .fundEur(repaid.fund());
    }

    void reinstate(int operator) {
        Refusal.unless(!of(operator).excluded(), Reason.EXCLUDED);
        put(operator, new Defaulter(Units.NO_DAY, false, of(operator).owed()));
        venue.registry().setSuspended(operator, false);
    }

    void excludeLongSuspended() {
        LocalDate today = LocalDate.ofEpochDay(venue.clock().today());
        long months = venue.parameters().get(Parameter.EXCLUSION_MONTHS);
        byOperator.replaceAll((operator, defaulter) -> {
            if (defaulter.excluded()
                    || defaulter.suspendedOn() == Units.NO_DAY
                    || LocalDate.ofEpochDay(defaulter.suspendedOn())
                            .plusMonths(months)
                            .isAfter(today)) {
                return defaulter;
            }
            venue.events().append(new ExcludedEncoder()).operatorId(operator);
            return new Defaulter(defaulter.suspendedOn(), true, defaulter.owed());
        });
    }

    void save(MessageBuffer out) {
        byOperator.forEach((operator, defaulter) -> out.append(new SavedDefaultEncoder())
                .operatorId(operator)
                .suspendedOn(defaulter.suspendedOn())
                .excluded(defaulter.excluded() ? Flag.TRUE : Flag.FALSE)
                .fundEur(defaulter.owed().fund())
                .ownMeansEur(defaulter.owed().ownMeans())
                .mutualisedEur(defaulter.owed().mutualised()));
    }

    void restore(SavedDefaultDecoder saved) {
        put(
                saved.operatorId(),
                new Defaulter(
                        saved.suspendedOn(),
                        saved.excluded() == Flag.TRUE,
                        new Backstop.Layers(saved.fundEur(), saved.ownMeansEur(), saved.mutualisedEur())));
    }

    private Defaulter of(int operator) {
        return byOperator.getOrDefault(operator, NONE);
    }

    private void put(int operator, Defaulter defaulter) {
        byOperator.put(operator, defaulter);
        byOperator.remove(operator, NONE);
    }
}
