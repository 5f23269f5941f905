package io.continua.tools.settle;

import io.continua.schemas.type.Parameter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/**
 * What one operator is owed for one cycle, or owes if it is negative; and how it has paid.
 *
 * @param lateCharges the penalty and the interest so far (art. 83, 91); negative, since the operator owes them
 */
record NetPosition(int operator, Cycle cycle, Sum sum, Method method, BigDecimal received, BigDecimal lateCharges) {
    private static final BigDecimal PERCENT = BigDecimal.valueOf(100);
    private static final BigDecimal PERCENT_DAYS = BigDecimal.valueOf(36_500);

    /** How the money moves. */
    enum Method {
        CREDIT_TRANSFER,
        DIRECT_DEBIT,
        DEPOSIT
    }

    static NetPosition of(
            Postings.Account account, Sum sum, List<Postings.Receipt> receipts, LocalDate due, Facts facts) {
        Facts.Terms terms = facts.terms(account.operator());
        BigDecimal owed = sum.total().negate().max(BigDecimal.ZERO);
        BigDecimal received = BigDecimal.ZERO;
        BigDecimal charges = BigDecimal.ZERO;
        // The part of the debt on which charges have stopped. Money that comes after a default goes first to what that
        // met.
        BigDecimal cleared = BigDecimal.ZERO;
        for (Postings.Receipt receipt : receipts) {
            BigDecimal eur = Objects.requireNonNullElse(
                    receipt.eur(), owed.subtract(received).max(BigDecimal.ZERO));
            if (!receipt.byDefault()) {
                received = received.add(eur);
            }
            BigDecimal clearedNow =
                    (receipt.byDefault() ? eur : received).min(owed).max(cleared);
            charges = charges.add(lateCharges(clearedNow.subtract(cleared), due, receipt.day(), terms, facts));
            cleared = clearedNow;
        }
        charges = charges.add(lateCharges(owed.subtract(cleared), due, facts.today(), terms, facts));
        return new NetPosition(
                account.operator(),
                account.cycle(),
                sum,
                owed.signum() == 0 ? Method.CREDIT_TRANSFER : debtorsMethod(terms, due, facts),
                Sum.cents(received),
                Sum.cents(charges).negate());
    }

    private static Method debtorsMethod(Facts.Terms terms, LocalDate due, Facts facts) {
        if (terms.publicBody()) {
            return Method.DEPOSIT;
        }
        return !terms.mandate().isEmpty()
                        && facts.parameter(Parameter.DIRECT_DEBIT, due).signum() > 0
                ? Method.DIRECT_DEBIT
                : Method.CREDIT_TRANSFER;
    }

    private static BigDecimal lateCharges(
            BigDecimal eur, LocalDate due, LocalDate paid, Facts.Terms terms, Facts facts) {
        if (!paid.isAfter(due) || eur.signum() == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal rates = new Days(due.plusDays(1), paid)
                .each()
                .map(day -> facts.parameter(Parameter.LEGAL_INTEREST_PERCENT, day))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal penalty = terms.penaltyExempt()
                ? BigDecimal.ZERO
                : eur.multiply(facts.parameter(Parameter.LATE_PENALTY_PERCENT, due))
                        .divide(PERCENT, 2, RoundingMode.HALF_UP);
        return penalty.add(eur.multiply(rates).divide(PERCENT_DAYS, 2, RoundingMode.HALF_UP));
    }
}
