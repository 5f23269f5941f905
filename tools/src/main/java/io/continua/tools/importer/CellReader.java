package io.continua.tools.importer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.continua.schemas.Contracts;
import io.continua.schemas.layout.FieldLayout;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.Times;
import io.continua.tools.json.Vocabulary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns one cell into the JSON value of a command's field. */
final class CellReader {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Pattern LOCAL_TIME = Pattern.compile("(.+?)[ T](\\d{1,2})[:.](\\d\\d)(?:[:.](\\d\\d))?");
    private static final Pattern EXPONENT = Pattern.compile("[\\d.,][eE][+\\u2212-]?\\d");
    private static final int EXACT_DIGITS = 15;
    private static final long SECONDS_PER_DAY = 86_400;
    private static final int MAX_SERIAL = 120_000;
    private static final Map<String, String> OTHER_WORDS = Map.ofEntries(
            Map.entry("acquisto", "buy"),
            Map.entry("vendita", "sell"),
            Map.entry("bid", "buy"),
            Map.entry("off", "sell"),
            Map.entry("immissione", "injection"),
            Map.entry("prelievo", "withdrawal"),
            Map.entry("mista", "mixed"),
            Map.entry("yes", "true"),
            Map.entry("si", "true"),
            Map.entry("vero", "true"),
            Map.entry("1", "true"),
            Map.entry("no", "false"),
            Map.entry("falso", "false"),
            Map.entry("0", "false"));

    final Convention<DecimalMark, BigDecimal> numbers;
    private final Convention<DateOrder, LocalDate> dates;
    private final LocalDate dayZero;

    CellReader(Importer.Choices choices, LocalDate dayZero) {
        this.numbers = new Convention<>(
                List.of(DecimalMark.values()), DecimalMark::read, choices.decimal(), "a number", "--decimal");
        this.dates =
                new Convention<>(List.of(DateOrder.values()), DateOrder::read, choices.dates(), "a date", "--dates");
        this.dayZero = dayZero;
    }

    static boolean isNumber(FieldLayout field) {
        return field.choices().isEmpty()
                && (field.meaning().isEmpty() || field.meaning().equals("order") || field.decimals() > 0);
    }

    void observe(FieldLayout field, Sheet.Cell cell, String place) {
        Matcher time = LOCAL_TIME.matcher(cell.text());
        if (cell.number() == null && isNumber(field)) {
            numbers.observe(cell.text(), place);
        } else if (cell.number() == null && field.meaning().equals("day")) {
            dates.observe(cell.text(), place);
        } else if (field.meaning().equals("time") && time.matches()) {
            dates.observe(time.group(1), place);
        }
    }

    /** The cell must not be empty. */
    JsonNode read(FieldLayout field, Sheet.Cell cell) {
        if (field.meaning().equals("order")) {
            checkIdIsNotRounded(cell);
        }
        if (isNumber(field)) {
            BigDecimal number =
                    (cell.number() == null ? numbers.read(cell.text()) : cell.number()).stripTrailingZeros();
            if (number.scale() > field.decimals()) {
                throw new BadInputException(BadInputException.quote(cell.text())
                        + (field.decimals() == 0
                                ? " must be a whole number"
                                : " may have at most " + field.decimals() + " decimals"));
            }
            return DecimalNode.valueOf(number);
        }
        if (!field.choices().isEmpty()) {
            return choice(field, cell.text());
        }
        return JSON.textNode(
                switch (field.meaning()) {
                    case "day" -> day(cell).toString();
                    case "time" -> time(cell);
                    case "contract" -> contract(cell.text());
                    default ->
                        field.name().equals("iban")
                                ? cell.text().replace(" ", "").toUpperCase(Locale.ROOT)
                                : cell.text();
                });
    }

    /** A spreadsheet turns every digit after the 15th into 0, so a longer number cannot be trusted even if it ends in zeros. */
    private static void checkIdIsNotRounded(Sheet.Cell cell) {
        BigDecimal number = cell.number();
        if (number == null
                ? EXPONENT.matcher(cell.text()).find()
                : number.precision() - number.scale() > EXACT_DIGITS) {
            throw new BadInputException(
                    BadInputException.quote(cell.text())
                            + (number == null
                                    ? " has an exponent"
                                    : " is a number of more than " + EXACT_DIGITS + " digits")
                            + ", so a spreadsheet may have rounded it; format the column as text, and enter the id again in full");
        }
    }

    private static JsonNode choice(FieldLayout field, String text) {
        String plain = OTHER_WORDS.getOrDefault(Header.plain(text), Header.plain(text));
        String word = field.choices().stream()
                .map(choice -> Vocabulary.word(field, choice))
                .filter(known -> Header.plain(known).equals(plain))
                .findFirst()
                .orElse(text);
        return field.meaning().equals("boolean") && word.matches("true|false")
                ? JSON.booleanNode(Boolean.parseBoolean(word))
                : JSON.textNode(word);
    }

    private static String contract(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        if (Contracts.parse(name) == Contracts.NONE) {
            throw new BadInputException(BadInputException.quote(text) + " names no contract");
        }
        return name;
    }

    /** A spreadsheet holds a date as a count of days; GME writes it as eight digits. */
    private LocalDate day(Sheet.Cell cell) {
        BigDecimal number = cell.number();
        return number != null && number.scale() <= 0 && isSerial(number)
                ? dayZero.plusDays(number.longValueExact())
                : dates.read(cell.text());
    }

    private String time(Sheet.Cell cell) {
        Matcher parts = LOCAL_TIME.matcher(cell.text());
        BigDecimal number = cell.number();
        LocalDateTime local;
        if (number != null && isSerial(number)) {
            local = dayZero.atStartOfDay()
                    .plusSeconds(number.multiply(BigDecimal.valueOf(SECONDS_PER_DAY))
                            .setScale(0, RoundingMode.HALF_UP)
                            .longValueExact());
        } else if (parts.matches()
                && Integer.parseInt(parts.group(2)) < 24
                && Integer.parseInt(parts.group(3)) < 60
                && (parts.group(4) == null || Integer.parseInt(parts.group(4)) < 60)) {
            local = dates.read(parts.group(1))
                    .atTime(
                            Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(3)),
                            parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)));
        } else {
            return Times.format(Times.parse(cell.text().replaceFirst(" ", "T")));
        }
        if (Times.ITALY.getRules().getValidOffsets(local).size() != 1) {
            throw new BadInputException(
                    "Italy's clocks show " + local + " twice or never; give it with its offset, such as +01:00");
        }
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local.atZone(Times.ITALY));
    }

    private static boolean isSerial(BigDecimal number) {
        return number.signum() > 0 && number.compareTo(BigDecimal.valueOf(MAX_SERIAL)) < 0;
    }
}
