package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A quarter-hour or an hour of one delivery day. */
record XbidContract(Periods periods) implements Contract {
    /** Later than every phase. */
    static final int AFTER_GATE = 4;

    /** By delivery start, with the quarter-hour before the hour. */
    static final Comparator<XbidContract> DELIVERY_ORDER = Comparator.comparing(XbidContract::firstDay)
            .thenComparing(contract -> contract.periods.first())
            .thenComparing(XbidContract::hourly);

    private static final Pattern NAME = Pattern.compile("(\\d{8})-H(\\d{2})(?:-QH(\\d{2,3}))?");
    private static final Range PRICES = Range.of("-9999", "9999", 2);

    static XbidContract quarterHour(LocalDate day, int period) {
        return new XbidContract(Periods.single(day, period));
    }

    static XbidContract hour(LocalDate day, int hour) {
        return new XbidContract(new Periods(day, 4 * hour - 3, 4 * hour));
    }

    static Stream<XbidContract> allOf(LocalDate day) {
        int periods = MarketTime.periodsIn(day);
        return Stream.concat(
                IntStream.rangeClosed(1, periods).mapToObj(period -> quarterHour(day, period)),
                IntStream.rangeClosed(1, periods / 4).mapToObj(hour -> hour(day, hour)));
    }

    static Optional<Contract> parse(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        LocalDate day = LocalDate.parse(parts.group(1), DateTimeFormatter.BASIC_ISO_DATE);
        XbidContract contract = parts.group(3) == null
                ? hour(day, Integer.parseInt(parts.group(2)))
                : quarterHour(day, Integer.parseInt(parts.group(3)));
        boolean exists = new Periods(day, 1, MarketTime.periodsIn(day)).covers(contract.periods);
        return exists ? Optional.of(contract) : Optional.empty();
    }

    /** Whether the contract is an XBID one that delivers in this quarter-hour. */
    static boolean delivers(Contract contract, Periods quarterHour) {
        return contract instanceof XbidContract xbid && xbid.periods.covers(quarterHour);
    }

    boolean hourly() {
        return periods.last() > periods.first();
    }

    @Override
    public String name() {
        String hour = firstDay().format(DateTimeFormatter.BASIC_ISO_DATE) + "-H" + twoDigits((periods.first() + 3) / 4);
        return hourly() ? hour : hour + "-QH" + twoDigits(periods.first());
    }

    @Override
    public Market market() {
        return Market.XBID;
    }

    @Override
    public Range prices() {
        return PRICES;
    }

    @Override
    public LocalDate firstDay() {
        return periods.day();
    }

    @Override
    public BigDecimal hours() {
        return hourly() ? BigDecimal.ONE : Decimals.percent(25);
    }

    @Override
    public Optional<Window> windowAt(Instant now) {
        return phases().stream().filter(phase -> phase.holds(now)).findFirst();
    }

    /** The phases of art. 45, in order. */
    List<Window> phases() {
        LocalDate day = periods.day();
        LocalDate eve = day.minusDays(1);
        Instant gate = periods.start().minus(Duration.ofMinutes(60));
        Window first = new Window(MarketTime.at(eve, 15, 30), MarketTime.at(eve, 21, 40));
        if (periods.clockTime().isBefore(LocalTime.NOON)) {
            return List.of(first, new Window(MarketTime.at(eve, 22, 30), gate));
        }
        return List.of(
                first,
                new Window(MarketTime.at(eve, 22, 30), MarketTime.at(day, 9, 40)),
                new Window(MarketTime.at(day, 10, 30), gate));
    }

    /** The number of the phase that is open, else of the next to open, else {@link #AFTER_GATE}. */
    int phaseAt(Instant instant) {
        List<Window> phases = phases();
        for (int phase = 1; phase <= phases.size(); phase++) {
            if (instant.isBefore(phases.get(phase - 1).closes())) {
                return phase;
            }
        }
        return AFTER_GATE;
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
