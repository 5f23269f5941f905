package io.continua.engine.nomination;

import io.continua.engine.registry.Account;
import io.continua.schemas.type.EnergyAccountKind;
import io.continua.schemas.type.UnitKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of a balance responsible party's two commercial positions in a zone, for one quarter-hour, with its units. */
record Position(Key key, List<Line> lines) {
    /** Which position. Mixed units count with injection. */
    record Key(int brp, int zone, EnergyAccountKind kind) {
        static final Comparator<Key> ORDER =
                Comparator.comparingInt(Key::brp).thenComparingInt(Key::zone).thenComparing(Key::kind);

        static Key of(Account unit) {
            return new Key(
                    unit.operator(),
                    unit.zone(),
                    unit.kind() == UnitKind.WITHDRAWAL ? EnergyAccountKind.WITHDRAWAL : EnergyAccountKind.INJECTION);
        }
    }

    long sold() {
        return lines.stream().mapToLong(line -> line.sold).sum();
    }

    long programmed() {
        return lines.stream().mapToLong(line -> line.programme).sum();
    }

    /** What is left over, import and export units aside. */
    long balance() {
        return lines.stream()
                .filter(line -> !line.dispatch.foreign())
                .mapToLong(line -> line.sold - line.programme)
                .sum();
    }

    /** Cuts each nomination to its limits, and then their sum to between 0 and the position. */
    void correct() {
        lines.forEach(line -> line.programme = Math.max(line.least, Math.min(line.nominated, line.most)));
        long sum = programmed();
        long excess = sum - Math.max(Math.min(0, sold()), Math.min(sum, Math.max(0, sold())));
        if (excess != 0) {
            int sign = Long.signum(excess);
            long left = Math.abs(excess);
            Map<Long, List<Line>> inTurn = lines.stream()
                    .filter(line -> line.reducible(sign) > 0)
                    .collect(Collectors.groupingBy(
                            line -> line.dispatch.turn(sign > 0), TreeMap::new, Collectors.toList()));
            for (List<Line> together : inTurn.values()) {
                left = cut(together, left, sign);
            }
        }
    }

    /** Cuts pro rata. What a unit's limits keep it from giving falls on the others. Returns what none could give. */
    private static long cut(List<Line> together, long kw, int sign) {
        List<Line> able = new ArrayList<>(together);
        long left = kw;
        while (left > 0 && !able.isEmpty()) {
            long[] shares = ProRata.share(left, able, line -> Math.abs(line.programme));
            boolean allFit = IntStream.range(0, shares.length)
                    .allMatch(i -> shares[i] <= able.get(i).reducible(sign));
            for (int i = 0; i < shares.length; i++) {
                Line line = able.get(i);
                long taken = allFit || shares[i] > line.reducible(sign) ? Math.min(shares[i], line.reducible(sign)) : 0;
                line.programme -= sign * taken;
                left -= taken;
            }
            able.removeIf(line -> line.reducible(sign) == 0);
        }
        return left;
    }
}
