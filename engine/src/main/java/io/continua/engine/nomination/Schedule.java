package io.continua.engine.nomination;

import io.continua.engine.margin.MarginLedger;
import io.continua.engine.registry.Registry;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.type.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One quarter-hour's positions and programmes, worked out from the trades and nominations as they stand. */
final class Schedule {
    private final Registry registry;
    private final IntFunction<Dispatch> dispatches;
    private final MarginLedger margins;
    private final Inputs inputs;
    private final int period;
    private final NavigableMap<Integer, Line> byUnit = new TreeMap<>();

    Schedule(Registry registry, IntFunction<Dispatch> dispatches, MarginLedger margins, Inputs inputs, int period) {
        this.registry = registry;
        this.dispatches = dispatches;
        this.margins = margins;
        this.inputs = inputs;
        this.period = period;
    }

    /** The corrected positions. A unit with no sales, no nomination and no need to run is left out. */
    List<Position> positions() {
        margins.accountsInUse().forEach(this::addSales);
        inputs.units().filter(this::mustAppear).forEach(this::line);
        Map<Position.Key, List<Line>> lines = new TreeMap<>(Position.Key.ORDER);
        for (Line line : byUnit.values()) {
            nominate(line);
            lines.computeIfAbsent(Position.Key.of(line.unit), none -> new ArrayList<>())
                    .add(line);
        }
        List<Position> positions = lines.entrySet().stream()
                .map(entry -> new Position(entry.getKey(), entry.getValue()))
                .toList();
        positions.forEach(Position::correct);
        return positions;
    }

    private boolean mustAppear(int unit) {
        return inputs.get(unit, Inputs.Kind.NOMINATION, period, Units.NO_POWER) != Units.NO_POWER
                || inputs.get(unit, Inputs.Kind.LEAST, period, 0) > 0
                || inputs.get(unit, Inputs.Kind.MOST, period, 0) < 0;
    }

    /** A portfolio's sales go to its units in proportion to their margins in that direction. */
    private void addSales(int account) {
        long sold = margins.netSales(account, period);
        if (sold == 0) {
            return;
        }
        if (!registry.accounts().get(account).isPortfolio()) {
            line(account).sold += sold;
            return;
        }
        List<Line> units =
                registry.unitsOf(account).stream().map(unit -> line(unit.id())).toList();
        long[] shares =
                ProRata.share(Math.abs(sold), units, line -> margins.margin(line.unit, Sides.ofNet(sold), period));
        IntStream.range(0, shares.length).forEach(i -> units.get(i).sold += Long.signum(sold) * shares[i]);
    }

    /** A unit whose balancing service provider is not its BRP has no implicit nomination. */
    private void nominate(Line line) {
        int unit = line.unit.id();
        long explicit = inputs.get(unit, Inputs.Kind.NOMINATION, period, Units.NO_POWER);
        boolean hasImplicit = line.dispatch.bsp() == Units.NO_ID || line.dispatch.bsp() == line.unit.operator();
        line.explicit = explicit != Units.NO_POWER;
        line.nominated = line.explicit ? explicit : hasImplicit ? line.sold : 0;
        line.least = feasible(
                unit, -inputs.get(unit, Inputs.Kind.DOWN, period, margins.margin(line.unit, Side.BUY, period)));
        line.most =
                feasible(unit, inputs.get(unit, Inputs.Kind.UP, period, margins.margin(line.unit, Side.SELL, period)));
    }

    private long feasible(int unit, long kw) {
        return Math.max(
                inputs.get(unit, Inputs.Kind.LEAST, period, Long.MIN_VALUE),
                Math.min(kw, inputs.get(unit, Inputs.Kind.MOST, period, Long.MAX_VALUE)));
    }

    private Line line(int unit) {
        return byUnit.computeIfAbsent(unit, none -> new Line(registry.accounts().get(unit), dispatches.apply(unit)));
    }
}
