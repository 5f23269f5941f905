package io.continua.tools;

import io.continua.gateway.client.ListedContract;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import io.continua.gateway.client.ZoneBook;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.schemas.type.MarketId;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Turns market data into the lines that {@code watch} prints. */
final class MarketPrinter implements MarketListener {
    private static final int DEPTH = 5;

    private final int onlyContract;
    private final StringBuilder text = new StringBuilder();
    private final SortedSet<Integer> changed = new TreeSet<>();
    private final Map<Integer, String> shown = new HashMap<>();
    private boolean inSync;

    MarketPrinter(int onlyContract) {
        this.onlyContract = onlyContract;
    }

    @Override
    public void onTrade(PublicTradeDecoder trade) {
        if (isWanted(trade.contract())) {
            text.append("trade  ").append(Figures.trade(trade)).append('\n');
        }
    }

    @Override
    public void onBook(ZoneBook book) {
        if (isWanted(book.contract())) {
            changed.add(book.contract());
        }
    }

    @Override
    public void onContract(ListedContract contract) {
        if (inSync && isWanted(contract.id())) {
            String open = contract.isHalted() ? "halted" : "open  ";
            text.append(contract.isOpen() ? open : "closed")
                    .append(' ')
                    .append(Contracts.name(contract.id()))
                    .append('\n');
            shown.remove(contract.id());
        }
    }

    @Override
    public void onGap() {
        inSync = false;
        text.append("Market data was interrupted; rebuilding the books.\n");
    }

    @Override
    public void onInSync() {
        inSync = true;
        text.append("In step with the exchange.\n");
    }

    /** Prints the books that look different from when they were last printed. */
    void showBooks(MarketData market, int zone) {
        for (int id : changed) {
            ListedContract contract = market.contract(id);
            if (contract != null) {
                show(contract.book(Contracts.market(id) == MarketId.XBID ? zone : Units.NO_ID));
            }
        }
        changed.clear();
    }

    void writeTo(Writer out) throws IOException {
        if (text.length() > 0) {
            out.append(text).flush();
            text.setLength(0);
        }
    }

    /** Among all the books, an empty one is news only once it has had orders. */
    private void show(ZoneBook book) {
        boolean empty = book.bids().size() + book.asks().size() == 0;
        if (!empty || onlyContract != Contracts.NONE || shown.containsKey(book.contract())) {
            String lines = describe(book);
            text.append(lines.equals(shown.put(book.contract(), lines)) ? "" : lines);
        }
    }

    private String describe(ZoneBook book) {
        int levels = onlyContract == Contracts.NONE
                ? 1
                : Math.min(DEPTH, Math.max(book.bids().size(), book.asks().size()));
        StringBuilder lines = new StringBuilder();
        for (int level = 0; level < Math.max(1, levels); level++) {
            String label = level == 0 ? "book   " + Contracts.name(book.contract()) : "";
            lines.append(String.format(
                    Locale.ROOT,
                    "%-27s bid %s   ask %s%n",
                    label,
                    Figures.level(book.bids(), level),
                    Figures.level(book.asks(), level)));
        }
        return lines.toString();
    }

    private boolean isWanted(int contract) {
        return onlyContract == Contracts.NONE || contract == onlyContract;
    }
}
