package io.continua.tools.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.gateway.client.MarketListener;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.schemas.type.Flag;
import io.continua.tools.json.Times;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/** The latest trades of each contract, since the console started. OTC trades set no price, and are left out. */
final class Tape implements MarketListener {
    private static final int TRADES_EACH = 500;
    private static final int CONTRACTS = 1_000;

    /** One trade. */
    record Print(long time, int price, int qty) {
        ObjectNode json() {
            return Json.object()
                    .put("time", Times.format(time))
                    .put("price", Json.eur(price))
                    .put("qty", Json.mw(qty));
        }
    }

    /** The one that traded longest ago is first. */
    private final Map<Integer, Deque<Print>> contracts = new LinkedHashMap<>();

    /** Oldest first. */
    Deque<Print> of(int contract) {
        return contracts.getOrDefault(contract, new ArrayDeque<>(0));
    }

    @Override
    public void onTrade(PublicTradeDecoder trade) {
        if (trade.otc() == Flag.TRUE) {
            return;
        }
        Deque<Print> prints = of(trade.contract());
        prints.add(new Print(trade.time(), trade.price(), trade.qty()));
        contracts.remove(trade.contract());
        contracts.put(trade.contract(), prints);
        if (prints.size() > TRADES_EACH) {
            prints.remove();
        }
        if (contracts.size() > CONTRACTS) {
            contracts.remove(contracts.keySet().iterator().next());
        }
    }
}
