package io.continua.tools;

import io.continua.gateway.client.PriceLevels;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.tools.json.Times;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Quantities, prices and times as a person reads them in a terminal. */
public final class Figures {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(Times.ITALY);

    private Figures() {}

    public static String mw(long kw) {
        return BigDecimal.valueOf(kw, 3).setScale(1, RoundingMode.HALF_UP).toPlainString();
    }

    public static String eur(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }

    public static String clock(long timeNs) {
        return CLOCK.format(Units.instant(timeNs));
    }

    public static String trade(PublicTradeDecoder trade) {
        return String.format(
                Locale.ROOT,
                "%s  %-20s %7s MW at %8s EUR/MWh",
                clock(trade.time()),
                Contracts.name(trade.contract()),
                mw(trade.qty()),
                eur(trade.price()));
    }

    /** One level as a quantity and a price, or blanks if the side is not that deep. */
    public static String level(PriceLevels side, int level) {
        boolean present = level < side.size();
        return String.format(
                Locale.ROOT,
                "%8s %2s %8s",
                present ? mw(side.quantity(level)) : "",
                present ? "at" : "",
                present ? eur(side.price(level)) : "");
    }
}
