package io.continua.engine.guarantee;

import static java.util.Objects.requireNonNull;

import io.continua.engine.registry.Refusal;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.SetInstrumentDecoder;
import io.continua.schemas.command.SetInstrumentEncoder;
import io.continua.schemas.event.InstrumentExpiredEncoder;
import io.continua.schemas.snapshot.SavedLodgerDecoder;
import io.continua.schemas.snapshot.SavedLodgerEncoder;
import io.continua.schemas.type.InstrumentKind;
import io.continua.schemas.type.Reason;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/**
 * The bank guarantees and cash that operators have lodged (art. 79). An operator that has never lodged any here has
 * its guarantees held elsewhere, and staff vouch for its allotments.
 */
public final class Instruments {
    public static final int MAX_PER_OPERATOR = 100;

    private record Instrument(InstrumentKind kind, long cents, int lastDay) {
        boolean hasExpiredBy(int today) {
            return lastDay != Units.NO_DAY && lastDay < today;
        }
    }

    private final NavigableMap<Integer, NavigableMap<String, Instrument>> byOperator = new TreeMap<>();

    public boolean hasEverLodged(int operator) {
        return byOperator.containsKey(operator);
    }

    public long totalCents(int operator) {
        return of(operator).values().stream().mapToLong(Instrument::cents).sum();
    }

    /** Lodges, changes or releases an instrument. It is refused if less than is allotted would stay lodged. */
    public void set(SetInstrumentDecoder command, long allottedCents, int today) {
        int operator = command.operatorId();
        Instrument instrument = new Instrument(command.kind(), command.eur(), command.lastDay());
        Instrument old = of(operator).get(command.code());
        Refusal.unless(
                !instrument.hasExpiredBy(today)
                        && (instrument.kind() == InstrumentKind.BANK || instrument.lastDay() == Units.NO_DAY),
                Reason.BAD_INSTRUMENT);
        Refusal.unless(old != null || of(operator).size() < MAX_PER_OPERATOR, Reason.LIMIT_REACHED);
        Refusal.unless(
                totalCents(operator) + instrument.cents() - (old == null ? 0 : old.cents()) >= allottedCents,
                Reason.INSUFFICIENT_GUARANTEE);
        noteLodger(operator).compute(command.code(), (code, replaced) -> instrument.cents() == 0 ? null : instrument);
    }

    /** Takes this much, which must be lodged: cash first, and then bank guarantees by code. */
    public void draw(int operator, long cents) {
        Map<String, Instrument> own = of(operator);
        long left = cents;
        for (String code : own.keySet().stream()
                .sorted(Comparator.comparing(key -> requireNonNull(own.get(key)).kind() != InstrumentKind.CASH))
                .toList()) {
            Instrument instrument = requireNonNull(own.get(code));
            long taken = Math.min(left, instrument.cents());
            own.compute(
                    code,
                    (same, old) -> taken == instrument.cents()
                            ? null
                            : new Instrument(instrument.kind(), instrument.cents() - taken, instrument.lastDay()));
            left -= taken;
        }
    }

    /** Ends the bank guarantees whose last day has passed, and tells of each operator that had any. */
    public void expire(int today, MessageBuffer events, IntConsumer onLoss) {
        byOperator.forEach((operator, own) -> {
            List<String> expired = own.entrySet().stream()
                    .filter(entry -> entry.getValue().hasExpiredBy(today))
                    .map(Map.Entry::getKey)
                    .toList();
            for (String code : expired) {
                events.append(new InstrumentExpiredEncoder())
                        .operatorId(operator)
                        .code(code)
                        .eur(requireNonNull(own.remove(code)).cents());
            }
            if (!expired.isEmpty()) {
                onLoss.accept(operator);
            }
        });
    }

    public void save(MessageBuffer out) {
        byOperator.forEach((operator, own) -> {
            out.append(new SavedLodgerEncoder()).operatorId(operator);
            own.forEach((code, instrument) -> out.append(new SetInstrumentEncoder())
                    .operatorId(operator)
                    .code(code)
                    .kind(instrument.kind())
                    .eur(instrument.cents())
                    .lastDay(instrument.lastDay()));
        });
    }

    public void restore(SavedLodgerDecoder saved) {
        noteLodger(saved.operatorId());
    }

    private Map<String, Instrument> noteLodger(int operator) {
        return byOperator.computeIfAbsent(operator, none -> new TreeMap<>());
    }

    private Map<String, Instrument> of(int operator) {
        return byOperator.getOrDefault(operator, Collections.emptyNavigableMap());
    }
}
