package io.continua.tools.importer;

import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV in UTF-8, UTF-16 or Windows-1252, split at whichever of four characters gives the expected header. */
final class CsvReader {
    private static final String DELIMITERS = ",;\t|";

    private CsvReader() {}

    /** The one with the delimiter under which the header scores best. */
    static Sheet read(byte[] bytes, ToIntFunction<Sheet> score, Consumer<String> notes) throws IOException {
        String text = decode(bytes, notes);
        char delimiter = (char) DELIMITERS
                .chars()
                .boxed()
                .max(Comparator.comparingInt(candidate -> score.applyAsInt(start(text, (char) (int) candidate))))
                .orElseThrow()
                .intValue();
        Sheet sheet = new Sheet("", new ArrayList<>(), delimiter == ',', Sheet.USUAL_DAY_ZERO);
        parse(text, delimiter, sheet, Integer.MAX_VALUE);
        return sheet;
    }

    private static Sheet start(String text, char delimiter) {
        Sheet sheet = new Sheet("", new ArrayList<>(), false, Sheet.USUAL_DAY_ZERO);
        try {
            parse(text, delimiter, sheet, Header.MAX_ROWS_ABOVE);
        } catch (BadInputException wrongDelimiterOrBadRow) {
            return sheet;
        }
        return sheet;
    }

    private static void parse(String text, char delimiter, Sheet sheet, int maxRows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> rows = parser.iterator(); sheet.rows().size() < maxRows && rows.hasNext(); ) {
                sheet.add(++number, rows.next().stream().map(Sheet.Cell::of).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("row " + (number + 1)
                    + ": a quotation mark is not closed, or is followed by more text in its cell");
        }
    }

    /** Bytes that are not UTF-8 come from a spreadsheet on Windows, in Italy as in England. */
    private static String decode(byte[] bytes, Consumer<String> notes) throws IOException {
        StringWriter writer = new StringWriter();
        TextInput.decode(new ByteArrayInputStream(bytes)).transferTo(writer);
        String text = writer.toString();
        int firstBad = text.indexOf('\uFFFD');
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException("this is not CSV, xlsx or XML; save it as one of those");
        }
        if (firstBad < 0) {
            return text;
        }
        String place = "line "
                + (1
                        + text.substring(0, firstBad)
                                .chars()
                                .filter(c -> c == '\n')
                                .count());
        if (text.chars().anyMatch(c -> c > Byte.MAX_VALUE && c != '\uFFFD')) {
            throw new BadInputException(place + " is not UTF-8, though other parts are; save the file again as UTF-8");
        }
        notes.accept(place + " is not UTF-8, so the file is read as Windows-1252");
        return new String(bytes, Charset.forName("windows-1252"));
    }
}
