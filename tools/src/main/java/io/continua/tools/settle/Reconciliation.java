package io.continua.tools.settle;

import io.continua.schemas.Contracts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Proves that in every cycle the operators and the exchange add up to zero, before VAT, penalties and corrections. */
final class Reconciliation {
    static final String NOTE =
            "Gross debits and credits add up all operators' trades and cascade legs, before netting, VAT, penalties and corrections."
                    + " What each operator pays or receives is its net position.";

    private final Table table = new Table(
            "Reconciliation",
            "cycle",
            "grossDebitsEur",
            "grossCreditsEur",
            "exchangeEur",
            "differenceEur",
            "differenceMwh");
    private final List<String> faults = new ArrayList<>();

    Reconciliation(Map<Cycle, List<Ledger.Line>> lines, Map<Integer, BigDecimal> exchangePositions, LocalDate today) {
        lines.forEach(this::check);
        // The exchange is the other side of every cascade leg, so legs that do not cancel out would show only here.
        exchangePositions.forEach((contract, mw) -> {
            if (mw.signum() != 0
                    && Contracts.kind(contract).months() > 1
                    && Contracts.day(contract) <= today.toEpochDay()) {
                faults.add("the cascade of " + Contracts.name(contract) + " leaves " + mw.abs() + " MW open");
            }
        });
    }

    Table table() {
        return table;
    }

    List<String> faults() {
        return faults;
    }

    private void check(Cycle cycle, List<Ledger.Line> lines) {
        List<Ledger.Line> trades =
                lines.stream().filter(line -> line.key().item().isTrade()).toList();
        BigDecimal pay = total(
                        trades,
                        line -> line.key().operator() != Ledger.EXCHANGE
                                && line.sum().eur().signum() < 0)
                .negate();
        BigDecimal receive = total(
                trades,
                line -> line.key().operator() != Ledger.EXCHANGE
                        && line.sum().eur().signum() > 0);
        BigDecimal exchange = total(trades, line -> line.key().operator() == Ledger.EXCHANGE);
        BigDecimal eur = receive.subtract(pay).add(exchange);
        BigDecimal mwh = trades.stream()
                .map(line -> line.sum()
                        .mwh()
                        .multiply(BigDecimal.valueOf(line.key().item().energySign())))
                .reduce(Sum.ZERO.mwh(), BigDecimal::add);
        table.add(cycle.name(), pay, receive, exchange, eur, mwh);
        if (eur.signum() != 0 || mwh.signum() != 0) {
            faults.add(cycle.name() + " is out by " + eur + " EUR and " + mwh + " MWh");
        }
    }

    private static BigDecimal total(List<Ledger.Line> lines, Predicate<Ledger.Line> test) {
        return lines.stream().filter(test).map(line -> line.sum().eur()).reduce(Sum.ZERO.eur(), BigDecimal::add);
    }
}
