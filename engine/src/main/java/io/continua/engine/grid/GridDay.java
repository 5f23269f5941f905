package io.continua.engine.grid;

import io.continua.engine.calendar.Periods;
import io.continua.schemas.ContractKind;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.command.SetCapacityEncoder;
import io.continua.schemas.snapshot.SavedFlowDecoder;
import io.continua.schemas.snapshot.SavedFlowEncoder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;

/** One delivery day's capacities and flows, by quarter-hour, and the {@link Corridor} of each of its contracts. */
public final class GridDay {
    private static final long NOT_GIVEN = -1;

    private final Grid grid;
    private final int day;
    private final int periods;
    private final IntConsumer onWidened;
    private final Corridor[] quarterHours;
    private final Corridor[] hours;

    // Both by link, then period. A flow is net: that of a link's reverse is its negative.
    private long[][] given = {};
    private long[][] flows = {};

    /** @param onWidened told the id of a contract whenever a full link has room for it again */
    public GridDay(Grid grid, int day, int periods, IntConsumer onWidened) {
        this.grid = grid;
        this.day = day;
        this.periods = periods;
        this.onWidened = onWidened;
        this.quarterHours = new Corridor[periods];
        this.hours = new Corridor[periods / 4];
        Arrays.setAll(quarterHours, i -> new Corridor(grid, (link, kw) -> carry(i + 1, i + 1, link, kw)));
        Arrays.setAll(hours, i -> new Corridor(grid, (link, kw) -> carry(4 * i + 1, 4 * i + 4, link, kw)));
        refresh();
    }

    public Corridor corridor(int contract) {
        int index = Contracts.lastPeriod(contract) - 1;
        return Contracts.kind(contract) == ContractKind.HOUR ? hours[index / 4] : quarterHours[index];
    }

    public long available(int link, int period) {
        return quarterHours[period - 1].available(link);
    }

    /** The mean net flow on a link in a contract's quarter-hours. */
    public long flow(int link, int contract) {
        int first = Contracts.firstPeriod(contract);
        int last = Contracts.lastPeriod(contract);
        long sum = 0;
        for (int period = first; period <= last; period++) {
            sum += flows[link][period];
        }
        return sum / (last - first + 1);
    }

    /** Takes in the grid's new zones, borders and standing capacities. */
    public void refresh() {
        int known = given.length;
        given = Arrays.copyOf(given, grid.linkCount());
        flows = Arrays.copyOf(flows, grid.linkCount());
        for (int link = known; link < grid.linkCount(); link++) {
            given[link] = new long[periods + 1];
            flows[link] = new long[periods + 1];
            Arrays.fill(given[link], NOT_GIVEN);
        }
        Arrays.stream(quarterHours).forEach(Corridor::fitGrid);
        Arrays.stream(hours).forEach(Corridor::fitGrid);
        for (int link = 0; link < grid.linkCount(); link++) {
            update(link, 1, periods);
        }
    }

    public void setCapacity(int link, Periods range, long kw) {
        Arrays.fill(given[link], range.first(), range.last() + 1, kw);
        update(link, range.first(), range.last());
    }

    /** Adds a flow to a link in some quarter-hours, which frees as much in the other direction. */
    public void carry(int first, int last, int link, long kw) {
        int back = Grid.reverse(link);
        for (int period = first; period <= last; period++) {
            flows[link][period] += kw;
            flows[back][period] -= kw;
        }
        update(link, first, last);
        update(back, first, last);
    }

    public void save(MessageBuffer out) {
        for (int link = 0; link < given.length; link++) {
            saveLink(link, out);
        }
    }

    public void restore(SavedFlowDecoder saved) {
        carry(saved.period(), saved.period(), grid.link(saved.from(), saved.to()), saved.mw());
    }

    private void saveLink(int link, MessageBuffer out) {
        new Periods(1, periods)
                .forEachRun(
                        period -> Optional.of(given[link][period]).filter(kw -> kw != NOT_GIVEN),
                        (run, kw) -> out.append(new SetCapacityEncoder())
                                .from(grid.from(link))
                                .to(grid.to(link))
                                .day(day)
                                .first((short) run.first())
                                .last((short) run.last())
                                .mw(kw));
        for (short period = 1; period <= periods; period++) {
            if (flows[link][period] > 0) {
                out.append(new SavedFlowEncoder())
                        .from(grid.from(link))
                        .to(grid.to(link))
                        .period(period)
                        .mw(flows[link][period]);
            }
        }
    }

    private void update(int link, int first, int last) {
        for (int period = first; period <= last; period++) {
            if (quarterHours[period - 1].setSpare(link, spare(link, period))) {
                onWidened.accept(Contracts.quarterHour(day, period));
            }
        }
        for (int hour = (first + 3) / 4; hour <= (last + 3) / 4; hour++) {
            long least = Long.MAX_VALUE;
            for (int period = 4 * hour - 3; period <= 4 * hour; period++) {
                least = Math.min(least, spare(link, period));
            }
            if (hours[hour - 1].setSpare(link, least)) {
                onWidened.accept(Contracts.hour(day, hour));
            }
        }
    }

    /** Negative after a cut below the flow, since no trade is undone. */
    private long spare(int link, int period) {
        long capacity = given[link][period] == NOT_GIVEN ? grid.standing(link) : given[link][period];
        return capacity - flows[link][period];
    }
}
