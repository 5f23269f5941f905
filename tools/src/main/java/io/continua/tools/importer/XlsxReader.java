package io.continua.tools.importer;

import io.continua.tools.json.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads a workbook's visible sheets. Formulas give the value that was saved with them. */
final class XlsxReader {
    private static final int MAX_UNPACKED_BYTES = 200 << 20;

    /** A spreadsheet shows this many digits of a binary number; any more are noise. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private XlsxReader() {}

    static List<Sheet> read(byte[] bytes) {
        try {
            checkContents(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
                List<Sheet> sheets = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Sheet tab : workbook.getSheets()
                        .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    Sheet sheet = new Sheet(
                            tab.getName(),
                            new ArrayList<>(),
                            false,
                            workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : Sheet.USUAL_DAY_ZERO);
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = tab.openStream()) {
                        rows.forEach(row -> sheet.add(
                                row.getRowNum(),
                                row.stream().map(XlsxReader::cell).toList()));
                    }
                    sheets.add(sheet);
                }
                return sheets;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("this is not a sound xlsx workbook; open it and save it again, as xlsx or CSV");
        }
    }

    private static Sheet.Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Sheet.Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal exact) {
            boolean percent =
                    Objects.requireNonNullElse(cell.getDataFormatString(), "").contains("%");
            BigDecimal number = (exact.scale() > 0 ? exact.round(SHOWN_DIGITS) : exact)
                    .scaleByPowerOfTen(percent ? 2 : 0)
                    .stripTrailingZeros();
            return new Sheet.Cell(Math.abs(number.scale()) > 40 ? number.toString() : number.toPlainString(), number);
        }
        // A formula with no saved value must not pass for an empty cell.
        return Sheet.Cell.of(
                cell.getType() == CellType.FORMULA && cell.getRawValue() == null
                        ? "=" + cell.getFormula()
                        : cell.getText());
    }

    /** Unpacks it once, keeping nothing, before any parser sees it. */
    private static void checkContents(byte[] bytes) throws IOException {
        long unpacked = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (byte[] part = in.readNBytes(1 << 16); part.length > 0; part = in.readNBytes(1 << 16)) {
                        unpacked += part.length;
                        if (unpacked > MAX_UNPACKED_BYTES) {
                            throw new BadInputException(
                                    "a workbook may unpack to at most " + (MAX_UNPACKED_BYTES >> 20) + " MiB");
                        }
                        if (new String(part, StandardCharsets.ISO_8859_1).contains("<!DOCTYPE")) {
                            throw new BadInputException(GmeXml.NO_ENTITIES);
                        }
                    }
                }
            }
        }
    }
}
