package io.continua.engine.xbid;

import io.continua.engine.registry.Account;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.registry.Codes;
import io.continua.engine.trading.Contract;
import io.continua.schemas.Contracts;
import io.continua.engine.guarantee.FullCover;
import java.util.function.IntPredicate;
import io.continua.engine.margin.MarginLedger;
import org.jspecify.annotations.Nullable;
import io.continua.engine.registry.Operator;
import io.continua.engine.trading.OrderLimits;
import io.continua.engine.book.Orders;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import io.continua.schemas.Sides;
import io.continua.engine.trading.Ticket;
import io.continua.engine.trading.Venue;

/** A quarter-hour or an hour. An order in it holds room in its account and cover for its week. */
final class XbidContract extends Contract {
    private final XbidMarket market;
    private final Orders orders;
    private final Codes<Account> accounts;
    private final Codes<Operator> operators;
    private final MarginLedger margins;
    private final FullCover.SettlementPeriod week;
    private final int first;
    private final int last;
    private final IntPredicate overlapsChecked = this::overlapsChecked;
    private int checkedAccount;

    XbidContract(int id, XbidMarket market, Venue venue, XbidDay day, FullCover.SettlementPeriod week) {
        super(
                id,
                market,
                day.calendar().startOf(Contracts.firstPeriod(id)),
                day.calendar().startOf(Contracts.lastPeriod(id) + 1),
                Contracts.lastPeriod(id) - Contracts.firstPeriod(id) + 1,
                day.grid().corridor(id));
        this.market = market;
        this.orders = venue.orders();
        this.accounts = venue.registry().accounts();
        this.operators = venue.registry().operators();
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
    protected int zoneFor(int operator, int account) {
        return accounts.has(account) && accounts.get(account).operator() == operator ? accounts.get(account).zone() : -1;
    }

    @Override
    protected @Nullable Reason check(Ticket ticket) {
        Account account = accounts.get(ticket.account());
        Side side = ticket.side();
        if (meetsOwnOrder(account, Sides.opposite(side), ticket.price())) {
            return Reason.SELF_MATCH;
        }
        if (!margins.fits(account, side, first, last, ticket.quantity() - ticket.heldQuantity())) {
            return Reason.INSUFFICIENT_MARGIN;
        }
        int operator = ticket.operator();
        long cash = cashChange(operator, side, ticket.heldQuantity(), ticket.heldPrice(), ticket.quantity(), ticket.price());
        return week.allows(operator, cash, market.cover(operator)) ? null : Reason.INSUFFICIENT_GUARANTEE;
    }

    @Override
    protected void hold(int order, int fromQuantity, int fromPrice, int toQuantity, int toPrice) {
        Side side = orders.side(order);
        if (toQuantity != fromQuantity) {
            margins.hold(accounts.get(orders.account(order)), side, first, last, toQuantity - fromQuantity);
        }
        int operator = orders.operator(order);
        week.add(operator, cashChange(operator, side, fromQuantity, fromPrice, toQuantity, toPrice));
    }

    @Override
    protected void count(int order, int quantity, int price) {
        Side side = orders.side(order);
        int operator = orders.operator(order);
        margins.trade(accounts.get(orders.account(order)), window().phase(), first, last, (long) Sides.sign(side) * quantity);
        week.add(operator, Cash.of(side, quantity, quarterHours(), price, operators.get(operator).vatBuy()));
    }

    /** Art. 29. Orders that may not meet share a zone, and the search is spared where the account has none open. */
    private boolean meetsOwnOrder(Account account, Side opposite, int price) {
        if (!book().isMet(opposite, account.zone(), price) || !margins.hasOpenOrders(account, opposite, first)) {
            return false;
        }
        checkedAccount = account.id();
        return book().anyMet(opposite, account.zone(), price, overlapsChecked);
    }

    private boolean overlapsChecked(int order) {
        return accounts.get(orders.account(order)).overlaps(accounts.get(checkedAccount));
    }

    private long cashChange(int operator, Side side, int fromQuantity, int fromPrice, int toQuantity, int toPrice) {
        int vat = operators.get(operator).vatBuy();
        return Cash.ofOpenOrder(side, toQuantity, quarterHours(), toPrice, vat)
                - Cash.ofOpenOrder(side, fromQuantity, quarterHours(), fromPrice, vat);
    }
}
