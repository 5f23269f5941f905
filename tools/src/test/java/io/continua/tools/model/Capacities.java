package io.continua.tools.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The borders between zones, and what is left of their capacity. */
final class Capacities {
    private record Given(Border border, Periods periods, BigDecimal mw) {}

    private final State state;
    private final Map<Border, BigDecimal> standing = new HashMap<>();
    private final List<Given> given = new ArrayList<>();

    Capacities(State state) {
        this.state = state;
    }

    void setStanding(Border border, BigDecimal mw) {
        standing.put(border, mw);
        standing.putIfAbsent(border.reverse(), BigDecimal.ZERO);
    }

    void set(Border border, Periods periods, BigDecimal mw) {
        given.add(new Given(border, periods, mw));
    }

    /** A scratch grid that starts from the real flows, with each border's least room over these quarter-hours. */
    Grid grid(Periods periods) {
        Map<Border, BigDecimal> least = new HashMap<>();
        for (Periods quarterHour : periods.each()) {
            unusedIn(quarterHour).forEach((border, mw) -> least.merge(border, mw, BigDecimal::min));
        }
        return new Grid(periods, least);
    }

    /** Capacity, less the flow that way, plus the flow the other way. A cut can make it negative. */
    private Map<Border, BigDecimal> unusedIn(Periods quarterHour) {
        Map<Border, BigDecimal> unused = new HashMap<>(standing);
        for (Given capacity : given) {
            if (capacity.periods().covers(quarterHour)) {
                unused.put(capacity.border(), capacity.mw());
            }
        }
        for (Flow flow : state.flows) {
            if (flow.periods().covers(quarterHour)) {
                Grid.carry(unused, flow);
            }
        }
        return unused;
    }
}
