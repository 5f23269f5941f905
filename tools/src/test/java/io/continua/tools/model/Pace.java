package io.continua.tools.model;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Moves a random scenario's clock: in small steps, onto the edges of windows, and quickly through closed hours. */
final class Pace {
    private final Script script;
    private final Dice dice;
    private final Supplier<Stream<Instant>> edges;
    private final Supplier<Boolean> trading;

    /**
     * @param edges the openings and closings around the script's present time
     * @param trading whether anything in play is trading at that time
     */
    Pace(Script script, Supplier<Stream<Instant>> edges, Supplier<Boolean> trading) {
        this.script = script;
        this.dice = script.dice;
        this.edges = edges;
        this.trading = trading;
    }

    /** @param edgesPerThousand how many steps in a thousand go to the next edge while there is trading */
    void step(int edgesPerThousand) {
        if (trading.get() ? dice.between(1, 1000) <= edgesPerThousand : dice.chance(35)) {
            toNextEdge();
        } else if (dice.chance(20)) {
            script.moveTo(script.now().plusSeconds(dice.between(1, dice.chance(90) ? 20 : 600)));
        }
    }

    /** Moves to some hour of a later day, past whatever falls due in between. */
    void leapTo(LocalDate day) {
        script.moveTo(MarketTime.at(day, dice.pick(List.of(0, 8, 9, 13, 16, 16)), 0));
    }

    /** Once a month is past {@code afterDay}, leaps now and then to near its end, or the end of its quarter. */
    void skipMidMonth(int afterDay, int perThousand) {
        LocalDate today = script.today();
        if (today.getDayOfMonth() > afterDay && today.getDayOfMonth() < 20 && dice.between(1, 1000) <= perThousand) {
            YearMonth month = YearMonth.from(today);
            YearMonth target =
                    dice.chance(60) ? month : Tenor.QUARTER.startAround(month).plusMonths(2);
            leapTo(target.atEndOfMonth().minusDays(dice.between(2, 6)));
        }
    }

    private void toNextEdge() {
        Instant now = script.now();
        Instant edge =
                edges.get().filter(now::isBefore).min(Comparator.naturalOrder()).orElse(now.plus(Duration.ofDays(1)));
        script.moveTo(edge.plusSeconds(dice.pick(List.of(-60, -1, 0, 0, 0, 1))));
        if (dice.chance(30)) {
            script.add(Script.command("tick"));
        }
    }
}
