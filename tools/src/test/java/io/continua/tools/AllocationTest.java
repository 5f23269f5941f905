package io.continua.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.continua.gateway.client.OrderWriter;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Sides;
import io.continua.schemas.command.BasketEncoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.FlowDecoder;
import io.continua.schemas.event.ModifiedDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.event.SliceDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.event.WokenDecoder;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.TimeInForce;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.agrona.MutableDirectBuffer;
import org.junit.jupiter.api.Test;

class AllocationTest {
    private static final int QUARTER = Contracts.parse("20261222-H12-QH45");
    private static final int HOUR = Contracts.parse("20261222-H12");

    private final Scenarios market = new Scenarios();
    private final OrderWriter writer = new OrderWriter();
    private final MessageCursor event = new MessageCursor();
    private final int[] eventCounts = new int[1000];

    @Test
    void tradingAllocatesNothingOnceWarm() {
        market.run("""
                tick at=2026-12-21T16:00:00+01:00
                zone code=NORD
                zone code=SUD
                border from=NORD to=SUD mw=3
                border from=SUD to=NORD mw=3
                """);
        for (String firm : List.of("A NORD", "B NORD", "C SUD", "D SUD")) {
            market.run(firm.replaceAll("(\\w+) (\\w+)", """
                    operator code=$1 vatBuy=22
                    unit code=U$1 operator=$1 zone=$2 kind=mixed portfolio=P$1
                    margins unit=U$1 day=2026-12-22 up=1000000 down=1000000
                    guarantee operator=$1 market=XBID eur=1000000000
                    bookGuarantee operator=$1 eur=900000000
                    """));
        }
        SplittableRandom random = new SplittableRandom(1);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        trade(random, 300_000);
        Arrays.fill(eventCounts, 0);

        // The compiler may allocate a little on this thread when it changes its mind, but not in every stretch.
        long least = Long.MAX_VALUE;
        for (int stretch = 0; stretch < 5; stretch++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            trade(random, 20_000);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
        assertThat(List.of(
                        TradeDecoder.TEMPLATE_ID,
                        FlowDecoder.TEMPLATE_ID,
                        SliceDecoder.TEMPLATE_ID,
                        ModifiedDecoder.TEMPLATE_ID,
                        WokenDecoder.TEMPLATE_ID,
                        CancelledDecoder.TEMPLATE_ID,
                        RejectedDecoder.TEMPLATE_ID))
                .allMatch(template -> eventCounts[template] > 500);
    }

    private void trade(SplittableRandom random, int commands) {
        for (int i = 0; i < commands; i++) {
            int operator = 1 + random.nextInt(4);
            write(random, 2 * operator);
            MessageCursor command = writer.command();
            ((MutableDirectBuffer) command.buffer()).putInt(command.bodyOffset(), operator, ByteOrder.LITTLE_ENDIAN);
            for (event.over(market.engine.apply(market.engine.time() + 1_000, command)); event.next(); ) {
                eventCounts[event.templateId()]++;
            }
        }
    }

    private void write(SplittableRandom random, int unit) {
        long id = 1 + random.nextInt(12);
        int contract = random.nextBoolean() ? QUARTER : HOUR;
        Side side = Sides.of(random.nextInt(2));
        int quantity = 100 * random.nextInt(1, 50);
        int price = 10_000 + random.nextInt(20);
        switch (random.nextInt(11)) {
            case 0 -> writer.order(99, contract, unit, side, quantity, price).tif(TimeInForce.IOC);
            case 1 -> writer.order(99, contract, unit, side, quantity, price).tif(TimeInForce.FOK);
            case 2 ->
                writer.order(id, contract, unit, side, quantity, price)
                        .peak(1_000)
                        .peakDelta(1);
            case 3 -> writer.order(id, contract, unit, side, quantity, price).until(market.engine.time() + 50_000);
            case 4 -> writer.modify(id, quantity, price);
            case 5 -> writer.cancel(id);
            case 6 -> writer.hibernate(id);
            case 7 -> writer.wake(id);
            case 8 -> {
                BasketEncoder.OrdersEncoder legs = writer.basket(2);
                legs.next()
                        .id(98)
                        .contract(QUARTER)
                        .account(unit)
                        .qty(quantity)
                        .price(price)
                        .side(side);
                legs.next()
                        .id(99)
                        .contract(HOUR)
                        .account(unit)
                        .qty(quantity)
                        .price(price)
                        .side(side);
            }
            default -> writer.order(id, contract, unit, side, quantity, price);
        }
    }
}
