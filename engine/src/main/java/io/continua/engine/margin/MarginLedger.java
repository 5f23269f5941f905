package io.continua.engine.margin;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Periods;
import io.continua.engine.calendar.XbidTimetable;
import io.continua.engine.registry.Account;
import io.continua.engine.registry.AccountTable;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Registry;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.SetMarginsEncoder;
import io.continua.schemas.snapshot.SavedMarginsDecoder;
import io.continua.schemas.snapshot.SavedSalesDecoder;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.SpotSession;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.agrona.collections.Int2ObjectHashMap;

/**
 * Every account's room for one delivery day (art. 51.3 bis, ter), in kW:
 *
 * <pre>room to sell = up - sold - open sells        room to buy = down + sold - open buys</pre>
 *
 * <p>A portfolio's totals include its units'. An account's totals are set up when it is first asked about, together
 * with the rest of its portfolio's.
 */
public final class MarginLedger {
    /** The most that a unit's auction results may add up to, either way, in a quarter-hour. */
    private static final long MAX_AUCTION_KW = SetMarginsEncoder.upMaxValue();

    private static final List<SpotSession> PHASES = List.of(SpotSession.XBID1, SpotSession.XBID2, SpotSession.XBID3);

    private final DeliveryDay day;
    private final Registry registry;
    private final AccountTable accounts;
    private final FallbackMargins fallback;
    private final Rooms rooms;
    private final Int2ObjectHashMap<UnitInputs> inputs = new Int2ObjectHashMap<>();

    /** By portfolio, period and phase: how many of its units have margins of that phase or a later one. */
    private final Int2ObjectHashMap<int[][]> unitsSincePhase = new Int2ObjectHashMap<>();

    /**
     * The accounts whose room, or whose portfolio's, has ever been negative. For any other, an order that does not grow
     * is known to fit, which spares most modifications a cache miss.
     */
    private final BitSet mayBeOverdrawn = new BitSet();

    public MarginLedger(DeliveryDay day, Registry registry, FallbackMargins fallback, RoomPool pool) {
        this.day = day;
        this.registry = registry;
        this.accounts = registry.accountTable();
        this.fallback = fallback;
        this.rooms = new Rooms(pool);
    }

    /** The room to sell or to buy; for a unit, its own, whatever its portfolio's. */
    public long room(int account, Side side, int period) {
        setUp(account);
        return rooms.left(account, side, period);
    }

    /** The accounts that have been given anything, or have had an order. */
    public IntStream accountsInUse() {
        return rooms.accounts();
    }

    /** An account's own net sales, in all phases and energy auctions. */
    public long netSales(int account, int period) {
        UnitInputs own = inputs.get(account);
        return rooms.has(account)
                ? rooms.soldSince(account, 1, period) + (own == null ? 0 : own.soldForEnergy(period))
                : 0;
    }

    /** What a unit bought, net, in the day-ahead market and in auctions that were not named. */
    public long boughtDayAhead(int unit, int period) {
        UnitInputs own = inputs.get(unit);
        return own == null
                ? 0
                : Math.max(0, -own.soldIn(SpotSession.MGP, period) - own.soldIn(SpotSession.NULL_VAL, period));
    }

    /** A unit's margin as it was given, or its fallback. */
    public long margin(Account unit, Side side, int period) {
        UnitInputs own = inputs.get(unit.id());
        UnitInputs.Margins given = own == null ? null : own.margins(period);
        if (given == null) {
            return fallback.margin(unit, side, day, period);
        }
        return side == Side.SELL ? given.up() : given.down();
    }

    /** Loads an account's totals, if there is such an account and it has any. */
    public long touch(int account, int first, int last) {
        long sum = 0;
        for (int period = first; period <= last && account > 0 && rooms.has(account); period++) {
            sum += rooms.left(account, Side.BUY, period);
        }
        return sum;
    }

    /** Whether an open order of this account could fail to fit without growing. */
    public boolean mayBeOverdrawn(int account) {
        return mayBeOverdrawn.get(account);
    }

