package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A forward month, quarter or year. */
record MteContract(Profile profile, Tenor tenor, YearMonth start) implements Contract {
    private static final Pattern NAME = Pattern.compile("(BL|PL)-([MQY])-(\\d{4})(?:-(\\d{2}))?");
    private static final Range PRICES = Range.of("0.01", "4000", 2);

    static MteContract around(Profile profile, Tenor tenor, YearMonth month) {
        return new MteContract(profile, tenor, tenor.startAround(month));
    }

    static Optional<Contract> parse(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Tenor tenor = Tenor.values()["MQY".indexOf(parts.group(2))];
        int number = parts.group(4) == null ? 1 : Integer.parseInt(parts.group(4));
        YearMonth start = YearMonth.of(Integer.parseInt(parts.group(3)), (number - 1) * tenor.months + 1);
        return Optional.of(new MteContract(Profile.valueOf(parts.group(1)), tenor, start));
    }

    /** The first months, quarters and year whose last day has not passed. */
    static List<MteContract> listedOn(LocalDate day) {
        List<MteContract> listed = new ArrayList<>();
        for (Profile profile : Profile.values()) {
            for (Tenor tenor : Tenor.values()) {
                listed.addAll(listedOn(day, profile, tenor));
            }
        }
        return listed;
    }

    private static List<MteContract> listedOn(LocalDate day, Profile profile, Tenor tenor) {
        return Stream.iterate(around(profile, tenor, YearMonth.from(day)), MteContract::next)
                .filter(contract -> !contract.lastDay().isBefore(day))
                .limit(tenor.listed)
                .toList();
    }

    LocalDate lastDay() {
        return Calendars.marketDayBefore(firstDay(), tenor.leadDays);
    }

    Instant lastClose() {
        return Calendars.mteSession(lastDay()).orElseThrow().closes();
    }

    /** The monthly contracts of the same profile that make up this one. */
    List<MteContract> months() {
        return IntStream.range(0, tenor.months)
                .mapToObj(offset -> part(Tenor.MONTH, offset))
                .toList();
    }

    /** What a year or a quarter cascades into. */
    List<MteContract> children() {
        if (tenor != Tenor.YEAR) {
            return months();
        }
        return List.of(
                part(Tenor.MONTH, 0),
                part(Tenor.MONTH, 1),
                part(Tenor.MONTH, 2),
                part(Tenor.QUARTER, 3),
                part(Tenor.QUARTER, 6),
                part(Tenor.QUARTER, 9));
    }

    /** Whether that contract is this one, or a longer one of the same profile around it. */
    boolean isPartOf(Contract contract) {
        return contract instanceof MteContract other
                && other.tenor.months >= tenor.months
                && other.equals(around(profile, other.tenor, start));
    }

    @Override
    public String name() {
        String year = profile + "-" + tenor.name().charAt(0) + "-" + start.getYear();
        int number = (start.getMonthValue() - 1) / tenor.months + 1;
        return tenor == Tenor.YEAR ? year : year + (number < 10 ? "-0" : "-") + number;
    }

    @Override
    public Market market() {
        return Market.MTE;
    }

    @Override
    public Range prices() {
        return PRICES;
    }

    @Override
    public LocalDate firstDay() {
        return start.atDay(1);
    }

    @Override
    public BigDecimal hours() {
        return profile.hoursBetween(firstDay(), next().firstDay());
    }

    @Override
    public Optional<Window> windowAt(Instant now) {
        LocalDate today = MarketTime.dayOf(now);
        return Calendars.mteSession(today)
                .filter(session ->
                        session.holds(now) && listedOn(today, profile, tenor).contains(this));
    }

    /** An order with {@code until} rests across sessions. */
    @Override
    public Instant lastRest(Instant now, boolean hasUntil) {
        return hasUntil ? lastClose() : windowAt(now).orElseThrow().closes();
    }

    private MteContract next() {
        return part(tenor, tenor.months);
    }

    private MteContract part(Tenor length, int monthsFromStart) {
        return new MteContract(profile, length, start.plusMonths(monthsFromStart));
    }
}
