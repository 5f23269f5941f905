package io.continua.engine.margin;

import io.continua.engine.registry.Account;
import java.util.Arrays;
import io.continua.engine.calendar.DeliveryDay;
import org.agrona.collections.Int2ObjectHashMap;
import java.util.function.IntUnaryOperator;
import java.util.List;
import io.continua.schemas.MessageBuffer;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import io.continua.engine.calendar.Periods;
import io.continua.schemas.type.Reason;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Registry;
import io.continua.schemas.command.SetMarginsEncoder;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.SpotSession;
import io.continua.engine.calendar.XbidTimetable;
import static java.util.Objects.requireNonNull;

/**
 * Every account's room for one delivery day (art. 51.3 bis, ter), in kW:
 *
 * <pre>room to sell = up - sold - open sells        room to buy = down + sold - open buys</pre>
 *
 * <p>A portfolio's totals include its units'. An account's totals are set up when it is first used, together with the
 * rest of its portfolio's.
 */
public final class MarginLedger {
    /** The most that a unit's auction results may add up to, either way, in a quarter-hour. */
    private static final long MAX_AUCTION_KW = SetMarginsEncoder.upMaxValue();

    private static final List<SpotSession> PHASES = List.of(SpotSession.XBID1, SpotSession.XBID2, SpotSession.XBID3);

    private final DeliveryDay day;
    private final Registry registry;
    private final FallbackMargins fallback;
    private final RoomPool pool;
    private final Int2ObjectHashMap<UnitInputs> inputs = new Int2ObjectHashMap<>();

    /** By portfolio, period and phase: how many of its units have margins of that phase or a later one. */
    private final Int2ObjectHashMap<int[][]> unitsSincePhase = new Int2ObjectHashMap<>();

    private long[] @Nullable [] rooms;

    public MarginLedger(DeliveryDay day, Registry registry, FallbackMargins fallback, RoomPool pool) {
        this.day = day;
        this.registry = registry;
        this.fallback = fallback;
        this.pool = pool;
        this.rooms = new long[registry.accounts().count() + 1][];
    }

    /** The room to sell or to buy; for a unit, its own, whatever its portfolio's. */
    public long room(Account account, Side side, int period) {
        return Room.left(roomOf(account.id()), side, period);
    }

    /** Whether so much more fits the account, and a unit's portfolio too, in each of these quarter-hours. */
    public boolean fits(Account account, Side side, int first, int last, int kw) {
        return fits(roomOf(account.id()), side, first, last, kw)
                && (!account.isInPortfolio() || fits(roomOf(account.portfolio()), side, first, last, kw));
    }

    /** Whether the account, or any account in its portfolio, has an open order on this side for this quarter-hour. */
    public boolean hasOpenOrders(Account account, Side side, int period) {
        return Room.open(roomOf(account.outermost()), side, period) > 0;
    }

    /** Changes the open orders by this much. */
    public void hold(Account account, Side side, int first, int last, int kw) {
        for (int period = first; period <= last; period++) {
            Room.addOpen(roomOf(account.id()), side, period, kw);
            if (account.isInPortfolio()) {
                Room.addOpen(roomOf(account.portfolio()), side, period, kw);
            }
        }
    }

    /** Counts a trade. Margins never belong to a later phase than the open one, so it always counts. */
    public void trade(Account account, int phase, int first, int last, long soldKw) {
        long[] room = roomOf(account.id());
        for (int period = first; period <= last; period++) {
            Room.noteSale(room, phase, period, soldKw);
            Room.countSale(room, period, soldKw);
            if (account.isInPortfolio()) {
                Room.countSale(roomOf(account.portfolio()), period, soldKw);
            }
        }
    }

    /**
     * Gives a unit's margins.
     *
     * @param phaseAt the phase that is open, or the next to open, for each quarter-hour
     */
    public void give(Account unit, Periods range, long up, long down, SpotSession session, IntUnaryOperator phaseAt) {
        roomOf(unit.id());
        UnitInputs.Margins margins = null;
        for (int period = range.first(); period <= range.last(); period++) {
            int phase = Math.min(phaseAt.applyAsInt(period), phaseOf(session));
            if (margins == null || margins.phase() != phase) {
                margins = new UnitInputs.Margins(up, down, session, phase);
            }
            if (unit.isInPortfolio()) {
                movePhase(unit.portfolio(), period, marginsPhase(unit, period), phase);
            }
            inputsOf(unit).give(period, margins);
            refresh(unit, period);
        }
    }

    public static void checkMarginsSession(SpotSession session) {
        Refusal.unless(session != SpotSession.MSD, Reason.BAD_SESSION);
    }

    public static void checkResultSession(SpotSession session) {
        Refusal.unless(session == SpotSession.NULL_VAL || UnitInputs.isAuction(session), Reason.BAD_SESSION);
    }

    public void addAuctionResult(Account unit, Periods range, SpotSession session, long soldKw) {
        roomOf(unit.id());
        UnitInputs own = inputsOf(unit);
        for (int period = range.first(); period <= range.last(); period++) {
            Refusal.unless(Math.abs(own.counted(period) + soldKw) <= MAX_AUCTION_KW, Reason.LIMIT_REACHED);
        }
        for (int period = range.first(); period <= range.last(); period++) {
            own.addResult(period, session, soldKw);
            refresh(unit, period);
        }
    }

