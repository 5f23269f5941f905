package io.continua.gateway.client;

import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.feed.BookUpdateDecoder;
import io.continua.schemas.feed.CapacitiesDecoder;
import io.continua.schemas.feed.ContractStateDecoder;
import io.continua.schemas.feed.FeedHeartbeatDecoder;
import io.continua.schemas.feed.PublicResultDecoder;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.schemas.feed.SnapshotEndDecoder;
import io.continua.schemas.feed.SnapshotStartDecoder;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.List;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the market from the feed's two streams. They may overtake each other, so each book, state and set of
 * capacities keeps the number of its last change and ignores anything older. Nothing has to be buffered.
 */
final class FeedState {
    private static final int NO_SNAPSHOT = -1;

    private final MarketListener listener;
    private final Directory directory = new Directory();
    private final Int2ObjectHashMap<ListedContract> contracts = new Int2ObjectHashMap<>();
    private final BookUpdateDecoder update = new BookUpdateDecoder();
    private final PublicTradeDecoder trade = new PublicTradeDecoder();
    private final CapacitiesDecoder capacities = new CapacitiesDecoder();
    private final ContractStateDecoder state = new ContractStateDecoder();
    private final PublicResultDecoder result = new PublicResultDecoder();

    private static final long NONE = -1;

    // The live messages from the first to the last have all been seen, unless the last is none.
    private long firstLive;
    private long lastLive = NONE;

    /** By source, how many messages of its snapshot have come. */
    private final Int2IntHashMap snapshotMessages = new Int2IntHashMap(NO_SNAPSHOT);

    private boolean inSync;

    FeedState(MarketListener listener) {
        this.listener = listener;
    }

    Directory directory() {
        return directory;
    }

    boolean isInSync() {
        return inSync;
    }

    boolean needsSnapshot() {
        return !inSync && lastLive != NONE;
    }

    @Nullable
    ListedContract find(int contract) {
        ListedContract listed = contracts.get(contract);
        return listed != null && listed.isOpen() ? listed : null;
    }

    List<ListedContract> open() {
        return contracts.values().stream()
                .filter(ListedContract::isOpen)
                .sorted(Comparator.comparingInt(ListedContract::id))
                .toList();
    }

    /** Forgets the market, because messages were missed or the exchange has started again. */
    void lose() {
        if (lastLive != NONE) {
            lastLive = NONE;
            inSync = false;
            snapshotMessages.clear();
            contracts.clear();
            listener.onGap();
        }
    }

    /** How many live messages lie between the last and this one; negative if it has been seen. */
    long missedBefore(MessageCursor message) {
        return lastLive == NONE ? 0 : previous(message) - lastLive;
    }

    void onLive(MessageCursor message) {
        long number = number(message);
        long previous = previous(message);
        if (previous != lastLive) {
            lose();
            firstLive = previous + 1;
        }
        lastLive = number;
        apply(message);
    }

    /** A snapshot serves only if every live message since its start is being seen. */
    void onSnapshot(int source, MessageCursor message) {
        int soFar = snapshotMessages.remove(source);
        if (!needsSnapshot()) {
            return;
        }
        if (message.templateId() == SnapshotStartDecoder.TEMPLATE_ID) {
            if (number(message) >= firstLive - 1) {
                snapshotMessages.put(source, 0);
            }
        } else if (message.templateId() == SnapshotEndDecoder.TEMPLATE_ID) {
            if (message.as(new SnapshotEndDecoder()).messages() == soFar
                    && contracts.values().stream().noneMatch(ListedContract::hasBrokenBook)) {
                inSync = true;
                listener.onInSync();
            }
        } else if (soFar != NO_SNAPSHOT) {
            snapshotMessages.put(source, soFar + 1);
            apply(message);
        }
    }

    private void apply(MessageCursor message) {
        switch (message.templateId()) {
            case BookUpdateDecoder.TEMPLATE_ID ->
                onBook(contract(message.as(update).contract()));
            case PublicTradeDecoder.TEMPLATE_ID -> listener.onTrade(message.as(trade));
            case CapacitiesDecoder.TEMPLATE_ID ->
                onCapacities(contract(message.as(capacities).contract()));
            case ContractStateDecoder.TEMPLATE_ID ->
                onState(contract(message.as(state).contract()));
            case PublicResultDecoder.TEMPLATE_ID -> listener.onResult(message.as(result));
            default -> directory.learn(message);
        }
    }

    private void onBook(ListedContract contract) {
        if (!contract.isOver(update.number()) && contract.book(update.zone()).apply(update)) {
            listener.onBook(contract.book(update.zone()));
        }
    }

    private void onCapacities(ListedContract contract) {
        if (contract.apply(capacities)) {
            listener.onCapacities(contract);
        }
    }

    private void onState(ListedContract contract) {
        if (contract.apply(state)) {
            listener.onContract(contract);
            if (inSync && !contract.isOpen()) {
                contracts.remove(contract.id());
            }
        }
    }

    private ListedContract contract(int id) {
        return contracts.computeIfAbsent(id, ListedContract::new);
    }

    private static long previous(MessageCursor message) {
        return number(message) - (message.templateId() == FeedHeartbeatDecoder.TEMPLATE_ID ? 0 : 1);
    }

    private static long number(MessageCursor message) {
        return message.buffer().getLong(message.bodyOffset(), ByteOrder.LITTLE_ENDIAN);
    }
}
