package io.continua.tools.model;

import java.time.LocalDate;
import java.util.List;

/**
 * Seeded scenarios that exercise the rules densely. Each is its set-up followed by the given number of valid lines, and
 * the same arguments always give the same lines.
 */
public final class RandomScenario {
    /** Eves of days with 100, 92 and 96 quarter-hours, and of days around the end of a week and of a year. */
    private static final List<String> XBID_STARTS = List.of(
            "2026-10-23",
            "2026-10-24",
            "2026-10-24",
            "2027-03-26",
            "2027-03-27",
            "2027-03-27",
            "2026-12-19",
            "2026-12-20",
            "2026-12-21",
            "2026-12-30");

    private RandomScenario() {}

    public static List<String> xbid(long seed, int commands) {
        Script script = start(seed, XBID_STARTS, 15);
        XbidStage stage = new XbidStage(script);
        XbidMoves moves = new XbidMoves(script, stage);
        moves.setUp();
        moves.offer();
        new CommonMoves(script, List.of(Market.XBID)).offer();
        Pace pace = new Pace(script, stage::edges, () -> !stage.trading().isEmpty());
        int edgesPerThousand = script.dice.pick(List.of(6, 15, 30));
        return play(script, commands, () -> {
            if (script.dice.between(1, 1000) == 1) {
                pace.leapTo(script.today().plusDays(script.dice.between(2, 9)));
            }
            pace.step(edgesPerThousand);
        });
    }

    private static Script start(long seed, List<String> days, int hour) {
        Dice dice = new Dice(seed);
        return new Script(dice, MarketTime.at(LocalDate.parse(dice.pick(days)), hour, 29));
    }

    private static List<String> play(Script script, int commands, Runnable moveClock) {
        int length = script.lines().size() + commands;
        while (script.lines().size() < length) {
            moveClock.run();
            script.playOneMove();
        }
        return List.copyOf(script.lines().subList(0, length));
    }
}
