package io.continua.tools.settle;

import io.continua.engine.registry.Operator;
import io.continua.schemas.type.Side;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A month's documents for each operator (art. 76): an invoice for what it bought, a notice from which it invoices what it
 * sold, and an invoice for fees. They cover the cycles that were paid in the month, and are dated its last working day.
 */
final class Invoices {
    private final Facts facts;
    private final SettlementCalendar calendar;
    private final Path folder;
    private final Table all =
            new Table("Invoices", "number", "date", "operator", "kind", "item", "mwh", "netEur", "vatEur", "totalEur");

    Invoices(Facts facts, SettlementCalendar calendar, Path folder) {
        this.facts = facts;
        this.calendar = calendar;
        this.folder = folder;
    }

    Table table() {
        return all;
    }

    /** The lines are those of the cycles paid in the month. */
    void issue(YearMonth month, List<Ledger.Line> lines, Fees fees) throws IOException {
        Map<Integer, List<Ledger.Line>> byOperator =
                lines.stream().collect(Collectors.groupingBy(line -> line.key().operator()));
        for (int operator : facts.operators.keySet()) {
            Map<String, Sum> debits = new TreeMap<>();
            Map<String, Sum> credits = new TreeMap<>();
            for (Ledger.Line line : byOperator.getOrDefault(operator, List.of())) {
                Item item = line.key().item();
                boolean credit = item.settledAs() == Item.SALE
                        || item == Item.SERVICE_SUPPLIED
                        || (item == Item.CORRECTION && line.sum().eur().signum() > 0);
                (credit ? credits : debits)
                        .merge(line.key().cycle().name() + ": " + item.description, line.sum(), Sum::plus);
            }
            write("purchases", "Invoice", operator, month, debits);
            write("sales", "Seller's notice", operator, month, credits);
            write("fees", "Invoice for fees", operator, month, fees.of(operator, month));
        }
    }

    private void write(String kind, String title, int operator, YearMonth month, Map<String, Sum> items)
            throws IOException {
        if (items.isEmpty()) {
            return;
        }
        boolean sale = kind.equals("sales");
        String number = month + "-" + operator + "-" + Character.toUpperCase(kind.charAt(0));
        LocalDate date = calendar.lastWorkingDay(month);
        Table table = new Table("Items", "item", "mwh", "meanPrice", "netEur", "vatEur", "totalEur");
        Sum total = Sum.ZERO;
        for (Map.Entry<String, Sum> item : items.entrySet()) {
            Sum sum = sale ? item.getValue() : item.getValue().negated();
            table.add(
                    item.getKey(),
                    sum.mwh(),
                    sum.mwh().signum() == 0 ? BigDecimal.ZERO : sum.eur().divide(sum.mwh(), 4, RoundingMode.HALF_UP),
                    sum.eur(),
                    sum.vat(),
                    sum.total());
            all.add(
                    number,
                    date,
                    facts.operator(operator).code(),
                    kind,
                    item.getKey(),
                    sum.mwh(),
                    sum.eur(),
                    sum.vat(),
                    sum.total());
            total = total.plus(sum);
        }
        table.add(Page.TOTAL, "", "", total.eur(), total.vat(), total.total());
        Operator firm = facts.operator(operator);
        Page page = new Page(title + " " + number)
                .paragraph("Date: " + date)
                .paragraph("From: " + describe(facts.exchange))
                .paragraph("To: " + describe(facts.party(operator)) + ", operator " + firm.code())
                .paragraph("VAT rate, where it applies: " + (sale ? firm.vatSell() : firm.vatBuy()) + "%")
                .table(table)
                .paragraph(
                        sale
                                ? "Please invoice the exchange for these amounts. They are paid through the net positions."
                                : kind.equals("fees")
                                        ? "Fees are paid apart from the net positions."
                                        : "These amounts are paid through the net positions.");
        if (items.keySet().stream()
                .anyMatch(item -> item.endsWith(Item.ofCascade(sale ? Side.SELL : Side.BUY).description))) {
            page.paragraph(Item.CASCADE_NOTE);
        }
        page.write(folder.resolve(Settlement.fileName(firm)).resolve(month + "-" + kind + ".html"));
    }

    private static String describe(Facts.Party party) {
        return party.name() + (party.vatNumber().isEmpty() ? "" : ", VAT number " + party.vatNumber());
    }
}
