package io.continua.tools;

import io.continua.journal.JournalFolder;
import io.continua.schemas.Units;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.Times;
import io.continua.tools.settle.Days;
import io.continua.tools.settle.Settlement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "settle",
        description =
                "Writes statements, net positions, invoices, payment files and publications, from a journal's events.")
final class SettleCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The exchange's folder.")
    private Path dir;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            required = true,
            description = "Where the files go. It must be new or empty.")
    private Path out;

    @Option(
            names = "--from",
            paramLabel = "DAY",
            description = "The first day, such as 2026-11-01 (default: when the first operator joined).")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "DAY",
            description = "The last day (default: the last that has ended in the journal).")
    private @Nullable String to;

    @Override
    public Integer call() throws IOException {
        checkOutIsEmpty();
        Settlement settlement = new Settlement(JournalFolder.existing(dir), out);
        Days whole = settlement.wholePeriod();
        Days period = new Days(
                from == null ? whole.first() : day("--from", from), to == null ? whole.last() : day("--to", to));
        if (period.first().isAfter(period.last())) {
            throw new BadInputException(
                    "the period starts on " + period.first() + ", after its last day, " + period.last());
        }
        Settlement.Outcome outcome = settlement.run(period);
        if (!outcome.faults().isEmpty()) {
            outcome.faults().forEach(fault -> System.err.println("continua: THE BOOKS DO NOT BALANCE: " + fault));
            System.err.println(
                    "continua: no statement, invoice or payment file was written; see " + out.resolve("entries.csv"));
            return Continua.CHECK_FAILED;
        }
        outcome.notes().forEach(note -> System.out.println("Note: " + note + "."));
        System.out.println("Settled " + period.first() + " to " + period.last() + ", with " + outcome.netPositions()
                + " net positions. Every cycle sums to zero. See " + out.resolve("summary.html"));
        return Continua.DONE;
    }

    private void checkOutIsEmpty() throws IOException {
        if (Files.exists(out)) {
            try (Stream<Path> entries = Files.isDirectory(out) ? Files.list(out) : Stream.of(out)) {
                if (entries.findAny().isPresent()) {
                    throw new BadInputException(
                            "--out must be a new or empty folder, so that no old payment file is taken for a new one: "
                                    + out);
                }
            }
        }
    }

    private static LocalDate day(String option, String text) {
        try {
            long day = Times.parseDay(text);
            if (day < Units.FIRST_DAY || day > Units.LAST_DAY) {
                throw new BadInputException("must be in the years 2000 to 2199");
            }
            return LocalDate.ofEpochDay(day);
        } catch (BadInputException e) {
            throw new BadInputException(option + " " + e.getMessage());
        }
    }
}
