package io.continua.engine.trading;

import io.continua.schemas.event.AcceptedEncoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.event.CancelledEncoder;
import io.continua.schemas.event.FlowEncoder;
import io.continua.engine.grid.Grid;
import io.continua.schemas.event.HibernatedEncoder;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.event.ModifiedEncoder;
import io.continua.engine.book.Orders;
import io.continua.schemas.type.Reason;
import io.continua.schemas.event.RejectedEncoder;
import io.continua.schemas.type.Side;
import io.continua.schemas.event.SliceEncoder;
import io.continua.schemas.type.TimeInForce;
import io.continua.schemas.event.TradeEncoder;
import io.continua.schemas.event.WokenEncoder;

/** Encodes the events of orders and trades. */
final class OrderPublisher {
    private final MessageBuffer out;
    private final Orders orders;
    private final Grid grid;
    private final AcceptedEncoder accepted = new AcceptedEncoder();
    private final RejectedEncoder rejected = new RejectedEncoder();
    private final ModifiedEncoder modified = new ModifiedEncoder();
    private final CancelledEncoder cancelled = new CancelledEncoder();
    private final HibernatedEncoder hibernated = new HibernatedEncoder();
    private final WokenEncoder woken = new WokenEncoder();
    private final SliceEncoder slice = new SliceEncoder();
    private final TradeEncoder trade = new TradeEncoder();
    private final FlowEncoder flow = new FlowEncoder();

    OrderPublisher(Venue venue) {
        this.out = venue.events();
        this.orders = venue.orders();
        this.grid = venue.grid();
    }

    void accepted(Ticket ticket, int order) {
        out.append(accepted)
                .operatorId(ticket.operator)
                .contract(ticket.contract)
                .id(ticket.id)
                .account(orders.account(order))
                .zone(orders.zone(order))
                .qty(ticket.total)
                .price(ticket.price)
                .side(ticket.side())
                .tif(TimeInForce.get((short) ticket.timeInForce))
                .until(ticket.until)
                .peak(ticket.peak)
                .peakDelta(ticket.peakDelta);
    }

    void rejected(int operator, long id, Reason reason) {
        out.append(rejected).operatorId(operator).id(id).reason(reason);
    }

    void modified(Ticket ticket) {
        out.append(modified)
                .operatorId(ticket.operator)
                .contract(ticket.contract)
                .id(ticket.id)
                .qty(ticket.total)
                .open(ticket.quantity())
                .price(ticket.price);
    }

    void cancelled(int operator, int contract, long id, int quantity, CancelReason reason) {
        out.append(cancelled).operatorId(operator).contract(contract).id(id).qty(quantity).reason(reason);
    }

    void hibernated(int order) {
        out.append(hibernated).operatorId(orders.operator(order)).contract(orders.contract(order)).id(orders.id(order));
    }

    void woken(int order) {
        out.append(woken).operatorId(orders.operator(order)).contract(orders.contract(order)).id(orders.id(order));
    }

    void slice(int order) {
        out.append(slice)
                .operatorId(orders.operator(order))
                .contract(orders.contract(order))
                .id(orders.id(order))
                .qty(orders.shown(order))
                .price(orders.price(order));
    }

    void flow(int contract, int link, int quantity) {
        out.append(flow).contract(contract).from(grid.from(link)).to(grid.to(link)).mw(quantity);
    }

    void trade(long tradeId, long time, int buy, int sell, int quantity, int price, Side aggressor) {
        out.append(trade)
                .tradeId(tradeId)
                .time(time)
                .contract(orders.contract(buy))
                .qty(quantity)
                .price(price)
                .buyer(orders.operator(buy))
                .buyId(orders.id(buy))
                .buyAccount(orders.account(buy))
                .buyZone(orders.zone(buy))
                .buyOpen(orders.open(buy))
                .seller(orders.operator(sell))
                .sellId(orders.id(sell))
                .sellAccount(orders.account(sell))
                .sellZone(orders.zone(sell))
                .sellOpen(orders.open(sell))
                .aggressor(aggressor);
    }
}
