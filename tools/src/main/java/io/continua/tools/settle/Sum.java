package io.continua.tools.settle;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Energy and money added up. Money is positive when it is owed to the operator. */
record Sum(BigDecimal mwh, BigDecimal eur, BigDecimal vat) {
    static final Sum ZERO = new Sum(BigDecimal.ZERO.setScale(3), cents(BigDecimal.ZERO), cents(BigDecimal.ZERO));

    /** Rounds half away from zero (art. 5). */
    static BigDecimal cents(BigDecimal eur) {
        return eur.setScale(2, RoundingMode.HALF_UP);
    }

    static Sum of(BigDecimal mwh, BigDecimal eur) {
        return new Sum(mwh.setScale(3, RoundingMode.UNNECESSARY), cents(eur), ZERO.vat);
    }

    Sum plus(Sum other) {
        return new Sum(mwh.add(other.mwh), eur.add(other.eur), vat.add(other.vat));
    }

    Sum negated() {
        return new Sum(mwh, eur.negate(), vat.negate());
    }

    Sum withVat(int percent) {
        return new Sum(mwh, eur, cents(eur.multiply(BigDecimal.valueOf(percent, 2))));
    }

    BigDecimal total() {
        return eur.add(vat);
    }
}
