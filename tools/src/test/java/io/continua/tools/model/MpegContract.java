package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A daily contract, priced in full or as a differential to the PUN (art. 60 ter). */
record MpegContract(Profile profile, LocalDate firstDay, boolean full) implements Contract {
    private static final Pattern NAME = Pattern.compile("(BL|PL)-(\\d{4}-\\d{2}-\\d{2})(-FULL)?");
    private static final Range FULL_PRICES = Range.of("-500", "4000", 2);
    private static final Range DIFFERENTIALS = Range.of("-50", "50", 2);

    static Optional<Contract> parse(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return allOf(LocalDate.parse(parts.group(2)))
                .filter(contract -> contract.name().equals(name))
                .map(Contract.class::cast)
                .findFirst();
    }

    static Stream<MpegContract> allOf(LocalDate day) {
        return Stream.of(Profile.values())
                .filter(profile -> profile == Profile.BL || Calendars.isWeekday(day))
                .flatMap(profile ->
                        Stream.of(new MpegContract(profile, day, false), new MpegContract(profile, day, true)));
    }

    /** Every delivery day that could have a session today, even before the longest run of holidays. */
    static Stream<LocalDate> daysInReach(LocalDate today) {
        return today.plusDays(1).datesUntil(today.plusDays(9));
    }

    static List<Window> sessionsOf(LocalDate deliveryDay) {
        LocalDate main = Calendars.workingDayOnOrBefore(deliveryDay.minusDays(2));
        LocalDate eve = deliveryDay.minusDays(1);
        Window first = new Window(MarketTime.at(main, 8, 0), MarketTime.at(main, 17, 0));
        return Calendars.isWorkingDay(eve)
                ? List.of(first, new Window(MarketTime.at(eve, 8, 0), MarketTime.at(eve, 9, 0)))
                : List.of(first);
    }

    static boolean isDifferential(Contract contract) {
        return contract instanceof MpegContract mpeg && !mpeg.full;
    }

    /** Whether the contract is an MPEG one that delivers in this hour. */
    static boolean delivers(Contract contract, Hour hour) {
        return contract instanceof MpegContract mpeg && mpeg.firstDay.equals(hour.day()) && mpeg.profile.covers(hour);
    }

    @Override
    public String name() {
        return profile + "-" + firstDay + (full ? "-FULL" : "");
    }

    @Override
    public Market market() {
        return Market.MPEG;
    }

    @Override
    public Range prices() {
        return full ? FULL_PRICES : DIFFERENTIALS;
    }

    @Override
    public BigDecimal hours() {
        return profile.hoursBetween(firstDay, firstDay.plusDays(1));
    }

    @Override
    public Optional<Window> windowAt(Instant now) {
        return sessionsOf(firstDay).stream()
                .filter(session -> session.holds(now))
                .findFirst();
    }
}
