package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A scenario being written. Each line also runs on a model, so that later ones can name open orders and aim at the
 * exact edge of a margin or a cover.
 */
final class Script {
    final Dice dice;
    final List<String> operators;

    private final NaiveMarket market = new NaiveMarket();
    private final List<String> lines = new ArrayList<>();
    private final List<Runnable> moves = new ArrayList<>();
    private Instant now;
    private long lastId;

    Script(Dice dice, Instant start) {
        this.dice = dice;
        operators = List.of("ALFA", "BRAVO", "CARLO", "DELTA", "ECO").subList(0, dice.between(3, 5));
        now = start;
        lastId = dice.chance(20) ? Long.MAX_VALUE - 1_000_000_000 : 0;
        add(command("tick"));
        for (String operator : operators) {
            ObjectNode line = command("operator").put("code", operator);
            if (dice.chance(75)) {
                line.put("vatBuy", dice.pick(List.of(0, 10, 22))).put("vatSell", dice.pick(List.of(0, 10, 22)));
            }
            add(line);
        }
    }

    static ObjectNode command(String kind) {
        return Json.object().put("cmd", kind);
    }

    static ObjectNode command(String kind, String operator) {
        return command(kind).put("operator", operator);
    }

    static String format(Instant instant) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(MarketTime.ROME));
    }

    void add(ObjectNode command) {
        if (!now.equals(state().now)) {
            command.put("at", format(now));
        }
        String line = Json.write(command);
        lines.add(line);
        market.apply(Json.parse(line));
    }

    /** Answers a question as of the last line, without writing it down. */
    JsonNode peek(ObjectNode question) {
        return market.apply(question).get(0);
    }

    State state() {
        return market.state();
    }

    EnergyAccounts energyAccounts() {
        return market.energyAccounts();
    }

    List<String> lines() {
        return lines;
    }

    Instant now() {
        return now;
    }

    LocalDate today() {
        return MarketTime.dayOf(now);
    }

    /** The next line will carry this time, unless it is in the past. */
    void moveTo(Instant time) {
        if (time.isAfter(now)) {
            now = time;
        }
    }

    /** Offers a kind of move, to be drawn in proportion to its weight. */
    void offer(int weight, Runnable move) {
        moves.addAll(Collections.nCopies(weight, move));
    }

    void playOneMove() {
        dice.pick(moves).run();
    }

    String operator() {
        return dice.pick(operators);
    }

    /** Mostly a new id, and now and then a recent one, which may still be open. */
    long id() {
        return lastId > 10 && dice.chance(4) ? lastId - dice.between(0, 9) : ++lastId;
    }
}