    /** Whether so much more fits the account, and a unit's portfolio too, in each of these quarter-hours. */
    public boolean fits(int account, Side side, int first, int last, int kw) {
        setUp(account);
        int outermost = accounts.outermost(account);
        int period = first;
        while (rooms.left(account, side, period) >= kw
                && (outermost == account || rooms.left(outermost, side, period) >= kw)) {
            if (period++ == last) {
                return true;
            }
        }
        return false;
    }

    /** Whether the account, or any account in its portfolio, has an open order on this side for this quarter-hour. */
    public boolean hasOpenOrders(int account, Side side, int period) {
        return rooms.has(account) && rooms.open(accounts.outermost(account), side, period) > 0;
    }

    /** Changes the open orders of an account that has been checked. */
    public void hold(int account, Side side, int first, int last, int kw) {
        int portfolio = accounts.portfolio(account);
        int period = first;
        do {
            rooms.addOpen(account, side, period, kw);
            if (portfolio != Units.NO_ID) {
                rooms.addOpen(portfolio, side, period, kw);
            }
        } while (period++ != last);
    }

    /** Counts a trade. Margins never belong to a later phase than the open one, so it always counts. */
    public void trade(int account, int phase, int first, int last, long soldKw) {
        int portfolio = accounts.portfolio(account);
        int period = first;
        do {
            rooms.noteSale(account, phase, period, soldKw);
            rooms.countSale(account, period, soldKw);
            if (portfolio != Units.NO_ID) {
                rooms.countSale(portfolio, period, soldKw);
            }
        } while (period++ != last);
    }

    /**
     * Gives a unit's margins.
     *
     * @param phaseAt the phase that is open, or the next to open, for each quarter-hour
     */
    public void give(Account unit, Periods range, long up, long down, SpotSession session, IntUnaryOperator phaseAt) {
        setUp(unit.id());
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
        setUp(unit.id());
        UnitInputs own = inputsOf(unit);
        for (int period = range.first(); period <= range.last(); period++) {
            Refusal.unless(
                    Math.max(Math.abs(own.counted(period) + soldKw), Math.abs(own.soldIn(session, period) + soldKw))
                            <= MAX_AUCTION_KW,
                    Reason.LIMIT_REACHED);
        }
        for (int period = range.first(); period <= range.last(); period++) {
            own.addResult(period, session, soldKw);
            refresh(unit, period);
        }
    }

    /** Takes in a new unit. Its default margins belong to phase 1, so all its portfolio's own trades count again. */
    public void unitAdded(Account unit) {
        int portfolio = unit.portfolio();
        if (!rooms.has(portfolio)) {
            return;
        }
        int earlierUnits = registry.unitsOf(portfolio).size() - 1;
        for (int period = 1; period <= day.periods(); period++) {
            long counted = rooms.soldSince(portfolio, earliestPhase(portfolio, earlierUnits, period), period);
            rooms.countSale(portfolio, period, rooms.soldSince(portfolio, 1, period) - counted);
        }
        mayBeOverdrawn.set(unit.id(), mayBeOverdrawn.get(portfolio));
        rooms.add(unit.id());
        refresh(unit);
    }

    /** Takes in a change to a unit's fallback margins. */
    public void refresh(Account unit) {
        if (rooms.has(unit.id()) && !unit.isPortfolio()) {
            for (int period = 1; period <= day.periods(); period++) {
                refresh(unit, period);
            }
        }
    }

    /** Gives the totals back to the pool. The ledger must not be used again. */
    public void release() {
        rooms.release();
    }

    /** Saves what was given and what was traded. The running totals follow from those and from the open orders. */
    public void save(MessageBuffer out) {
        rooms.accounts().forEach(account -> {
            for (SpotSession session : PHASES) {
                UnitInputs.saveSales(
                        account, session, day.whole(), period -> rooms.soldIn(account, phaseOf(session), period), out);
            }
            UnitInputs own = inputs.get(account);
            if (own != null) {
                own.save(account, day.whole(), out);
            }
        });
    }

