package io.continua.gateway.server.report;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.FillEncoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.type.Side;

/** Turns a trade into what one of its sides may know. A fill names neither the counterparty nor its zone. */
final class Fills {
    private final FillEncoder fill = new FillEncoder();
    private final MessageBuffer bytes = new MessageBuffer(128);
    private final MessageCursor event = new MessageCursor();

    /** It is valid until the next call. */
    MessageCursor of(TradeDecoder trade, Side side) {
        boolean buy = side == Side.BUY;
        bytes.clear()
                .append(fill)
                .operatorId(buy ? trade.buyer() : trade.seller())
                .contract(trade.contract())
                .id(buy ? trade.buyId() : trade.sellId())
                .tradeId(trade.tradeId())
                .time(trade.time())
                .account(buy ? trade.buyAccount() : trade.sellAccount())
                .qty(trade.qty())
                .price(trade.price())
                .open(buy ? trade.buyOpen() : trade.sellOpen())
                .side(side)
                .otc(trade.otc());
        return event.first(bytes);
    }
}
