package io.continua.tools.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The zones, units and few overlapping contracts on which a random XBID scenario plays. */
final class XbidStage {
    final List<String> zones;
    final List<Border> borders = new ArrayList<>();

    private final Script script;
    private final Dice dice;

    /** A night or morning hour and an afternoon one, as hours of the day. */
    private final List<Integer> hours;

    private final List<Integer> quartersOfHour;

    XbidStage(Script script) {
        this.script = script;
        dice = script.dice;
        List<String> codes = List.of("NORD", "CNOR", "CSUD", "SUD", "SARD", "CORS", "SICI");
        zones = dice.shuffled(codes).subList(0, dice.pick(List.of(1, 2, 3, 3, 4, 4, 4, 5, 6)));
        hours = List.of(dice.pick(List.of(1, 3, 3, 4, 4, 11, 12)), dice.pick(List.of(12, 13, 13, 14, 23, 25)));
        quartersOfHour = dice.shuffled(List.of(0, 1, 2, 3)).subList(0, dice.between(1, 3));
    }

    /** Writes the set-up: a ring of zones with some chords, and each operator's units. */
    void build() {
        zones.forEach(zone -> script.add(Script.command("zone").put("code", zone)));
        for (int one = 0; one < zones.size(); one++) {
            for (int other = one + 1; other < zones.size(); other++) {
                if (other == one + 1 || other - one == zones.size() - 1 || dice.chance(20)) {
                    join(new Border(zones.get(one), zones.get(other)));
                }
            }
        }
        for (String operator : script.operators) {
            for (int count = dice.between(2, 4); count > 0; count--) {
                addUnit(operator);
            }
        }
    }

    /** Adds a unit, often beside one that the operator has, so that they can share a portfolio. */
    void addUnit(String operator) {
        List<Unit> own = unitsOf(operator);
        String zone = !own.isEmpty() && dice.chance(45) ? dice.pick(own).zone() : dice.pick(zones);
        ObjectNode line = Script.command("unit", operator)
                .put("code", "U_" + operator + "_" + own.size())
                .put("zone", zone)
                .put("kind", dice.word("mixed", "mixed", "mixed", "mixed", "injection", "withdrawal"));
        script.add(dice.chance(65) ? line.put("portfolio", "P_" + operator + "_" + zone) : line);
    }

    ObjectNode about(String kind, Border border) {
        return Script.command(kind).put("from", border.from()).put("to", border.to());
    }

    BigDecimal capacity() {
        return dice.pick(
                List.of(BigDecimal.ZERO, dice.decimal(1, 20, 1), dice.decimal(1, 8, 0), dice.decimal(1, 200, 1)));
    }

    String account(String operator) {
        Unit unit = dice.pick(unitsOf(operator));
        return unit.portfolio() != null && dice.chance(35) ? unit.portfolio() : unit.code();
    }

    /** The contracts in play, for today and tomorrow. */
    List<XbidContract> contracts() {
        List<XbidContract> contracts = new ArrayList<>();
        for (LocalDate day : List.of(script.today(), script.today().plusDays(1))) {
            for (int wanted : hours) {
                int hour = Math.min(wanted, MarketTime.periodsIn(day) / 4);
                contracts.add(XbidContract.hour(day, hour));
                quartersOfHour.forEach(back -> contracts.add(XbidContract.quarterHour(day, 4 * hour - back)));
            }
        }
        return contracts;
    }

    List<XbidContract> trading() {
        return contracts().stream()
                .filter(contract -> contract.windowAt(script.now()).isPresent())
                .toList();
    }

    /** Mostly a contract that is trading, and more often than not one of the first hour that is. */
    XbidContract contract() {
        List<XbidContract> trading = trading();
        if (trading.isEmpty() || dice.chance(4)) {
            return dice.pick(contracts());
        }
        return dice.pick(
                dice.chance(50) ? trading.subList(0, Math.min(trading.size(), 1 + quartersOfHour.size())) : trading);
    }

    /** A quarter-hour of a contract in play, or now and then of any that may still be named. */
    Periods quarterHour() {
        Periods quarterHour = dice.pick((dice.chance(80) ? contract() : dice.pick(contracts()))
                .periods()
                .each());
        if (dice.chance(85)) {
            return quarterHour;
        }
        LocalDate day = script.today().plusDays(dice.between(-1, 2));
        return Periods.single(
                day, Math.min(MarketTime.periodsIn(day), quarterHour.first() + dice.pick(List.of(0, 0, 4))));
    }

    /** The openings and closings of the contracts in play. */
    Stream<Instant> edges() {
        return contracts().stream()
                .flatMap(contract -> contract.phases().stream())
                .flatMap(phase -> Stream.of(phase.opens(), phase.closes()));
    }

    private void join(Border border) {
        borders.add(border);
        borders.add(border.reverse());
        script.add(about("border", border).put("mw", capacity()));
        if (dice.chance(85)) {
            script.add(about("border", border.reverse()).put("mw", capacity()));
        }
    }

    private List<Unit> unitsOf(String operator) {
        return script.state().units.stream()
                .filter(unit -> unit.operator().equals(operator))
                .toList();
    }
}