    /** Takes in a new unit. Its default margins belong to phase 1, so all its portfolio's own trades count again. */
    public void unitAdded(Account unit) {
        if (!unit.isInPortfolio() || !isSetUp(unit.portfolio())) {
            return;
        }
        long[] portfolio = roomOf(unit.portfolio());
        int earlierUnits = registry.unitsOf(unit.portfolio()).size() - 1;
        for (int period = 1; period <= day.periods(); period++) {
            int counted = earliestPhase(unit.portfolio(), earlierUnits, period);
            Room.countSale(portfolio, period, Room.soldSince(portfolio, 1, period) - Room.soldSince(portfolio, counted, period));
        }
        setUpUnit(unit);
    }

    /** Takes in a change to a unit's fallback margins. */
    public void refresh(Account unit) {
        if (isSetUp(unit.id()) && !unit.isPortfolio()) {
            for (int period = 1; period <= day.periods(); period++) {
                refresh(unit, period);
            }
        }
    }

    /** Gives the totals back to the pool. The ledger must not be used again. */
    public void release() {
        Arrays.stream(rooms).filter(Objects::nonNull).forEach(pool::giveBack);
    }

    /** Saves what was given and what was traded. The running totals follow from those and from the open orders. */
    public void save(MessageBuffer out) {
        for (int account = 1; account < rooms.length; account++) {
            if (isSetUp(account)) {
                save(account, roomOf(account), out);
            }
        }
    }

    private void save(int account, long[] room, MessageBuffer out) {
        for (SpotSession session : PHASES) {
            UnitInputs.saveSales(account, session, day.whole(), period -> Room.soldIn(room, phaseOf(session), period), out);
        }
        UnitInputs own = inputs.get(account);
        if (own != null) {
            own.save(account, day.whole(), out);
        }
    }

    private static boolean fits(long[] room, Side side, int first, int last, int kw) {
        for (int period = first; period <= last; period++) {
            if (Room.left(room, side, period) < kw) {
                return false;
            }
        }
        return true;
    }

    /** The first XBID phase whose trades count against margins of this session. */
    private static int phaseOf(SpotSession session) {
        return switch (session) {
            case MGP, MI_A1, XBID1 -> 1;
            case MI_A2, XBID2 -> 2;
            case MI_A3, XBID3 -> 3;
            default -> XbidTimetable.AFTER_GATE;
        };
    }

    /** Works a unit's limits out afresh, and passes the change on to its portfolio. */
    private void refresh(Account unit, int period) {
        UnitInputs own = inputs.get(unit.id());
        UnitInputs.Margins given = own == null ? null : own.margins(period);
        long sold = Room.soldSince(roomOf(unit.id()), marginsPhase(unit, period), period) + (own == null ? 0 : own.counted(period));
        setLimit(unit, Side.SELL, period, (given == null ? fallback.margin(unit, Side.SELL, day, period) : given.up()) - sold);
        setLimit(unit, Side.BUY, period, (given == null ? fallback.margin(unit, Side.BUY, day, period) : given.down()) + sold);
    }

    private void setLimit(Account unit, Side side, int period, long limit) {
        long change = limit - Room.limit(roomOf(unit.id()), side, period);
        Room.addLimit(roomOf(unit.id()), side, period, change);
        if (unit.isInPortfolio()) {
            Room.addLimit(roomOf(unit.portfolio()), side, period, change);
        }
    }

    private int marginsPhase(Account unit, int period) {
        UnitInputs own = inputs.get(unit.id());
        UnitInputs.Margins given = own == null ? null : own.margins(period);
        return given == null ? 1 : given.phase();
    }

    /** A portfolio's own trades count from the earliest phase that any of its units' margins belong to. */
    private void movePhase(int portfolio, int period, int from, int to) {
        if (from == to) {
            return;
        }
        long[] room = roomOf(portfolio);
        int units = registry.unitsOf(portfolio).size();
        long countedBefore = Room.soldSince(room, earliestPhase(portfolio, units, period), period);
        int[] since = unitsSincePhase.computeIfAbsent(portfolio, none -> new int[day.periods() + 1][XbidTimetable.AFTER_GATE + 1])[period];
        for (int phase = Math.min(from, to) + 1; phase <= Math.max(from, to); phase++) {
            since[phase] += Integer.signum(to - from);
        }
        Room.countSale(room, period, Room.soldSince(room, earliestPhase(portfolio, units, period), period) - countedBefore);
    }

    private int earliestPhase(int portfolio, int units, int period) {
        int[][] since = unitsSincePhase.get(portfolio);
        int phase = 1;
        while (since != null && phase < XbidTimetable.AFTER_GATE && since[period][phase + 1] == units) {
            phase++;
        }
        return phase;
    }

    private UnitInputs inputsOf(Account unit) {
        return inputs.computeIfAbsent(unit.id(), none -> new UnitInputs());
    }

    private boolean isSetUp(int account) {
        return account < rooms.length && rooms[account] != null;
    }

    private long[] roomOf(int account) {
        long[] room = account < rooms.length ? rooms[account] : null;
        return room != null ? room : setUp(account);
    }

    private long[] setUp(int account) {
        Account outermost = registry.accounts().get(registry.accounts().get(account).outermost());
        setUpUnit(outermost);
        List<Account> units = registry.unitsOf(outermost.id());
        for (int i = 0; i < units.size(); i++) {
            setUpUnit(units.get(i));
        }
        return requireNonNull(rooms[account]);
    }

    private void setUpUnit(Account account) {
        if (account.id() >= rooms.length) {
            rooms = Arrays.copyOf(rooms, Math.max(account.id() + 1, 2 * rooms.length));
        }
        rooms[account.id()] = pool.take();
        refresh(account);
    }
}
