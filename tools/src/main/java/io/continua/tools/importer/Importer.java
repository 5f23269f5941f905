package io.continua.tools.importer;

import io.continua.tools.json.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a whole file into commands, or throws a {@link BadInputException} that names the row, the column and the cause. */
public record Importer(Kind kind, Choices choices, Consumer<String> notes) {
    public static final int MAX_BYTES = 50 << 20;

    /** What the user has said of the file, where it does not speak for itself. */
    public record Choices(
            @Nullable DecimalMark decimal,
            @Nullable DateOrder dates,
            @Nullable String sheet,
            List<String> ignored) {
        public static final Choices NONE = new Choices(null, null, null, List.of());
    }

    /** The commands, each as a line of JSON. A file's format is told from its contents, not its name. */
    public List<String> read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException("a file may have at most " + (MAX_BYTES >> 20) + " MiB");
        }
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            return read(choose(XlsxReader.read(bytes)));
        }
        if (start.replaceAll("[^!-~]", "").startsWith("<")) {
            return read(GmeXml.read(bytes, kind, notes));
        }
        return read(CsvReader.read(
                bytes, sheet -> Header.find(sheet, kind).columns().size(), notes));
    }

    private Sheet choose(List<Sheet> sheets) {
        List<Sheet> fitting = sheets.stream()
                .filter(sheet -> choices.sheet() == null
                        ? Header.find(sheet, kind).suits(kind)
                        : sheet.name().equalsIgnoreCase(choices.sheet()))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (fitting.isEmpty() && choices.sheet() == null && !sheets.isEmpty()) {
            return sheets.get(0);
        }
        throw new BadInputException("choose one with --sheet: "
                + sheets.stream()
                        .map(sheet -> BadInputException.quote(sheet.name()))
                        .collect(Collectors.joining(", ")));
    }

    private List<String> read(Sheet sheet) throws IOException {
        Header header = Header.find(sheet, kind);
        if (!header.suits(kind)) {
            List<String> missing = kind.required().stream()
                    .filter(name -> !header.columns().containsKey(name))
                    .toList();
            throw new BadInputException((header.columns().isEmpty()
                            ? "no row is a header: none has"
                            : "row " + sheet.rows().get(header.index()).number() + ", the header, lacks")
                    + " the columns " + String.join(", ", missing) + "; " + kind.word() + " takes "
                    + String.join(", ", kind.columns().keySet()));
        }
        Sheet.Row titles = sheet.rows().get(header.index());
        List<Sheet.Row> rows =
                sheet.rows().subList(header.index() + 1, sheet.rows().size());
        CellReader cells = new CellReader(choices, sheet.dayZero());
        RowReader reader = new RowReader(kind, header, titles, cells);
        reader.checkMeasures();
        rows.forEach(reader::observe);
        // Only a spreadsheet that writes a decimal point splits at commas by itself. A quoted comma casts doubt on
        // that.
        if (sheet.commas()
                && rows.stream().flatMap(row -> row.cells().stream()).noneMatch(cell -> cell.text()
                        .matches("[^\\p{L}]*\\d,\\d.*"))) {
            cells.numbers.settle(DecimalMark.POINT, "splitting at commas");
        }
        List<String> commands = new ArrayList<>();
        for (Sheet.Row row : rows) {
            checkNothingIsLeftOut(row, header, titles, reader);
            commands.addAll(reader.read(row));
        }
        if (commands.isEmpty()) {
            throw new BadInputException("it has a header, but no rows");
        }
        return commands;
    }

    /** A misspelt optional column, or a decimal comma that has split a cell, would otherwise change the meaning in silence. */
    private void checkNothingIsLeftOut(Sheet.Row row, Header header, Sheet.Row titles, RowReader reader) {
        for (int column = 0; column < row.cells().size(); column++) {
            String title = titles.cell(column).text();
            if (!header.columns().containsValue(column)
                    && !row.cell(column).text().isEmpty()
                    && choices.ignored().stream().noneMatch(title::equalsIgnoreCase)) {
                throw reader.fault(
                        row,
                        column,
                        title.isEmpty()
                                ? "it has a value, but the header has no name for it"
                                : "this column is unknown or comes twice; pass over it with --ignore, or name it one of "
                                        + String.join(", ", kind.columns().keySet()));
            }
        }
    }
}
