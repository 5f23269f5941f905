package io.continua.gateway.client;

import io.continua.schemas.feed.PublicResultDecoder;
import io.continua.schemas.feed.PublicTradeDecoder;

/** Hears market data, on the thread that calls {@link MarketData#poll}. A decoder is valid only during the call. */
public interface MarketListener {
    default void onTrade(PublicTradeDecoder trade) {}

    default void onBook(ZoneBook book) {}

    /** A contract has opened, closed, been halted or reopened. */
    default void onContract(ListedContract contract) {}

    default void onCapacities(ListedContract contract) {}

    default void onResult(PublicResultDecoder result) {}

    /** Messages were missed. The books are rebuilt from the next snapshot; any trades among them are not sent again. */
    default void onGap() {}

    /** The books are complete: after joining, and again after a gap. */
    default void onInSync() {}
}
