package io.continua.engine.nomination;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.calendar.Periods;
import io.continua.engine.registry.Refusal;
import io.continua.engine.registry.Registry;
import io.continua.engine.trading.Venue;
import io.continua.engine.xbid.XbidDay;
import io.continua.engine.xbid.XbidDays;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.HaltNominationsEncoder;
import io.continua.schemas.command.NominateDecoder;
import io.continua.schemas.command.SetDispatchDecoder;
import io.continua.schemas.command.SetDispatchEncoder;
import io.continua.schemas.command.SetFeasibilityDecoder;
import io.continua.schemas.command.SetNominationMarginsDecoder;
import io.continua.schemas.event.CommercialPositionAnswerEncoder;
import io.continua.schemas.event.CommercialPositionEncoder;
import io.continua.schemas.event.ProgrammeAnswerEncoder;
import io.continua.schemas.event.ProgrammeEncoder;
import io.continua.schemas.event.ProviderNamedEncoder;
import io.continua.schemas.snapshot.SavedNominationClockDecoder;
import io.continua.schemas.snapshot.SavedNominationClockEncoder;
import io.continua.schemas.snapshot.SavedNominationInputDecoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Takes nominations until each quarter-hour closes, and then reports its programmes (art. 55 bis to duodecies). */
public final class NominationDesk {
    private final Venue venue;
    private final Registry registry;
    private final MarketClock clock;
    private final XbidDays days;
    private final NavigableMap<Integer, Dispatch> dispatches = new TreeMap<>();
    private final NavigableMap<Integer, Inputs> inputs = new TreeMap<>();
    private boolean halted;

    /** The start of the last quarter-hour that has closed. */
    private long closedUpTo = Units.NO_TIME;

    private int provisionalDay;

    public NominationDesk(Venue venue, XbidDays days) {
        this.venue = venue;
        this.registry = venue.registry();
        this.clock = venue.clock();
        this.days = days;
    }

    public void setHalted(boolean isHalted) {
        halted = isHalted;
    }

    public boolean isForeign(int unit) {
        return dispatch(unit).foreign();
    }

    public void setDispatch(SetDispatchDecoder command) {
        int unit = registry.requireUnit(command.unit()).id();
        int bsp = command.bsp() == Units.NO_ID
                ? Units.NO_ID
                : registry.operators().require(command.bsp()).id();
        int rank = command.rank() == SetDispatchDecoder.rankNullValue() ? Dispatch.NO_RANK : command.rank();
        dispatches.put(unit, new Dispatch(command.unitClass(), rank, bsp, command.foreign() == Flag.TRUE));
        introduce(unit, bsp, venue.events());
    }

    /** A unit in the balancing market is nominated by its provider, and any other by whoever holds it that day. */
    public void nominate(NominateDecoder command) {
        Refusal.unless(!registry.isSuspended(command.operatorId()), Reason.SUSPENDED);
        Refusal.unless(registry.accounts().has(command.unit()), Reason.NOT_ENTITLED);
        Refusal.unless(command.day() >= clock.today(), Reason.TOO_LATE);
        DeliveryDay day = days.peek(command.day()).calendar();
        int bsp = dispatch(command.unit()).bsp();
        Refusal.unless(
                command.operatorId() == (bsp == Units.NO_ID ? holder(command.unit(), day.day()) : bsp),
                Reason.NOT_ENTITLED);
        int unit = registry.requireUnit(command.unit()).id();
        Periods range = day.range(command.first(), command.last());
        Refusal.unless(!halted, Reason.HALTED);
        Refusal.unless(day.startOf(range.first()) > closedUpTo, Reason.TOO_LATE);
        inputs(day.day()).set(unit, Inputs.Kind.NOMINATION, range, command.mw());
    }

    public void setMargins(SetNominationMarginsDecoder command) {
        int unit = registry.requireUnit(command.unit()).id();
        Periods range = days.peek(command.day()).calendar().range(command.first(), command.last());
        inputs(command.day()).set(unit, Inputs.Kind.UP, range, command.up());
        inputs(command.day()).set(unit, Inputs.Kind.DOWN, range, command.down());
    }

    public void setFeasibility(SetFeasibilityDecoder command) {
        int unit = registry.requireUnit(command.unit()).id();
        Periods range = days.peek(command.day()).calendar().range(command.first(), command.last());
        Refusal.unless(command.min() <= command.max(), Reason.BAD_RANGE);
        inputs(command.day()).set(unit, Inputs.Kind.LEAST, range, command.min());
        inputs(command.day()).set(unit, Inputs.Kind.MOST, range, command.max());
    }

    /** Answers with the programmes that an operator has a part in, and its own positions. */
    public void answer(int operator, XbidDay day, int period) {
        for (Position position : positions(day, period)) {
            boolean own = position.key().brp() == operator;
            for (Line line : position.lines()) {
                if (own
                        || line.dispatch.bsp() == operator
                        || holder(line.unit.id(), day.calendar().day()) == operator) {
                    venue.events()
                            .append(new ProgrammeAnswerEncoder())
                            .unit(line.unit.id())
                            .explicit(flag(line.explicit))
                            .nominated(line.nominated)
                            .mw(line.programme);
                }
            }
            if (own) {
                venue.events()
                        .append(new CommercialPositionAnswerEncoder())
                        .zone(position.key().zone())
                        .kind(position.key().kind())
                        .mw(position.sold())
                        .programmed(position.programmed())
                        .balance(position.balance());
            }
        }
    }

