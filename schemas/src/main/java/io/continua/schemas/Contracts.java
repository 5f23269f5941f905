package io.continua.schemas;

import static java.util.Objects.requireNonNull;

import io.continua.schemas.type.MarketId;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Contract ids. An id is worked out from the contract's name, so nobody needs a list of them:
 * {@code kind << 24 | first delivery day << 7 | number of the hour or quarter-hour}.
 */
public final class Contracts {
    public static final int NONE = 0;
    public static final List<MarketId> MARKETS = List.of(MarketId.XBID, MarketId.MPEG, MarketId.MTE);

    private static final int DAY_SHIFT = 7;
    private static final int KIND_SHIFT = 24;
    private static final int MAX_QUARTER_HOURS = 100;
    private static final Pattern XBID = Pattern.compile("(\\d{8})-H(\\d\\d)(?:-QH(\\d{2,3}))?");
    private static final Pattern MPEG = Pattern.compile("(BL|PL)-(\\d{4}-\\d\\d-\\d\\d)(-FULL)?");
    private static final Pattern MTE = Pattern.compile("(BL|PL)-([MQY])-(\\d{4})(?:-(\\d\\d))?");

    private Contracts() {}

    public static int of(ContractKind kind, int firstDay, int number) {
        return kind.number() << KIND_SHIFT | firstDay << DAY_SHIFT | number;
    }

    public static int quarterHour(int day, int period) {
        return of(ContractKind.QUARTER_HOUR, day, period);
    }

    public static int hour(int day, int hour) {
        return of(ContractKind.HOUR, day, hour);
    }

    /** The MTE contract of 1, 3 or 12 months that delivers in this month. */
    public static int forward(boolean peak, int months, YearMonth month) {
        YearMonth first = month.minusMonths((month.getMonthValue() - 1) % months);
        return of(ContractKind.forward(peak, months), Units.firstDay(first), 0);
    }

    /** The kind of a well-formed id. */
    public static ContractKind kind(int contract) {
        return requireNonNull(ContractKind.numbered(contract >>> KIND_SHIFT), "not a contract id");
    }

    /** The market of an id's kind; none if it has no kind. */
    public static MarketId market(int contract) {
        ContractKind kind = ContractKind.numbered(contract >>> KIND_SHIFT);
        return kind == null ? MarketId.NULL_VAL : kind.market();
    }

    /** The first delivery day, in days since 1970-01-01. */
    public static int day(int contract) {
        return (contract & ((1 << KIND_SHIFT) - 1)) >>> DAY_SHIFT;
    }

    /** The first quarter-hour that an XBID contract delivers. */
    public static int firstPeriod(int contract) {
        return kind(contract) == ContractKind.HOUR ? 4 * number(contract) - 3 : number(contract);
    }

    /** The last quarter-hour that an XBID contract delivers. */
    public static int lastPeriod(int contract) {
        return kind(contract) == ContractKind.HOUR ? 4 * number(contract) : number(contract);
    }

    /** Whether the id has a name. Whether its day has that many quarter-hours is for the calendar to say. */
    public static boolean isWellFormed(int contract) {
        ContractKind kind = ContractKind.numbered(contract >>> KIND_SHIFT);
        int day = day(contract);
        if (kind == null || day < Units.FIRST_DAY || day > Units.LAST_DAY) {
            return false;
        }
        if (kind.market() == MarketId.XBID) {
            return number(contract) >= 1 && lastPeriod(contract) <= MAX_QUARTER_HOURS;
        }
        LocalDate first = LocalDate.ofEpochDay(day);
        if (kind.months() == 0 && kind.isPeak() && first.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0) {
            return false;
        }
        return number(contract) == 0
                && (kind.months() == 0
                        || (first.getDayOfMonth() == 1 && (first.getMonthValue() - 1) % kind.months() == 0));
    }

    /** The name of a well-formed id, such as {@code 20261222-H12-QH45} or {@code BL-Q-2027-02}. */
    public static String name(int contract) {
        ContractKind kind = kind(contract);
        LocalDate first = LocalDate.ofEpochDay(day(contract));
        if (kind.market() == MarketId.XBID) {
            String hour =
                    first.format(DateTimeFormatter.BASIC_ISO_DATE) + "-H" + twoDigits((lastPeriod(contract) + 3) / 4);
            return kind == ContractKind.HOUR ? hour : hour + "-QH" + twoDigits(number(contract));
        }
        String profile = kind.isPeak() ? "PL-" : "BL-";
        return switch (kind.months()) {
            case 0 -> profile + first + (kind.isDifferential() ? "" : "-FULL");
            case 1 -> profile + "M-" + YearMonth.from(first);
            case 3 -> profile + "Q-" + first.getYear() + "-" + twoDigits((first.getMonthValue() + 2) / 3);
            default -> profile + "Y-" + first.getYear();
        };
    }

    /** The id with exactly this name, or {@link #NONE}. */
    public static int parse(String name) {
        try {
            int contract = read(name);
            return isWellFormed(contract) && name(contract).equals(name) ? contract : NONE;
        } catch (DateTimeException noSuchDate) {
            return NONE;
        }
    }

    private static int read(String name) {
        Matcher xbid = XBID.matcher(name);
        if (xbid.matches()) {
            int day = (int) LocalDate.parse(xbid.group(1), DateTimeFormatter.BASIC_ISO_DATE)
                    .toEpochDay();
            return xbid.group(3) == null
                    ? hour(day, Integer.parseInt(xbid.group(2)))
                    : quarterHour(day, Integer.parseInt(xbid.group(3)));
        }
        boolean peak = name.startsWith("PL");
        Matcher mpeg = MPEG.matcher(name);
        if (mpeg.matches()) {
            return of(
                    ContractKind.daily(peak, mpeg.group(3) != null),
                    (int) LocalDate.parse(mpeg.group(2)).toEpochDay(),
                    0);
        }
        Matcher mte = MTE.matcher(name);
        if (!mte.matches()) {
            return NONE;
        }
        int months =
                switch (mte.group(2)) {
                    case "M" -> 1;
                    case "Q" -> 3;
                    default -> 12;
                };
        int ordinal = mte.group(4) == null ? 1 : Integer.parseInt(mte.group(4));
        LocalDate first = LocalDate.of(Integer.parseInt(mte.group(3)), (ordinal - 1) * months + 1, 1);
        return of(ContractKind.forward(peak, months), (int) first.toEpochDay(), 0);
    }

    private static int number(int contract) {
        return contract & ((1 << DAY_SHIFT) - 1);
    }

    private static String twoDigits(int number) {
        return number < 10 ? "0" + number : Integer.toString(number);
    }
}
