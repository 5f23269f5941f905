package io.continua.tools.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Random energy accounts: small enough that deliveries spill from one to the next, and changed as the run goes on. */
final class EnergyMoves {
    private static final int MOST_ACCOUNTS = 5;

    private final Script script;
    private final Dice dice;

    /** The priority of each operator's first account, second and so on. No two are equal, whatever their kinds. */
    private final List<Integer> priorities;

    private EnergyMoves(Script script) {
        this.script = script;
        dice = script.dice;
        priorities = dice.shuffled(List.of(1, 2, 3, 5, 9));
    }

    /** Writes the set-up, in which an operator may get no account, and offers later changes. */
    static void offerOn(Script script) {
        EnergyMoves moves = new EnergyMoves(script);
        for (String operator : script.operators) {
            int count = script.dice.chance(6) ? 0 : script.dice.between(2, MOST_ACCOUNTS);
            IntStream.range(0, count).forEach(index -> moves.define(operator, index));
        }
        script.offer(20, () -> moves.define(script.operator(), script.dice.between(0, MOST_ACCOUNTS - 1)));
    }

    private void define(String operator, int index) {
        script.add(Script.command("energyAccount", operator)
                .put("code", "E_" + operator + "_" + index)
                .put("kind", index % 2 == 0 ? "injection" : "withdrawal")
                .put("priority", priorities.get(index))
                .put("up", margin())
                .put("down", margin()));
    }

    private BigDecimal margin() {
        return dice.chance(80) ? dice.decimal(0, 12, 0) : dice.decimal(0, 12_000, 3);
    }
}
