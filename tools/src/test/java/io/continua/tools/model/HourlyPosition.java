package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** An operator's MW sold less bought in each hour of a day or a month, base and peak together. */
record HourlyPosition(List<Hour> hours, BigDecimal base, BigDecimal peak) {
    static HourlyPosition ofDay(List<Deal> deals, LocalDate day) {
        return of(Hour.allOf(day), profile -> deals.stream()
                .filter(deal -> deal.contract() instanceof MpegContract mpeg
                        && mpeg.profile() == profile
                        && mpeg.firstDay().equals(day)));
    }

    static HourlyPosition ofMonth(List<Deal> deals, YearMonth month) {
        return of(Hour.allOf(month), profile -> deals.stream()
                .filter(deal -> new MteContract(profile, Tenor.MONTH, month).isPartOf(deal.contract())));
    }

    private static HourlyPosition of(List<Hour> hours, Function<Profile, Stream<Deal>> deals) {
        return new HourlyPosition(
                hours, Deal.netSales(deals.apply(Profile.BL)), Deal.netSales(deals.apply(Profile.PL)));
    }

    BigDecimal netSales(Hour hour) {
        return hour.isPeak() ? base.add(peak) : base;
    }

    boolean buysInSomeHour() {
        return hours.stream().anyMatch(hour -> netSales(hour).signum() < 0);
    }
}