    /** An account's sales come before its margins, and a portfolio's before its units'. */
    public void restore(SavedSalesDecoder saved) {
        setUp(saved.account());
        if (PHASES.contains(saved.session())) {
            trade(saved.account(), phaseOf(saved.session()), saved.first(), saved.last(), saved.mw());
            return;
        }
        UnitInputs own = inputsOf(registry.accounts().get(saved.account()));
        for (int period = saved.first(); period <= saved.last(); period++) {
            own.addResult(period, saved.session(), saved.mw());
            own.restore(period, null, 0);
        }
    }

    public void restore(SavedMarginsDecoder saved) {
        Account unit = registry.accounts().get(saved.account());
        UnitInputs.Margins given = saved.up() == Units.NO_POWER
                ? null
                : new UnitInputs.Margins(saved.up(), saved.down(), saved.session(), saved.phase());
        setUp(unit.id());
        for (int period = saved.first(); period <= saved.last(); period++) {
            if (unit.isInPortfolio()) {
                movePhase(unit.portfolio(), period, 1, saved.phase());
            }
            inputsOf(unit).restore(period, given, saved.counted());
            refresh(unit, period);
        }
    }

    /** Follows the restoring of the open orders. */
    public void finishRestoring() {
        rooms.accounts().forEach(account -> IntStream.rangeClosed(1, day.periods())
                .forEach(period -> watchRoom(account, period)));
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
        long sold = rooms.soldSince(unit.id(), marginsPhase(unit, period), period)
                + (own == null ? 0 : own.counted(period));
        setLimit(unit, Side.SELL, period, margin(unit, Side.SELL, period) - sold);
        setLimit(unit, Side.BUY, period, margin(unit, Side.BUY, period) + sold);
        watchRoom(unit.id(), period);
        watchRoom(accounts.outermost(unit.id()), period);
    }

    private void setLimit(Account unit, Side side, int period, long limit) {
        long change = limit - rooms.limit(unit.id(), side, period);
        rooms.addLimit(unit.id(), side, period, change);
        if (unit.isInPortfolio()) {
            rooms.addLimit(unit.portfolio(), side, period, change);
        }
    }

    /** Follows anything but an order or a trade that may have taken room away. */
    private void watchRoom(int account, int period) {
        boolean overdrawn = rooms.left(account, Side.SELL, period) < 0 || rooms.left(account, Side.BUY, period) < 0;
        if (overdrawn && !mayBeOverdrawn.get(account)) {
            mayBeOverdrawn.set(account);
            registry.unitsOf(account).forEach(unit -> mayBeOverdrawn.set(unit.id()));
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
        int units = registry.unitsOf(portfolio).size();
        long countedBefore = rooms.soldSince(portfolio, earliestPhase(portfolio, units, period), period);
        int[] since = unitsSincePhase
                .computeIfAbsent(portfolio, none -> new int[day.periods() + 1][XbidTimetable.AFTER_GATE + 1])[period];
        for (int phase = Math.min(from, to) + 1; phase <= Math.max(from, to); phase++) {
            since[phase] += Integer.signum(to - from);
        }
        rooms.countSale(
                portfolio,
                period,
                rooms.soldSince(portfolio, earliestPhase(portfolio, units, period), period) - countedBefore);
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

    /** Gives an account its totals, if it has none yet. */
    public void setUp(int account) {
        if (!rooms.has(account)) {
            setUpWithUnits(registry.accounts().get(accounts.outermost(account)));
        }
    }

    private void setUpWithUnits(Account outermost) {
        rooms.add(outermost.id());
        refresh(outermost);
        List<Account> units = registry.unitsOf(outermost.id());
        for (int i = 0; i < units.size(); i++) {
            rooms.add(units.get(i).id());
            refresh(units.get(i));
        }
    }
}
