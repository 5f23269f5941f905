package io.continua.engine.margin;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.XbidTimetable;
import io.continua.schemas.type.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The running totals of one day's accounts. For each account and quarter-hour there is a limit on each side, which is
 * the margin net of sales; the open orders on each side; and the account's own net sales in each phase.
 *
 * <p>Those fill one cache line. Accounts are held in blocks, each laid out by quarter-hour, so that the accounts that
 * trade one contract lie close together.
 */
final class Rooms {
    private static final int BLOCK_SHIFT = 5;
    private static final int ACCOUNTS_PER_BLOCK = 1 << BLOCK_SHIFT;
    private static final int OPEN = 2;
    private static final int SALES = 3;
    private static final int CELL = 8;
    private static final long[] UNUSED = {};

    static final int BLOCK_LENGTH = DeliveryDay.MAX_PERIODS * ACCOUNTS_PER_BLOCK * CELL;

    private final RoomPool pool;
    private final BitSet opened = new BitSet();
    private long[][] blocks = {};

    Rooms(RoomPool pool) {
        this.pool = pool;
    }

    /** Whether the account has totals. Only such an account may be named in the methods below. */
    boolean has(int account) {
        return opened.get(account);
    }

    /** Gives an account its totals, all 0. */
    void add(int account) {
        int block = account >> BLOCK_SHIFT;
        if (block >= blocks.length) {
            int known = blocks.length;
            blocks = Arrays.copyOf(blocks, Math.max(block + 1, 2 * known));
            Arrays.fill(blocks, known, blocks.length, UNUSED);
        }
        if (blocks[block].length == 0) {
            blocks[block] = pool.take();
        }
        opened.set(account);
    }

    IntStream accounts() {
        return opened.stream();
    }

    void release() {
        Arrays.stream(blocks).filter(block -> block.length > 0).forEach(pool::giveBack);
    }

    long left(int account, Side side, int period) {
        long[] block = block(account);
        int at = cell(account, period) + side.value();
        return block[at] - block[at + OPEN];
    }

    long limit(int account, Side side, int period) {
        return block(account)[cell(account, period) + side.value()];
    }

    long open(int account, Side side, int period) {
        return block(account)[cell(account, period) + OPEN + side.value()];
    }

    void addLimit(int account, Side side, int period, long kw) {
        block(account)[cell(account, period) + side.value()] += kw;
    }

    void addOpen(int account, Side side, int period, long kw) {
        block(account)[cell(account, period) + OPEN + side.value()] += kw;
    }

    /** A sale takes room to sell, and gives as much room to buy back. */
    void countSale(int account, int period, long soldKw) {
        addLimit(account, Side.SELL, period, -soldKw);
        addLimit(account, Side.BUY, period, soldKw);
    }

    void noteSale(int account, int phase, int period, long soldKw) {
        block(account)[cell(account, period) + SALES + phase] += soldKw;
    }

    long soldIn(int account, int phase, int period) {
        return block(account)[cell(account, period) + SALES + phase];
    }

    long soldSince(int account, int firstPhase, int period) {
        long sold = 0;
        for (int phase = firstPhase; phase <= XbidTimetable.LAST_PHASE; phase++) {
            sold += soldIn(account, phase, period);
        }
        return sold;
    }

    private long[] block(int account) {
        return blocks[account >> BLOCK_SHIFT];
    }

    private static int cell(int account, int period) {
        return ((period - 1) * ACCOUNTS_PER_BLOCK + (account & (ACCOUNTS_PER_BLOCK - 1))) * CELL;
    }
}
