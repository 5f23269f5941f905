package io.continua.engine.mte;

import static java.util.Objects.requireNonNull;

import io.continua.engine.calendar.Holidays;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.calendar.Window;
import io.continua.engine.registry.Parameters;
import io.continua.engine.trading.Venue;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedMteCalendarDecoder;
import io.continua.schemas.snapshot.SavedMteCalendarEncoder;
import io.continua.schemas.type.CalendarId;
import io.continua.schemas.type.Parameter;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * MTE's sessions, and which contracts each lists (DTF 01, section 2). It remembers which contracts have had their last
 * session, so that no change of holiday can skip a cascade or repeat one.
 */
final class MteCalendar {
    static final int MONTH = 1;
    static final int QUARTER = 3;
    static final int YEAR = 12;

    private final MarketClock clock;
    private final Holidays holidays;
    private final Parameters parameters;

    /** By a contract's length in months: the start of the first that has not had its last session. */
    private final Map<Integer, YearMonth> firstOpen = new TreeMap<>();

    private int lastSession;

    MteCalendar(Venue venue) {
        this.clock = venue.clock();
        this.holidays = venue.holidays();
        this.parameters = venue.parameters();
    }

    /** Starts with the contracts whose last session is not over, unless it has started already. */
    void start() {
        for (int months : List.of(MONTH, QUARTER, YEAR)) {
            firstOpen.computeIfAbsent(months, none -> {
                YearMonth start = Units.monthOfDay(clock.today()).withMonth(1);
                while (session(lastDay(months, start)).closesAt() <= clock.now()) {
                    start = start.plusMonths(months);
                }
                return start;
            });
        }
    }

    YearMonth firstOpen(int months) {
        return requireNonNull(firstOpen.get(months));
    }

    /** Today's session, if there is one that has neither opened nor passed. */
    Optional<Window> comingSession() {
        int today = clock.today();
        return today == lastSession || !holidays.isOpen(CalendarId.MTE, today)
                ? Optional.empty()
                : Optional.of(session(today))
                        .filter(session -> session.closesAt() > Math.max(clock.now(), session.opensAt()));
    }

    void sessionOpened() {
        lastSession = clock.today();
    }

    /** The starts of the contracts of one length that a session lists. */
    List<YearMonth> listed(int months) {
        Parameter count =
                switch (months) {
                    case MONTH -> Parameter.MTE_MONTHS_LISTED;
                    case QUARTER -> Parameter.MTE_QUARTERS_LISTED;
                    default -> Parameter.MTE_YEARS_LISTED;
                };
        return Stream.iterate(firstOpen(months), start -> start.plusMonths(months))
                .limit(parameters.get(count))
                .toList();
    }

    /** Whether the first contract of this length has its last day today, or has had it. */
    boolean isEnding(int months) {
        return lastDay(months, firstOpen(months)) <= lastSession;
    }

    void ended(int months) {
        firstOpen.put(months, firstOpen(months).plusMonths(months));
    }

    void save(MessageBuffer out) {
        if (!firstOpen.isEmpty()) {
            out.append(new SavedMteCalendarEncoder())
                    .month(Units.firstDay(firstOpen(MONTH)))
                    .quarter(Units.firstDay(firstOpen(QUARTER)))
                    .year(Units.firstDay(firstOpen(YEAR)))
                    .lastSession(lastSession);
        }
    }

    void restore(SavedMteCalendarDecoder saved) {
        firstOpen.put(MONTH, Units.monthOfDay(saved.month()));
        firstOpen.put(QUARTER, Units.monthOfDay(saved.quarter()));
        firstOpen.put(YEAR, Units.monthOfDay(saved.year()));
        lastSession = saved.lastSession();
    }

    private int lastDay(int months, YearMonth start) {
        return marketDayBefore(
                start,
                parameters.getInt(months == MONTH ? Parameter.MTE_MONTH_LAST_DAY : Parameter.MTE_CASCADE_LAST_DAY));
    }

    /** It closes early on the last market day but one of each month. */
    private Window session(int day) {
        boolean early = day == marketDayBefore(Units.monthOfDay(day).plusMonths(1), 2);
        return new Window(
                1,
                clock.instant(day, parameters.get(Parameter.MTE_OPEN)),
                clock.instant(day, parameters.get(early ? Parameter.MTE_EARLY_CLOSE : Parameter.MTE_CLOSE)));
    }

    private int marketDayBefore(YearMonth month, int nth) {
        return holidays.openDayBefore(CalendarId.MTE, Units.firstDay(month), nth);
    }
}
