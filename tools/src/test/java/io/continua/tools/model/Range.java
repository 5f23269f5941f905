package io.continua.tools.model;

import java.math.BigDecimal;

/** The values from {@code least} to {@code most} that have no more than so many decimals. */
record Range(BigDecimal least, BigDecimal most, int decimals) {
    static Range of(String least, String most, int decimals) {
        return new Range(new BigDecimal(least), new BigDecimal(most), decimals);
    }

    boolean holds(BigDecimal value) {
        return clamp(value).compareTo(value) == 0 && value.stripTrailingZeros().scale() <= decimals;
    }

    BigDecimal clamp(BigDecimal value) {
        return value.max(least).min(most);
    }
}