    /** Closes what is due, records tomorrow's provisional results when that is due, and returns when it next has work. */
    public long advance() {
        int today = clock.today();
        long leadNs = venue.parameters().get(Parameter.NOMINATION_CLOSE_MINUTES) * Units.NS_PER_MINUTE;
        long provisionalAt = clock.instant(today, venue.parameters().get(Parameter.NOMINATION_PROVISIONAL_TIME));
        if (closedUpTo == Units.NO_TIME) {
            closedUpTo = (clock.now() + leadNs) / Units.NS_PER_QUARTER * Units.NS_PER_QUARTER;
        }
        inputs.headMap(clock.firstKeptDay()).clear();
        while (closedUpTo + Units.NS_PER_QUARTER - leadNs <= clock.now()) {
            closedUpTo += Units.NS_PER_QUARTER;
            XbidDay day = days.peek(closedUpTo < clock.startOf(today + 1) ? today : today + 1);
            long period = (closedUpTo - day.calendar().startNs()) / Units.NS_PER_QUARTER + 1;
            report(day, (int) Math.max(1, Math.min(period, day.calendar().periods())), true);
        }
        if (provisionalDay <= today && provisionalAt <= clock.now()) {
            provisionalDay = today + 1;
            XbidDay day = days.peek(provisionalDay);
            IntStream.rangeClosed(1, day.calendar().periods())
                    .filter(period -> day.calendar().startOf(period) > closedUpTo)
                    .forEach(period -> report(day, period, false));
        }
        long next = Math.min(closedUpTo + Units.NS_PER_QUARTER - leadNs, clock.startOf(today + 1));
        return provisionalDay <= today ? Math.min(next, provisionalAt) : next;
    }

    public void save(MessageBuffer out) {
        out.append(new SavedNominationClockEncoder()).closedUpTo(closedUpTo).provisionalDay(provisionalDay);
        dispatches.forEach((unit, dispatch) -> introduce(unit, dispatch.bsp(), out));
        dispatches.forEach((unit, dispatch) -> out.append(new SetDispatchEncoder())
                .unit(unit)
                .unitClass(dispatch.unitClass())
                .rank(dispatch.rank())
                .bsp(dispatch.bsp())
                .foreign(flag(dispatch.foreign())));
        inputs.forEach((day, sent) -> sent.save(day, out));
        if (halted) {
            out.append(new HaltNominationsEncoder());
        }
    }

    public void restore(SavedNominationClockDecoder saved) {
        closedUpTo = saved.closedUpTo();
        provisionalDay = saved.provisionalDay();
    }

    public void restore(SavedNominationInputDecoder saved) {
        inputs(saved.day()).restore(saved);
    }

    /** A provider has to learn the unit's id, to nominate it. */
    private void introduce(int unit, int bsp, MessageBuffer out) {
        if (bsp != Units.NO_ID) {
            out.append(new ProviderNamedEncoder())
                    .operatorId(bsp)
                    .unit(unit)
                    .code(registry.accounts().get(unit).code());
        }
    }

    private void report(XbidDay xbidDay, int period, boolean closed) {
        int day = xbidDay.calendar().day();
        ProgrammeEncoder programme = new ProgrammeEncoder();
        for (Position position : positions(xbidDay, period)) {
            Position.Key key = position.key();
            for (Line line : position.lines()) {
                venue.events()
                        .append(programme)
                        .operatorId(holder(line.unit.id(), day))
                        .brp(key.brp())
                        .bsp(line.dispatch.bsp())
                        .unit(line.unit.id())
                        .day(day)
                        .period((short) period)
                        .closed(flag(closed))
                        .explicit(flag(line.explicit))
                        .nominated(line.nominated)
                        .mw(line.programme);
            }
            venue.events()
                    .append(new CommercialPositionEncoder())
                    .operatorId(key.brp())
                    .zone(key.zone())
                    .kind(key.kind())
                    .day(day)
                    .period((short) period)
                    .closed(flag(closed))
                    .mw(position.sold())
                    .programmed(position.programmed())
                    .balance(position.balance());
        }
    }

    private List<Position> positions(XbidDay day, int period) {
        return new Schedule(
                        registry,
                        this::dispatch,
                        day.margins(),
                        inputs.getOrDefault(day.calendar().day(), new Inputs()),
                        period)
                .positions();
    }

    private int holder(int unit, int day) {
        return registry.delegations().on(day).holder(unit);
    }

    private Dispatch dispatch(int unit) {
        return dispatches.getOrDefault(unit, Dispatch.DEFAULT);
    }

    private Inputs inputs(int day) {
        return inputs.computeIfAbsent(day, none -> new Inputs());
    }

    private static Flag flag(boolean value) {
        return value ? Flag.TRUE : Flag.FALSE;
    }
}
