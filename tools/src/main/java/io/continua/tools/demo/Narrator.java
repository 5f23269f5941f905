package io.continua.tools.demo;

import static java.util.Objects.requireNonNull;

import io.continua.gateway.client.ListedContract;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import io.continua.gateway.client.ZoneBook;
import io.continua.schemas.Contracts;
import io.continua.schemas.Directory;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.tools.Figures;
import java.io.PrintStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;

/** Tells a newcomer what the feed shows. It knows only what any subscriber would. */
final class Narrator implements MarketListener {
    private static final int BOOK_DEPTH = 4;
    private static final long TRADE_PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(400);

    private final PrintStream out;
    private final boolean showsTrades;
    private final Map<MarketId, Long> trades = new EnumMap<>(MarketId.class);
    private int shown;
    private int gaps;
    private long nextTradeNs = System.nanoTime();

    /** It shows some of the trades as they come, if asked to. */
    Narrator(PrintStream out, boolean showsTrades) {
        this.showsTrades = showsTrades;
        this.out = out;
    }

    void showTotals() {
        out.println(trades.entrySet().stream()
                .map(market -> String.format(Locale.ROOT, "%,d on %s", market.getValue(), market.getKey()))
                .collect(Collectors.joining(
                        ", ",
                        "  ... in all, ",
                        gaps == 0 ? ", with no gap in the feed." : ", with " + gaps + " gaps in the feed.")));
    }

    @Override
    public void onTrade(PublicTradeDecoder trade) {
        MarketId market = Contracts.market(trade.contract());
        trades.merge(market, 1L, Long::sum);
        // The markets take turns.
        if (showsTrades && System.nanoTime() - nextTradeNs >= 0 && market.value() == shown % 3) {
            shown++;
            nextTradeNs = System.nanoTime() + TRADE_PAUSE_NS;
            out.println("  " + Figures.trade(trade) + "  " + market);
        }
    }

    @Override
    public void onGap() {
        gaps++;
    }

    /** Finds a full border, and shows one contract's book from each side of it. */
    void showCongestion(MarketData market, List<Integer> contracts) {
        Directory.Names zones = market.directory().zones();
        for (int id : contracts) {
            ListedContract contract = requireNonNull(market.contract(id));
            for (String from : zones.codes()) {
                for (String to : zones.codes()) {
                    if (contract.available(zones.id(from), zones.id(to)) == 0) {
                        out.printf(
                                "%nA congested border: in %s, %s -> %s is full, and %s MW is free the other way.%n",
                                Contracts.name(id),
                                from,
                                to,
                                Figures.mw(contract.available(zones.id(to), zones.id(from))));
                        out.println("Each zone's book shows only what can reach it, so their prices part:");
                        showBook(from, contract.book(zones.id(from)));
                        showBook(to, contract.book(zones.id(to)));
                        return;
                    }
                }
            }
        }
        out.printf("%nNo border is full yet. The book of %s:%n", Contracts.name(contracts.get(0)));
        showBook("NORD", requireNonNull(market.contract(contracts.get(0))).book(zones.id("NORD")));
    }

    void showLatencies(Histogram latencies, String path) {
        out.printf("%nOrder to acknowledgement, %s, in microseconds:%n", path);
        out.printf(
                Locale.ROOT,
                "  p50 %,d   p90 %,d   p99 %,d   p99.9 %,d   (%,d commands, after warming up)%n",
                micros(latencies, 50),
                micros(latencies, 90),
                micros(latencies, 99),
                micros(latencies, 99.9),
                latencies.getTotalCount());
    }

    private void showBook(String title, ZoneBook book) {
        out.printf("  %-6s %20s   %20s%n", title, "bids: MW at EUR/MWh", "asks: MW at EUR/MWh");
        for (int level = 0;
                level
                        < Math.min(
                                BOOK_DEPTH,
                                Math.max(book.bids().size(), book.asks().size()));
                level++) {
            out.printf("  %-6s %s   %s%n", "", Figures.level(book.bids(), level), Figures.level(book.asks(), level));
        }
    }

    private static long micros(Histogram latencies, double percentile) {
        return TimeUnit.NANOSECONDS.toMicros(latencies.getValueAtPercentile(percentile));
    }
}
