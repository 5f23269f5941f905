package io.continua.engine.xbid;

import io.continua.engine.book.Order;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.guarantee.FullCover;
import io.continua.engine.margin.MarginLedger;
import io.continua.engine.registry.AccountTable;
import io.continua.engine.registry.Delegations;
import io.continua.engine.trading.Contract;
import io.continua.engine.trading.OrderLimits;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.Sides;
import io.continua.schemas.type.Reason;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A quarter-hour or an hour. An order in it holds room in its account and cover for its week. */
final class XbidContract extends Contract {
    private final XbidMarket market;
    private final AccountTable accounts;
    private final Delegations.Day holders;
    private final MarginLedger margins;
    private final FullCover.SettlementPeriod week;
    private final int first;
    private final int last;
    private final Predicate<Order> overlapsChecked = this::overlapsChecked;
    private int checkedAccount;

    XbidContract(int id, XbidMarket market, Venue venue, XbidDay day, FullCover.SettlementPeriod week) {
        super(
                id,
                market,
                new Span(
                        day.calendar().startOf(Contracts.firstPeriod(id)),
                        day.calendar().startOf(Contracts.lastPeriod(id) + 1),
                        Contracts.lastPeriod(id) - Contracts.firstPeriod(id) + 1),
                day.grid().corridor(id));
        this.market = market;
        this.accounts = venue.registry().accountTable();
        this.holders = venue.registry().delegations().on(Contracts.day(id));
        this.margins = day.margins();
        this.week = week;
        this.first = Contracts.firstPeriod(id);
        this.last = Contracts.lastPeriod(id);
    }

    @Override
    protected OrderLimits limits() {
        return market.limits();
    }

    @Override
    protected boolean admits(Order order) {
        if (holders.holder(order.account()) != order.operator()) {
            return false;
        }
        order.setZone(accounts.zone(order.account()));
        return true;
    }

    @Override
    protected @Nullable Reason checkAndHold(Order order, int quantity, int price) {
        if (book().mayMeet(order, price) && meetsOwnOrder(order, price)) {
            return Reason.SELF_MATCH;
        }
        int more = quantity - order.held();
        if ((more > 0 || margins.mayBeOverdrawn(order.account()))
                && !margins.fits(order.account(), order.side(), first, last, more)) {
            return Reason.INSUFFICIENT_MARGIN;
        }
        if (!week.addIfCovered(order.operator(), cashChange(order, quantity, price))) {
            return Reason.INSUFFICIENT_GUARANTEE;
        }
        holdRoom(order, more);
        return null;
    }

    @Override
    protected void hold(Order order, int quantity, int price) {
        holdRoom(order, quantity - order.held());
        week.add(order.operator(), cashChange(order, quantity, price));
    }

    @Override
    protected void count(Order order, int quantity, int price) {
        margins.trade(order.account(), window().phase(), first, last, (long) order.sign() * quantity);
        week.add(order.operator(), Cash.of(order.sign(), quantity, quarterHours(), price, week.vat(order.operator())));
    }

    @Override
    protected long touch(int account) {
        return margins.touch(account, first, last);
    }

    @Override
    protected void prepare(Order order) {
        margins.setUp(order.account());
    }

    private void holdRoom(Order order, int more) {
        if (more != 0) {
            margins.hold(order.account(), order.side(), first, last, more);
        }
    }

    /** Art. 29. Orders that may not meet share a zone, and the search is spared where the account has none open. */
    private boolean meetsOwnOrder(Order order, int price) {
        checkedAccount = order.account();
        return book().meetsInZone(order, price)
                && margins.hasOpenOrders(checkedAccount, Sides.opposite(order.side()), first)
                && book().meetsInZone(order, price, overlapsChecked);
    }

    private boolean overlapsChecked(Order resting) {
        return accounts.overlap(resting.account(), checkedAccount);
    }

    private long cashChange(Order order, int quantity, int price) {
        long cost = Cash.costOf(order.sign(), quantity, price) - Cash.costOf(order.sign(), order.held(), order.price());
        return Cash.withVat(cost * quarterHours(), week.vat(order.operator()));
    }
}
