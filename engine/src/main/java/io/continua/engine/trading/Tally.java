package io.continua.engine.trading;

import io.continua.engine.book.Order;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.event.ResultEncoder;
import io.continua.schemas.snapshot.SavedTallyDecoder;
import io.continua.schemas.snapshot.SavedTallyEncoder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalInt;
import org.agrona.collections.IntIntConsumer;

/** The prices and volume of one contract's trades in its open window (art. 53): in all, and for each zone. */
final class Tally {
    /** The row for all of the contract's trades. The others are numbered by zone. */
    private static final int ALL = Units.NO_ID;

    private static final int MIN = 0;
    private static final int MAX = 1;
    private static final int BOUGHT = 2;
    private static final int SOLD = 3;
    // Price times quantity, split in two so that no amount of trading overflows it.
    private static final int VALUE_HIGH = 4;
    private static final int VALUE_LOW = 5;
    private static final int STRIDE = 6;

    private long[] rows = {};

    void makeRoomFor(int zone) {
        if (rows.length < (zone + 1) * STRIDE) {
            rows = Arrays.copyOf(rows, (zone + 1) * STRIDE);
        }
    }

    /** Adds a trade between two orders, in either sequence. */
    void add(Order one, Order other, int quantity, int price) {
        addSide(ALL, BOUGHT, quantity, price);
        addSide(ALL, SOLD, quantity, price);
        if (one.zone() != ALL) {
            makeRoomFor(Math.max(one.zone(), other.zone()));
            addSide(one.zone(), BOUGHT + one.side().value(), quantity, price);
            addSide(other.zone(), BOUGHT + other.side().value(), quantity, price);
        }
    }

    /** Publishes the results and starts again. */
    void close(Contract contract, MessageBuffer events) {
        forEachRow((zone, at) -> events.append(new ResultEncoder())
                .contract(contract.id())
                .zone(zone)
                .phase((short) contract.window().phase())
                .minPrice((int) rows[at + MIN])
                .maxPrice((int) rows[at + MAX])
                .meanPrice(meanPrice(at))
                .boughtMwh(Math.multiplyExact(rows[at + BOUGHT] / 4, contract.quarterHours()))
                .soldMwh(Math.multiplyExact(rows[at + SOLD] / 4, contract.quarterHours())));
        Arrays.fill(rows, 0);
    }

    void save(int contract, MessageBuffer out) {
        forEachRow((zone, at) -> out.append(new SavedTallyEncoder())
                .contract(contract)
                .zone(zone)
                .minPrice((int) rows[at + MIN])
                .maxPrice((int) rows[at + MAX])
                .bought(rows[at + BOUGHT])
                .sold(rows[at + SOLD])
                .valueHigh(rows[at + VALUE_HIGH])
                .valueLow(rows[at + VALUE_LOW]));
    }

    void restore(SavedTallyDecoder saved) {
        makeRoomFor(saved.zone());
        long[] row = {
            saved.minPrice(), saved.maxPrice(), saved.bought(), saved.sold(), saved.valueHigh(), saved.valueLow()
        };
        System.arraycopy(row, 0, rows, saved.zone() * STRIDE, STRIDE);
    }

    OptionalInt meanPrice() {
        return rows.length == 0 || volume(ALL) == 0 ? OptionalInt.empty() : OptionalInt.of(meanPrice(ALL));
    }

    private void addSide(int zone, int side, int quantity, int price) {
        int at = zone * STRIDE;
        boolean first = volume(at) == 0;
        rows[at + MIN] = first ? price : Math.min(rows[at + MIN], price);
        rows[at + MAX] = first ? price : Math.max(rows[at + MAX], price);
        rows[at + side] += quantity;
        long value = rows[at + VALUE_LOW] + (long) price * quantity;
        rows[at + VALUE_HIGH] += value >> Integer.SIZE;
        rows[at + VALUE_LOW] = Integer.toUnsignedLong((int) value);
    }

    private long volume(int at) {
        return rows[at + BOUGHT] + rows[at + SOLD];
    }

    private int meanPrice(int at) {
        BigInteger value = BigInteger.valueOf(rows[at + VALUE_HIGH])
                .shiftLeft(Integer.SIZE)
                .add(BigInteger.valueOf(rows[at + VALUE_LOW]));
        return new BigDecimal(value)
                .divide(BigDecimal.valueOf(volume(at)), 0, RoundingMode.HALF_UP)
                .intValueExact();
    }

    private void forEachRow(IntIntConsumer zoneAndOffset) {
        for (int at = 0; at < rows.length; at += STRIDE) {
            if (volume(at) > 0) {
                zoneAndOffset.accept(at / STRIDE, at);
            }
        }
    }
}
