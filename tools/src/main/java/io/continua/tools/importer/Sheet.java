package io.continua.tools.importer;

import io.continua.tools.json.BadInputException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's cells, before anything is known of their meaning.
 *
 * @param commas whether it is a CSV file that is split at commas
 * @param dayZero the day from which a spreadsheet counts its dates
 */
record Sheet(String name, List<Row> rows, boolean commas, LocalDate dayZero) {
    static final int MAX_ROWS = 1_000_000;
    static final int MAX_COLUMNS = 200;
    static final LocalDate USUAL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** A cell's text, and its value if a spreadsheet holds it as a number. */
    record Cell(String text, @Nullable BigDecimal number) {
        static final Cell EMPTY = new Cell("", null);

        /** Spaces of every kind become plain ones, and those at the ends go. */
        static Cell of(String text) {
            return text.isEmpty()
                    ? EMPTY
                    : new Cell(text.replaceAll("[\\h\\u200B\\uFEFF]", " ").strip(), null);
        }
    }

    /** A row that is not blank, with its number in the file. */
    record Row(long number, List<Cell> cells) {
        Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }
    }

    void add(long number, List<Cell> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).text().isEmpty()) {
            used--;
        }
        if (rows.size() == MAX_ROWS || used > MAX_COLUMNS) {
            throw new BadInputException("row " + number + ": a file may have at most " + MAX_ROWS + " rows and "
                    + MAX_COLUMNS + " columns");
        }
        if (used > 0) {
            rows.add(new Row(number, List.copyOf(cells.subList(0, used))));
        }
    }
}
