package io.continua.engine.margin;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Periods;
import io.continua.engine.registry.Account;
import io.continua.engine.registry.Parameters;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.snapshot.SavedDayAheadMarginsDecoder;
import io.continua.schemas.snapshot.SavedDayAheadMarginsEncoder;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Side;
import io.continua.schemas.type.UnitKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A unit's margins where none were given (art. 40): those last given for an earlier day's day-ahead market at the same
 * local time, or else the default in the directions that its kind allows.
 */
public final class FallbackMargins {
    /** One day's day-ahead margins, by the clock's quarter-hour and then side; negative where none were given. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Profile(int day, long[] margins) {
        long get(int clockPeriod, Side side) {
            return margins[2 * clockPeriod + side.value()];
        }

        void set(int clockPeriod, long up, long down) {
            margins[2 * clockPeriod + Side.SELL.value()] = up;
            margins[2 * clockPeriod + Side.BUY.value()] = down;
        }
    }

    private final Parameters parameters;

    /** By unit, each in order of day. */
    private final List<List<Profile>> profiles = new ArrayList<>();

    public FallbackMargins(Parameters parameters) {
        this.parameters = parameters;
    }

    /** Notes day-ahead margins. The ledgers of later days must then be refreshed. */
    public void give(int unit, DeliveryDay day, Periods range, long up, long down) {
        Profile profile = profile(unit, day.day());
        for (int period = range.first(); period <= range.last(); period++) {
            profile.set(day.clockPeriod(period), up, down);
        }
    }

    /** Folds each unit's margins for the days before this one into the latest of them, which is all that still matters. */
    public void forgetBefore(int day) {
        for (List<Profile> own : profiles) {
            while (own.size() > 1 && own.get(1).day() < day) {
                long[] earlier = own.remove(0).margins();
                long[] later = own.get(0).margins();
                Arrays.setAll(later, i -> later[i] < 0 ? earlier[i] : later[i]);
            }
        }
    }

    public void save(MessageBuffer out) {
        for (int unit = 0; unit < profiles.size(); unit++) {
            for (Profile profile : profiles.get(unit)) {
                save(unit, profile, out);
            }
        }
    }

    public void restore(SavedDayAheadMarginsDecoder saved) {
        Profile profile = profile(saved.unit(), saved.day());
        IntStream.rangeClosed(saved.first(), saved.last())
                .forEach(period -> profile.set(period, saved.up(), saved.down()));
    }

    long margin(Account unit, Side side, DeliveryDay day, int period) {
        List<Profile> own = unit.id() < profiles.size() ? profiles.get(unit.id()) : List.of();
        for (int i = own.size() - 1; i >= 0; i--) {
            long margin = own.get(i).get(day.clockPeriod(period), side);
            if (own.get(i).day() < day.day() && margin >= 0) {
                return margin;
            }
        }
        UnitKind barred = side == Side.SELL ? UnitKind.WITHDRAWAL : UnitKind.INJECTION;
        return unit.kind() == barred ? 0 : parameters.get(Parameter.XBID_DEFAULT_MARGIN);
    }

    private Profile profile(int unit, int day) {
        while (profiles.size() <= unit) {
            profiles.add(new ArrayList<>());
        }
        List<Profile> own = profiles.get(unit);
        int at = (int) own.stream().filter(profile -> profile.day() < day).count();
        if (at == own.size() || own.get(at).day() != day) {
            long[] margins = new long[2 * (DeliveryDay.USUAL_PERIODS + 1)];
            Arrays.fill(margins, -1);
            own.add(at, new Profile(day, margins));
        }
        return own.get(at);
    }

    private static void save(int unit, Profile profile, MessageBuffer out) {
        new Periods(1, DeliveryDay.USUAL_PERIODS)
                .forEachRun(
                        period -> Optional.of(List.of(profile.get(period, Side.SELL), profile.get(period, Side.BUY)))
                                .filter(upAndDown -> upAndDown.get(0) >= 0),
                        (run, upAndDown) -> out.append(new SavedDayAheadMarginsEncoder())
                                .unit(unit)
                                .day(profile.day())
                                .first((short) run.first())
                                .last((short) run.last())
                                .up(upAndDown.get(0))
                                .down(upAndDown.get(1)));
    }
}
