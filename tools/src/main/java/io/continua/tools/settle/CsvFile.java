package io.continua.tools.settle;

import static java.util.Objects.requireNonNull;

import io.continua.schemas.type.Side;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A CSV file in UTF-8, written a row at a time. Numbers have a decimal point, and text can never be taken for a formula. */
final class CsvFile implements AutoCloseable {
    private static final String FORMULA_STARTS = "=+-@";

    private final CSVPrinter printer;

    CsvFile(Path file, List<String> columns) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        printer = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180);
        printer.printRecord(columns);
    }

    /** A value as it is shown, in any kind of file. */
    static String text(Object value) {
        if (value instanceof Side || value instanceof NetPosition.Method) {
            return value.toString().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    void add(Object... values) throws IOException {
        for (Object value : values) {
            boolean risky = value instanceof String words
                    && !words.isBlank()
                    && FORMULA_STARTS.indexOf(words.strip().charAt(0)) >= 0;
            // A spreadsheet that splits at semicolons must not find a formula after one either.
            printer.print((risky ? "'" : "")
                    + (value instanceof String words ? words.replaceAll(";(?=[\\s\"]*[=+@-])", ";'") : text(value)));
        }
        printer.println();
    }

    @Override
    public void close() throws IOException {
        printer.close();
    }
}
