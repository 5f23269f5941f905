package io.continua.tools.settle;

import io.continua.engine.registry.Operator;
import io.continua.journal.Archive;
import io.continua.journal.JournalException;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.type.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.agrona.IoUtil;

/** Settles some days from a journal, in two passes over its events. The same journal always gives the same bytes. */
public final class Settlement {
    /** A month's invoices reach back to the deliveries that were paid in it. */
    private static final int MONTHS_BEFORE = 6;

    private static final int MAX_CREDITOR_ID = 35;

    private final JournalFolder journal;
    private final Path out;
    private final Facts facts = new Facts();
    private final SettlementCalendar calendar =
            new SettlementCalendar(facts.holidays, day -> facts.parameter(Parameter.MONTHLY_PAYMENT_WORKING_DAY, day)
                    .intValueExact());
    private final Set<String> notes = new LinkedHashSet<>();

    /**
     * How it went.
     *
     * @param notes what had to be left out, and why
     * @param faults where the books do not balance; if there are any, only the reconciliation and the entries were kept
     */
    public record Outcome(Days period, int netPositions, List<String> notes, List<String> faults) {}

    public Settlement(JournalFolder journal, Path out) throws IOException {
        this.journal = journal;
        this.out = out.toAbsolutePath();
        try (JournalReader reader = new JournalReader(journal)) {
            if (reader.sequence() > 0) {
                throw new JournalException("settlement needs the whole journal, and its archive "
                        + Archive.of(journal).place() + " cannot be read");
            }
            facts.read(reader);
        }
        if (facts.operators.isEmpty()) {
            throw new JournalException(journal.root() + " has no operator, and so nothing to settle");
        }
    }

    /** From when the first operator joined to the last day that has ended. */
    public Days wholePeriod() {
        LocalDate first = Collections.min(facts.joined.values());
        return new Days(first, Collections.max(List.of(first, facts.today().minusDays(1))));
    }

    public Outcome run(Days period) throws IOException {
        Ledger ledger = new Ledger(
                facts,
                new Days(
                        period.first().withDayOfMonth(1).minusMonths(MONTHS_BEFORE),
                        period.last().plusMonths(1)));
        Postings postings = read(period, ledger);
        List<Ledger.Line> lines = ledger.lines().stream()
                .filter(line -> line.key().day().isBefore(facts.today()))
                .toList();
        NavigableMap<Cycle, List<Ledger.Line>> byCycle = lines.stream()
                .collect(Collectors.groupingBy(line -> line.key().cycle(), TreeMap::new, Collectors.toList()));
        Map<Cycle, List<Ledger.Line>> inPeriod = new TreeMap<>(byCycle);
        inPeriod.keySet().removeIf(cycle -> !cycle.days().overlaps(period));
        Reconciliation reconciliation = new Reconciliation(inPeriod, postings.exchangePositions, facts.today());
        reconciliation.table().writeCsv(out.resolve("reconciliation.csv"));
        if (!reconciliation.faults().isEmpty()) {
            IoUtil.delete(out.resolve("published").toFile(), false);
            return new Outcome(period, 0, List.of(), reconciliation.faults());
        }
        Set<Cycle> held = postings.awaitingPun.stream()
                .map(Postings.Account::cycle)
                .collect(Collectors.toCollection(TreeSet::new));
        held.stream()
                .filter(cycle -> cycle.days().overlaps(period))
                .forEach(cycle -> notes.add(cycle.name()
                        + " waits for its PUN: its statements are incomplete, and it has no net positions yet"));
        List<NetPosition> positions = new ArrayList<>();
        for (Map.Entry<Cycle, List<Ledger.Line>> cycle : inPeriod.entrySet()) {
            if (!cycle.getKey().days().last().isBefore(facts.today())) {
                notes.add(cycle.getKey().name() + " has not ended, and has no net positions yet");
            } else if (!held.contains(cycle.getKey())) {
                positions.addAll(settle(cycle.getKey(), cycle.getValue(), postings));
            }
        }
        new Statements(facts, calendar, period).write(lines, positions, postings.defaultsByOperator, out);
        invoice(period, byCycle, held, postings.fees);
        summarise(period, reconciliation, postings.defaults);
        return new Outcome(period, positions.size(), List.copyOf(notes), List.of());
    }

    /** A name for an operator's folder that is safe on any file system, whatever its code. */
    static String fileName(Operator operator) {
        return operator.id() + "-" + operator.code().replaceAll("[^A-Za-z0-9_-]", "_");
    }

