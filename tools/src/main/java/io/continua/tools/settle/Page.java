package io.continua.tools.settle;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** An HTML page to read and print. It has no script and loads nothing, and all that is put in it stays text. */
final class Page {
    private static final String STYLE = """
            body{font:14px/1.45 system-ui,sans-serif;color:#1b1f23;max-width:62em;margin:2em auto;padding:0 1em}
            h1{font-size:1.5em;margin-bottom:.3em}h2{font-size:1.1em;margin:1.8em 0 .4em}p{margin:.25em 0}
            table{border-collapse:collapse;width:100%;margin-bottom:.7em}th,td{padding:.3em .6em;text-align:left;border-bottom:1px solid #d5d9dd}
            th{border-bottom:2px solid #1b1f23;vertical-align:bottom}.n{text-align:right;font-variant-numeric:tabular-nums}
            td.n,.d{white-space:nowrap}.total td{font-weight:700;border-top:2px solid #1b1f23}
            @media print{body{margin:0;font-size:9.5pt}tr{break-inside:avoid}h2{break-after:avoid}}
            """;

    /** A row that starts with this is set apart. */
    static final String TOTAL = "Total";

    private final StringBuilder html = new StringBuilder();

    Page(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>")
                .append(escape(title))
                .append("</title>\n<style>\n")
                .append(STYLE)
                .append("</style>\n<h1>")
                .append(escape(title))
                .append("</h1>\n");
    }

    Page paragraph(String text) {
        html.append("<p>").append(escape(text)).append("</p>\n");
        return this;
    }

    Page table(Table table) {
        if (table.rows.isEmpty()) {
            return this;
        }
        html.append("<h2>").append(escape(table.title)).append("</h2>\n<table>\n<thead><tr>");
        for (int column = 0; column < table.columns.size(); column++) {
            html.append(table.rows.get(0).get(column) instanceof BigDecimal ? "<th class=\"n\">" : "<th>")
                    .append(heading(table.columns.get(column)))
                    .append("</th>");
        }
        html.append("</tr></thead>\n");
        for (List<Object> row : table.rows) {
            html.append(TOTAL.equals(row.get(0)) ? "<tr class=\"total\">" : "<tr>");
            row.forEach(this::cell);
            html.append("</tr>\n");
        }
        html.append("</table>\n");
        return this;
    }

    void write(Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, html + "</html>\n");
    }

    private void cell(Object value) {
        if (value instanceof BigDecimal number) {
            html.append("<td class=\"n\">")
                    .append(String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + "f", number));
        } else {
            // A browser would break a day or a cycle's name at its hyphens.
            String text = CsvFile.text(value);
            html.append(text.contains(" ") ? "<td>" : "<td class=\"d\">").append(escape(text));
        }
        html.append("</td>");
    }

    /** Turns {@code netEur} into "Net EUR". */
    private static String heading(String column) {
        String words = column.replaceAll("(?=\\p{Upper})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\beur\\b", "EUR")
                .replace("mwh", "MWh")
                .replace("vat", "VAT");
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
