package io.continua.gateway.client;

import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.BasketEncoder;
import io.continua.schemas.command.CancelOrderEncoder;
import io.continua.schemas.command.HibernateOrderEncoder;
import io.continua.schemas.command.MassCancelEncoder;
import io.continua.schemas.command.ModifyOrderEncoder;
import io.continua.schemas.command.NewOrderEncoder;
import io.continua.schemas.command.WakeOrderEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.TimeInForce;
import org.agrona.sbe.MessageEncoderFlyweight;

/**
 * Writes one trading command at a time, for {@link ExchangeClient#send}, with no allocation. Quantities are in kW and
 * prices in cents per MWh. Optional fields start empty, and can be set on the encoder that is returned.
 */
public final class OrderWriter {
    private final MessageBuffer buffer = new MessageBuffer(4096);
    private final MessageCursor cursor = new MessageCursor();
    private final NewOrderEncoder order = new NewOrderEncoder();
    private final ModifyOrderEncoder modify = new ModifyOrderEncoder();
    private final CancelOrderEncoder cancel = new CancelOrderEncoder();
    private final HibernateOrderEncoder hibernate = new HibernateOrderEncoder();
    private final WakeOrderEncoder wake = new WakeOrderEncoder();
    private final MassCancelEncoder massCancel = new MassCancelEncoder();
    private final BasketEncoder basket = new BasketEncoder();

    /** A limit order that rests. {@link Contracts#parse} gives a contract's id. */
    public NewOrderEncoder order(long id, int contract, int account, Side side, int quantity, int price) {
        return buffer.clear()
                .append(order)
                .operatorId(Units.NO_ID)
                .contract(contract)
                .id(id)
                .account(account)
                .qty(quantity)
                .price(price)
                .side(side)
                .tif(TimeInForce.NULL_VAL)
                .until(Units.NO_TIME)
                .peak(Units.NO_QUANTITY)
                .peakDelta(Units.NO_PRICE)
                .tiedTo(Units.NO_ID);
    }

    /** Gives an order a new price and a new total quantity, fills included. */
    public ModifyOrderEncoder modify(long id, int total, int price) {
        return buffer.clear()
                .append(modify)
                .operatorId(Units.NO_ID)
                .id(id)
                .qty(total)
                .price(price);
    }

    public CancelOrderEncoder cancel(long id) {
        return buffer.clear().append(cancel).operatorId(Units.NO_ID).id(id);
    }

    public HibernateOrderEncoder hibernate(long id) {
        return buffer.clear().append(hibernate).operatorId(Units.NO_ID).id(id);
    }

    public WakeOrderEncoder wake(long id) {
        return buffer.clear().append(wake).operatorId(Units.NO_ID).id(id);
    }

    /** A basket. Call {@code next()} on what is returned for each leg, and set all of the leg's fields. */
    public BasketEncoder.OrdersEncoder basket(int legs) {
        int tail = BasketEncoder.OrdersEncoder.sbeHeaderSize() + legs * BasketEncoder.OrdersEncoder.sbeBlockLength();
        return buffer.clear().append(basket, tail).operatorId(Units.NO_ID).ordersCount(legs);
    }

    /** Cancels all the operator's orders; or only some, if fields are set on what is returned. */
    public MassCancelEncoder cancelAll() {
        return buffer.clear()
                .append(massCancel)
                .operatorId(Units.NO_ID)
                .market(MarketId.NULL_VAL)
                .contract(Contracts.NONE)
                .account(Units.NO_ID)
                .side(Side.NULL_VAL);
    }

    /** Starts any other command with no group, such as a question. Set all its fields; the operator may stay 0. */
    public <T extends MessageEncoderFlyweight> T other(T encoder) {
        T started = buffer.clear().append(encoder);
        buffer.bytes().setMemory(started.offset(), started.sbeBlockLength(), (byte) 0);
        return started;
    }

    /** The command last written. */
    public MessageCursor command() {
        return cursor.first(buffer);
    }
}
