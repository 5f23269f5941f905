package io.continua.tools.settle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Rows that can be written as CSV or as part of a page. */
final class Table {
    final String title;
    final List<String> columns;
    final List<List<Object>> rows = new ArrayList<>();

    /** The columns are named as in the CSV file. */
    Table(String title, String... columns) {
        this.title = title;
        this.columns = List.of(columns);
    }

    void add(Object... values) {
        rows.add(List.of(values));
    }

    void writeCsv(Path file) throws IOException {
        try (CsvFile csv = new CsvFile(file, columns)) {
            for (List<Object> row : rows) {
                csv.add(row.toArray());
            }
        }
    }
}
