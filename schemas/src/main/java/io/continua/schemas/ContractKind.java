package io.continua.schemas;

import io.continua.schemas.type.MarketId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The products. A kind's number is part of every contract id, so it never changes. */
public enum ContractKind {
    QUARTER_HOUR(1, MarketId.XBID, false, 0),
    HOUR(2, MarketId.XBID, false, 0),
    BASE_DAY(3, MarketId.MPEG, false, 0),
    PEAK_DAY(4, MarketId.MPEG, true, 0),
    BASE_DAY_FULL(5, MarketId.MPEG, false, 0),
    PEAK_DAY_FULL(6, MarketId.MPEG, true, 0),
    BASE_MONTH(7, MarketId.MTE, false, 1),
    PEAK_MONTH(8, MarketId.MTE, true, 1),
    BASE_QUARTER(9, MarketId.MTE, false, 3),
    PEAK_QUARTER(10, MarketId.MTE, true, 3),
    BASE_YEAR(11, MarketId.MTE, false, 12),
    PEAK_YEAR(12, MarketId.MTE, true, 12);

    private static final List<ContractKind> ALL = List.of(values());

    private final int number;
    private final MarketId market;
    private final boolean peak;
    private final int months;

    ContractKind(int number, MarketId market, boolean peak, int months) {
        this.number = number;
        this.market = market;
        this.peak = peak;
        this.months = months;
    }

    static @Nullable ContractKind numbered(int number) {
        return number >= 1 && number <= ALL.size() ? ALL.get(number - 1) : null;
    }

    /** The MTE product that delivers for 1, 3 or 12 months. */
    public static ContractKind forward(boolean peak, int months) {
        return switch (months) {
            case 1 -> peak ? PEAK_MONTH : BASE_MONTH;
            case 3 -> peak ? PEAK_QUARTER : BASE_QUARTER;
            case 12 -> peak ? PEAK_YEAR : BASE_YEAR;
            default -> throw new IllegalArgumentException("no product lasts " + months + " months");
        };
    }

    /** The MPEG product with a full price, or with a differential to the PUN. */
    public static ContractKind daily(boolean peak, boolean fullPrice) {
        if (fullPrice) {
            return peak ? PEAK_DAY_FULL : BASE_DAY_FULL;
        }
        return peak ? PEAK_DAY : BASE_DAY;
    }

    int number() {
        return number;
    }

    public MarketId market() {
        return market;
    }

    public boolean isPeak() {
        return peak;
    }

    public boolean isDifferential() {
        return this == BASE_DAY || this == PEAK_DAY;
    }

    /** How many months it delivers for; 0 outside MTE. */
    public int months() {
        return months;
    }
}
