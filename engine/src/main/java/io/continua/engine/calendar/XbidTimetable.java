package io.continua.engine.calendar;

import io.continua.engine.registry.Parameters;
import io.continua.schemas.Units;
import io.continua.schemas.type.Parameter;

/**
 * The phases and gates of one delivery day (art. 45), fixed when the day is listed. A contract is named here by the
 * instant that its delivery starts.
 *
 * @param phase3From contracts that start before this trade on in phase 2 to their gate, and have no phase 3
 */
public record XbidTimetable(
        long phase1Open,
        long phase1Close,
        long phase2Open,
        long phase2Close,
        long phase3Open,
        long phase3From,
        long gateLeadNs) {

    public static final int LAST_PHASE = 3;
    public static final int AFTER_GATE = LAST_PHASE + 1;

    public static XbidTimetable of(int day, MarketClock clock, Parameters parameters) {
        return new XbidTimetable(
                clock.instant(day - 1, parameters.get(Parameter.XBID_PHASE1_OPEN)),
                clock.instant(day - 1, parameters.get(Parameter.XBID_PHASE1_CLOSE)),
                clock.instant(day - 1, parameters.get(Parameter.XBID_PHASE2_OPEN)),
                clock.instant(day, parameters.get(Parameter.XBID_PHASE2_CLOSE)),
                clock.instant(day, parameters.get(Parameter.XBID_PHASE3_OPEN)),
                clock.instant(day, 60 * parameters.get(Parameter.XBID_PHASE3_FIRST_HOUR)),
                parameters.get(Parameter.XBID_GATE_MINUTES) * Units.NS_PER_MINUTE);
    }

    /** The phase that is open for a contract, else the next to open, else {@link #AFTER_GATE}. */
    public int currentOrNextPhase(long deliveryStart, long now) {
        int phase = 1;
        while (phase <= LAST_PHASE && closes(phase, deliveryStart) <= Math.max(now, opens(phase))) {
            phase++;
        }
        return phase;
    }

    /** A contract's window in a phase, which may be empty. */
    public Window window(int phase, long deliveryStart) {
        return new Window(phase, opens(phase), closes(phase, deliveryStart));
    }

    private long opens(int phase) {
        return switch (phase) {
            case 1 -> phase1Open;
            case 2 -> phase2Open;
            default -> phase3Open;
        };
    }

    private long closes(int phase, long deliveryStart) {
        long gate = deliveryStart - gateLeadNs;
        boolean hasPhase3 = deliveryStart >= phase3From;
        return switch (phase) {
            case 1 -> Math.min(phase1Close, gate);
            case 2 -> hasPhase3 ? Math.min(phase2Close, gate) : gate;
            default -> hasPhase3 ? gate : phase3Open;
        };
    }
}
