package io.continua.tools.settle;

import io.continua.engine.registry.Operator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The daily statements and the net positions: for all operators as CSV, and for each as a page. */
record Statements(Facts facts, SettlementCalendar calendar, Days period) {
    void write(List<Ledger.Line> lines, List<NetPosition> positions, Map<Integer, Table> defaults, Path folder)
            throws IOException {
        Map<Integer, List<Ledger.Line>> linesByOperator = lines.stream()
                .filter(line -> period.holds(line.key().day()))
                .collect(Collectors.groupingBy(line -> line.key().operator()));
        Map<Integer, List<NetPosition>> positionsByOperator =
                positions.stream().collect(Collectors.groupingBy(NetPosition::operator));
        try (CsvFile allDays = new CsvFile(folder.resolve("statements.csv"), withOperator(daily(List.of()).columns));
                CsvFile allPositions = new CsvFile(
                        folder.resolve("net-positions.csv"), withOperator(netPositions(List.of()).columns))) {
            for (Operator operator : facts.operators.values()) {
                List<Ledger.Line> own = linesByOperator.getOrDefault(operator.id(), List.of());
                Table daily = daily(own);
                List<NetPosition> ownPositions = positionsByOperator.getOrDefault(operator.id(), List.of());
                Table net = netPositions(ownPositions);
                append(operator, daily, allDays);
                append(operator, net, allPositions);
                Table ownDefaults = defaults.get(operator.id());
                if (!daily.rows.isEmpty() || !net.rows.isEmpty() || ownDefaults != null) {
                    page(operator, own, ownPositions, ownDefaults)
                            .write(folder.resolve("operators")
                                    .resolve(Settlement.fileName(operator))
                                    .resolve("statement.html"));
                }
            }
        }
    }

    private Page page(
            Operator operator, List<Ledger.Line> lines, List<NetPosition> positions, @Nullable Table defaults) {
        Page page = new Page("Statement for " + facts.party(operator.id()).name())
                .paragraph("Operator " + operator.code() + ", delivery from " + period.first() + " to " + period.last()
                        + ", as known on " + facts.today() + ".")
                .paragraph("Positive amounts are owed to the operator, and negative ones by it.")
                .table(netPositions(positions));
        if (positions.stream().anyMatch(position -> position.lateCharges().signum() != 0)) {
            page.paragraph(
                    "Late charges are due from the operator, on top of the total. They are in no invoice or direct debit.");
        }
        if (defaults != null) {
            page.table(defaults)
                    .paragraph(
                            "A defaulter's debt is met from its guarantees, then the guarantee fund, the exchange's own means and mutualisation."
                                    + " Late charges on it stop that day. This statement still shows what was owed.");
        }
        Table daily = daily(lines);
        if (!lines.isEmpty()) {
            Sum total = lines.stream().map(Ledger.Line::sum).reduce(Sum.ZERO, Sum::plus);
            daily.add(Page.TOTAL, "", "", "", total.eur(), total.vat(), total.total());
        }
        page.table(daily);
        return lines.stream().anyMatch(line -> line.key().item().isCascade())
                ? page.paragraph(Item.CASCADE_NOTE)
                : page;
    }

    private static Table daily(List<Ledger.Line> lines) {
        Table table = new Table("Daily statements", "day", "market", "item", "mwh", "netEur", "vatEur", "totalEur");
        lines.forEach(line -> table.add(
                line.key().day(),
                line.key().market(),
                line.key().item().description,
                line.sum().mwh(),
                line.sum().eur(),
                line.sum().vat(),
                line.sum().total()));
        return table;
    }

    private Table netPositions(List<NetPosition> positions) {
        Table table = new Table(
                "Net positions",
                "cycle",
                "netEur",
                "vatEur",
                "totalEur",
                "paymentDay",
                "method",
                "receivedEur",
                "lateChargesEur");
        for (NetPosition position : positions) {
            Sum sum = position.sum();
            LocalDate day = sum.total().signum() < 0
                    ? calendar.debtorsPay(position.cycle())
                    : calendar.creditorsArePaid(position.cycle());
            table.add(
                    position.cycle().name(),
                    sum.eur(),
                    sum.vat(),
                    sum.total(),
                    day,
                    position.method(),
                    position.received(),
                    position.lateCharges());
        }
        return table;
    }

    private static void append(Operator operator, Table own, CsvFile all) throws IOException {
        for (List<Object> row : own.rows) {
            all.add(Stream.concat(Stream.of(operator.code()), row.stream()).toArray());
        }
    }

    private static List<String> withOperator(List<String> columns) {
        return Stream.concat(Stream.of("operator"), columns.stream()).toList();
    }
}
