package io.continua.engine.trading;

import io.continua.engine.book.OrderIndex;
import io.continua.engine.book.Prefetcher;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.command.CancelOrderDecoder;
import io.continua.schemas.command.ModifyOrderDecoder;
import io.continua.schemas.command.NewOrderDecoder;

/** Has what the next commands will need brought into the processor's cache. It changes no state and no event. */
public final class Lookahead {
    /** The most commands that it takes at a time. */
    public static final int BATCH = Prefetcher.BATCH;

    private final Listing listing;
    private final Prefetcher orders;
    private final NewOrderDecoder newOrder = new NewOrderDecoder();
    private final ModifyOrderDecoder modify = new ModifyOrderDecoder();
    private final CancelOrderDecoder cancel = new CancelOrderDecoder();

    // For each new order.
    private final int[] contracts = new int[BATCH];
    private final int[] accounts = new int[BATCH];
    private int newOrders;

    Lookahead(Listing listing, OrderIndex index) {
        this.listing = listing;
        this.orders = new Prefetcher(index, order -> listing.of(order).book());
    }

    public boolean isWorthwhile() {
        return orders.isWorthwhile();
    }

    /** Notes a valid command that will soon be applied. */
    public void add(MessageCursor command) {
        switch (command.templateId()) {
            case ModifyOrderDecoder.TEMPLATE_ID ->
                orders.add(command.operator(), command.as(modify).id());
            case CancelOrderDecoder.TEMPLATE_ID ->
                orders.add(command.operator(), command.as(cancel).id());
            case NewOrderDecoder.TEMPLATE_ID -> {
                orders.add(command.operator(), command.as(newOrder).id());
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
        long loaded = 0;
        for (int i = 0; i < newOrders; i++) {
            Contract contract = listing.find(contracts[i]);
            loaded += contract == null ? 0 : contract.touch(accounts[i]);
        }
        newOrders = 0;
        orders.fetch(loaded);
    }
}
