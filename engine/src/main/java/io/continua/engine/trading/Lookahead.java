package io.continua.engine.trading;

import io.continua.engine.book.Order;
import io.continua.engine.book.OrderIndex;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.command.CancelOrderDecoder;
import io.continua.schemas.command.ModifyOrderDecoder;
import io.continua.schemas.command.NewOrderDecoder;

/**
 * Brings what the next commands will need into the processor's cache. It changes no state and no event.
 *
 * <p>With many orders, a command's time goes on three cache misses, each waiting for the one before: the index, the
 * order, and its place in the book. Taking one of these steps for a whole batch at a time lets the misses overlap.
 */
public final class Lookahead {
    /** The most commands that it takes at a time. */
    public static final int BATCH = 32;

    /** Fewer orders than this stay in the cache anyway. */
    private static final int MIN_ORDERS = 8_000;

    private final Listing listing;
    private final OrderIndex index;
    private final NewOrderDecoder newOrder = new NewOrderDecoder();
    private final ModifyOrderDecoder modify = new ModifyOrderDecoder();
    private final CancelOrderDecoder cancel = new CancelOrderDecoder();

    // For each command. Only a new order has a contract and an account.
    private final int[] buckets = new int[BATCH];
    private final int[] contracts = new int[BATCH];
    private final int[] accounts = new int[BATCH];
    private int size;
    private int newOrders;

    /** Java has no prefetch instruction, and drops a load whose value is not kept. */
    @SuppressWarnings("UnusedVariable")
    private long loaded;

    Lookahead(Listing listing, OrderIndex index) {
        this.listing = listing;
        this.index = index;
    }

    public boolean isWorthwhile() {
        return index.size() >= MIN_ORDERS;
    }

    /** Notes a valid command that will soon be applied. */
    public void add(MessageCursor command) {
        switch (command.templateId()) {
            case ModifyOrderDecoder.TEMPLATE_ID ->
                buckets[size++] =
                        index.bucket(command.operator(), command.as(modify).id());
            case CancelOrderDecoder.TEMPLATE_ID ->
                buckets[size++] =
                        index.bucket(command.operator(), command.as(cancel).id());
            case NewOrderDecoder.TEMPLATE_ID -> {
                buckets[size++] =
                        index.bucket(command.operator(), command.as(newOrder).id());
                contracts[newOrders] = newOrder.contract();
                accounts[newOrders++] = newOrder.account();
            }
            default -> {}
        }
    }

    /** Loads, if that is worthwhile, for a batch of the commands that the cursor has yet to reach. It moves the cursor. */
    public void fetch(MessageCursor commands) {
        if (isWorthwhile()) {
            for (int i = 0; i < BATCH && commands.next(); i++) {
                add(commands);
            }
            fetch();
        }
    }

    /** Loads for the commands noted since the last time. */
    public void fetch() {
        long sum = 0;
        for (int i = 0; i < size; i++) {
            sum += index.firstIn(buckets[i]) == null ? 0 : 1;
        }
        for (int i = 0; i < size; i++) {
            Order order = index.firstIn(buckets[i]);
            sum += order == null ? 0 : order.touch();
        }
        for (int i = 0; i < newOrders; i++) {
            Contract contract = listing.find(contracts[i]);
            sum += contract == null ? 0 : contract.touch(accounts[i]);
        }
        for (int i = 0; i < size; i++) {
            Order order = index.firstIn(buckets[i]);
            sum += order == null
                    ? 0
                    : order.touchNext() + listing.of(order).book().touch(order);
        }
        loaded = sum;
        size = 0;
        newOrders = 0;
    }
}
