package io.continua.tools.model;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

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

    /** Days before weekends, holidays, clock changes and month ends. */
    private static final List<String> MPEG_STARTS = List.of(
            "2026-10-21",
            "2026-10-28",
            "2026-12-03",
            "2026-12-18",
            "2026-12-22",
            "2026-12-29",
            "2027-03-24",
            "2027-05-27",
            "2027-09-29");

    /** A few market days before the last days of months, quarters and years. */
    private static final List<String> MTE_STARTS = List.of(
            "2026-09-25",
            "2026-10-27",
            "2026-11-25",
            "2026-12-22",
            "2026-12-23",
            "2026-12-28",
            "2027-02-23",
            "2027-03-24",
            "2027-06-25",
            "2027-12-27",
            "2028-01-26");

    /** Last days of months, quarters and years, and their eves, since three markets leave fewer lines for each day. */
    private static final List<String> MONTH_END_STARTS = List.of(
            "2026-09-28",
            "2026-10-28",
            "2026-10-29",
            "2026-11-26",
            "2026-12-28",
            "2026-12-28",
            "2027-02-25",
            "2027-03-25",
            "2027-06-28",
            "2027-12-28");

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

    public static List<String> mpeg(long seed, int commands) {
        Script script = start(seed, MPEG_STARTS, 7);
        EnergyMoves.offerOn(script);
        MpegMoves moves = MpegMoves.offerOn(script);
        new CommonMoves(script, List.of(Market.MPEG)).offer();
        Pace pace = new Pace(script, moves::edges, () -> !moves.trading().isEmpty());
        return play(script, commands, () -> {
            if (script.dice.between(1, 500) == 1) {
                pace.leapTo(script.today().plusDays(script.dice.between(2, 35)));
            }
            pace.step(25);
        });
    }

    public static List<String> mte(long seed, int commands) {
        Script script = start(seed, MTE_STARTS, 8);
        EnergyMoves.offerOn(script);
        MteMoves moves = MteMoves.offerOn(script);
        new CommonMoves(script, List.of(Market.MTE)).offer();
        Pace pace = new Pace(script, moves::edges, () -> !moves.trading().isEmpty());
        return play(script, commands, () -> {
            pace.skipMidMonth(1, 30);
            pace.step(30);
        });
    }

    /** The same operators in all three markets, around the ends of months, where MPEG and MTE share energy accounts. */
    public static List<String> allMarkets(long seed, int commands) {
        Script script = start(seed, MONTH_END_STARTS, 8);
        XbidStage stage = new XbidStage(script);
        XbidMoves xbid = new XbidMoves(script, stage);
        xbid.setUp();
        xbid.offer();
        EnergyMoves.offerOn(script);
        MpegMoves mpeg = MpegMoves.offerOn(script);
        MteMoves mte = MteMoves.offerOn(script);
        CommonMoves common = new CommonMoves(script, List.of(Market.values()));
        // Twice, to keep their share among the moves of three markets.
        common.offer();
        common.offer();
        Pace pace = new Pace(
                script,
                () -> Stream.concat(mpeg.edges(), mte.edges()),
                () -> !mpeg.trading().isEmpty() || !mte.trading().isEmpty());
        return play(script, commands, () -> {
            pace.skipMidMonth(3, 20);
            pace.step(30);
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
