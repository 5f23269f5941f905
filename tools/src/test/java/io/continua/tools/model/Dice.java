package io.continua.tools.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded choices. {@link Random} is specified exactly, so a seed gives the same scenario on every JVM. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Neighbouring seeds would otherwise start with nearly the same draws.
        random = new Random(new Random(seed).nextLong());
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    /** From {@code least} to {@code most}, both included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** From {@code least} to {@code most} units of the last decimal. */
    BigDecimal decimal(int least, int most, int decimals) {
        return BigDecimal.valueOf(between(least, most), decimals);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String word(String... choices) {
        return pick(List.of(choices));
    }

    BigDecimal number(String... choices) {
        return new BigDecimal(word(choices));
    }

    Side side() {
        return chance(50) ? Side.BUY : Side.SELL;
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