    private Postings read(Days period, Ledger ledger) throws IOException {
        MessageCursor event = new MessageCursor();
        try (JournalReader reader = new JournalReader(journal);
                CsvFile entries = new CsvFile(out.resolve("entries.csv"), Postings.ENTRY_COLUMNS);
                Publications publications = new Publications(facts, period, out.resolve("published"))) {
            Postings postings = new Postings(facts, period, ledger, entries);
            while (reader.sequence() < facts.lastSequence && reader.next()) {
                for (event.over(reader.events()); event.next(); ) {
                    postings.post(reader.sequence(), reader.time(), event);
                    publications.publish(reader.time(), event);
                }
            }
            return postings;
        }
    }

    private List<NetPosition> settle(Cycle cycle, List<Ledger.Line> lines, Postings postings) throws IOException {
        Map<Integer, Sum> sums = lines.stream()
                .filter(line -> line.key().operator() != Ledger.EXCHANGE)
                .collect(Collectors.toMap(line -> line.key().operator(), Ledger.Line::sum, Sum::plus, TreeMap::new));
        List<NetPosition> positions = new ArrayList<>();
        LocalDate due = calendar.debtorsPay(cycle);
        sums.forEach((operator, sum) -> {
            Postings.Account account = new Postings.Account(operator, cycle);
            positions.add(NetPosition.of(account, sum, postings.receipts.getOrDefault(account, List.of()), due, facts));
        });
        pay(
                positions.stream()
                        .filter(position -> position.sum().total().signum() > 0)
                        .toList(),
                "");
        boolean hasCreditorId = !facts.creditorId.isEmpty() && facts.creditorId.length() <= MAX_CREDITOR_ID;
        pay(
                positions.stream()
                        .filter(position -> position.method() == NetPosition.Method.DIRECT_DEBIT)
                        .toList(),
                hasCreditorId
                        ? ""
                        : "no direct debits: 'exchangeBilling' has given no creditorId of up to 35 characters");
        return positions;
    }

    private void pay(List<NetPosition> payments, String obstacle) throws IOException {
        List<NetPosition> payable = new ArrayList<>();
        for (NetPosition payment : payments) {
            if (facts.exchange.iban().isEmpty() || !obstacle.isEmpty()) {
                notes.add(
                        obstacle.isEmpty()
                                ? "no payment files: 'exchangeBilling' has not given the exchange's IBAN"
                                : obstacle);
            } else if (facts.party(payment.operator()).iban().isEmpty()) {
                notes.add(facts.operator(payment.operator()).code()
                        + " is left out of the payment files: 'billing' has not given its IBAN");
            } else {
                payable.add(payment);
            }
        }
        if (!payable.isEmpty()) {
            PaymentFile.write(out.resolve("payments"), facts, calendar, payable);
        }
    }

    private void invoice(Days period, Map<Cycle, List<Ledger.Line>> byCycle, Set<Cycle> held, Fees fees)
            throws IOException {
        Invoices invoices = new Invoices(facts, calendar, out.resolve("operators"));
        for (YearMonth month : period.months()
                .filter(each -> each.atEndOfMonth().isBefore(facts.today()))
                .toList()) {
            Predicate<Cycle> paidInMonth =
                    cycle -> YearMonth.from(calendar.debtorsPay(cycle)).equals(month);
            if (held.stream().anyMatch(paidInMonth)) {
                notes.add("the invoices of " + month + " wait for a PUN");
            } else {
                invoices.issue(
                        month,
                        byCycle.entrySet().stream()
                                .filter(cycle -> paidInMonth.test(cycle.getKey()))
                                .flatMap(cycle -> cycle.getValue().stream())
                                .toList(),
                        fees);
            }
        }
        invoices.table().writeCsv(out.resolve("invoices.csv"));
    }

    private void summarise(Days period, Reconciliation reconciliation, Table defaults) throws IOException {
        defaults.writeCsv(out.resolve("defaults.csv"));
        Page page = new Page("Settlement from " + period.first() + " to " + period.last())
                .paragraph("From the journal up to sequence " + facts.lastSequence + ", on " + facts.today() + ".");
        notes.forEach(note -> page.paragraph("Note: " + note + "."));
        page.table(reconciliation.table())
                .paragraph(Reconciliation.NOTE)
                .table(defaults)
                .write(out.resolve("summary.html"));
        for (int year = period.first().getYear(); year <= period.last().getYear(); year++) {
            Table table = calendar.ofYear(year);
            table.writeCsv(out.resolve("calendar-" + year + ".csv"));
            new Page("Payment days").table(table).write(out.resolve("calendar-" + year + ".html"));
        }
    }
}
