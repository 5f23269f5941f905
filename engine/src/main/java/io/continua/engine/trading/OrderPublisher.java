package io.continua.engine.trading;

import io.continua.engine.book.Order;
import io.continua.engine.grid.Grid;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.event.AcceptedEncoder;
import io.continua.schemas.event.CancelledEncoder;
import io.continua.schemas.event.FlowEncoder;
import io.continua.schemas.event.HibernatedEncoder;
import io.continua.schemas.event.ModifiedEncoder;
import io.continua.schemas.event.RejectedEncoder;
import io.continua.schemas.event.SliceEncoder;
import io.continua.schemas.event.TradeEncoder;
import io.continua.schemas.event.WokenEncoder;
import io.continua.schemas.type.CancelReason;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.TimeInForce;

/** Encodes the events of orders and trades. */
final class OrderPublisher {
    private final MessageBuffer out;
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
        this.grid = venue.grid();
    }

    void accepted(Order order, int price, TimeInForce timeInForce) {
        out.append(accepted)
                .operatorId(order.operator())
                .contract(order.contract())
                .id(order.id())
                .account(order.account())
                .zone(order.zone())
                .qty(order.open())
                .price(price)
                .side(order.side())
                .tif(timeInForce)
                .until(order.until())
                .peak(order.peak())
                .peakDelta(order.peakDelta());
    }

    void rejected(int operator, long id, Reason reason) {
        out.append(rejected).operatorId(operator).id(id).reason(reason);
    }

    void modified(Order order) {
        out.append(modified)
                .operatorId(order.operator())
                .contract(order.contract())
                .id(order.id())
                .qty(order.open() + order.filled())
                .open(order.open())
                .price(order.price());
    }

    void cancelled(int operator, int contract, long id, int quantity, CancelReason reason) {
        out.append(cancelled)
                .operatorId(operator)
                .contract(contract)
                .id(id)
                .qty(quantity)
                .reason(reason);
    }

    void hibernated(Order order) {
        out.append(hibernated)
                .operatorId(order.operator())
                .contract(order.contract())
                .id(order.id());
    }

    void woken(Order order) {
        out.append(woken)
                .operatorId(order.operator())
                .contract(order.contract())
                .id(order.id());
    }

    void slice(Order order) {
        out.append(slice)
                .operatorId(order.operator())
                .contract(order.contract())
                .id(order.id())
                .qty(order.shown())
                .price(order.price());
    }

    void flow(int contract, int link, int quantity) {
        out.append(flow)
                .contract(contract)
                .from(grid.from(link))
                .to(grid.to(link))
                .mw(quantity);
    }

    void trade(long tradeId, long time, Order buy, Order sell, int quantity, int price, Side aggressor, Flag otc) {
        out.append(trade)
                .tradeId(tradeId)
                .time(time)
                .contract(buy.contract())
                .qty(quantity)
                .price(price)
                .buyer(buy.operator())
                .buyId(buy.id())
                .buyAccount(buy.account())
                .buyZone(buy.zone())
                .buyOpen(buy.open())
                .seller(sell.operator())
                .sellId(sell.id())
                .sellAccount(sell.account())
                .sellZone(sell.zone())
                .sellOpen(sell.open())
                .aggressor(aggressor)
                .otc(otc);
    }
}
