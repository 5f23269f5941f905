package io.continua.tools.importer;

import io.continua.tools.json.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which of two ways a file writes its numbers, or its dates. A value that can be read only one way settles it for the
 * whole file. It never guesses.
 */
final class Convention<W extends Enum<W>, T> {
    private final List<W> ways;
    private final BiFunction<W, String, Optional<T>> reading;
    private final String what;
    private final String option;
    private @Nullable W settled;
    private String evidence;

    Convention(
            List<W> ways, BiFunction<W, String, Optional<T>> reading, @Nullable W chosen, String what, String option) {
        this.ways = ways;
        this.reading = reading;
        this.settled = chosen;
        this.what = what;
        this.option = option;
        this.evidence = option;
    }

    /** Every value is shown to this before any is read. */
    void observe(String text, String place) {
        List<W> possible = settled != null
                ? List.of()
                : ways.stream()
                        .filter(way -> reading.apply(way, text).isPresent())
                        .toList();
        if (possible.size() == 1) {
            settle(possible.get(0), BadInputException.quote(text) + " in " + place);
        }
    }

    /** Takes other evidence, unless the way is settled. */
    void settle(W way, String by) {
        if (settled == null) {
            settled = way;
            evidence = by;
        }
    }

    T read(String text) {
        Optional<T> bySettled = settled == null ? Optional.empty() : reading.apply(settled, text);
        if (bySettled.isPresent()) {
            return bySettled.get();
        }
        List<T> readings = ways.stream()
                .flatMap(way -> reading.apply(way, text).stream())
                .distinct()
                .toList();
        if (readings.isEmpty()) {
            throw new BadInputException(BadInputException.quote(text) + " is not " + what);
        }
        if (settled != null) {
            throw new BadInputException(
                    BadInputException.quote(text) + " is not written the way that " + evidence + " shows");
        }
        if (readings.size() > 1) {
            throw new BadInputException(BadInputException.quote(text) + " could be " + readings.get(0) + " or "
                    + readings.get(1) + "; say which with "
                    + ways.stream()
                            .map(way -> option + " " + way.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(" or ")));
        }
        return readings.get(0);
    }
}
