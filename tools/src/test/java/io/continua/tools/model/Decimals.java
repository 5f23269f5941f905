package io.continua.tools.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Exact arithmetic that reads as the rules do. */
final class Decimals {
    private Decimals() {}

    static BigDecimal sum(Stream<BigDecimal> terms) {
        return terms.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static boolean above(BigDecimal value, BigDecimal limit) {
        return value.compareTo(limit) > 0;
    }

    static BigDecimal ifPositive(BigDecimal value) {
        return value.max(BigDecimal.ZERO);
    }

    static BigDecimal percent(int percent) {
        return BigDecimal.valueOf(percent, 2);
    }

    /** To the cent, half away from zero (art. 5). */
    static BigDecimal cents(BigDecimal eur) {
        return eur.setScale(2, RoundingMode.HALF_UP);
    }
}
