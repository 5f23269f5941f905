package io.continua.tools.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.continua.schemas.Units;
import io.continua.schemas.layout.CommandValidator;
import io.continua.schemas.layout.FieldLayout;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns one JSON value into a field's value on the wire. A complaint is worded to follow the field's name. */
final class FieldReader {
    private static final int SETTING_DECIMALS = 6;
    private static final int MAX_DIGITS = 40;
    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]\\d|2[0-4]):([0-5]\\d)");

    private final Vocabulary vocabulary;

    FieldReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static String text(JsonNode value) {
        if (!value.isTextual()) {
            throw new BadInputException("must be a string, not " + BadInputException.quote(value.toString()));
        }
        return value.textValue();
    }

    static byte[] code(FieldLayout field, JsonNode value) {
        String fault = CommandValidator.textFault(field, text(value));
        if (fault != null) {
            throw new BadInputException(fault);
        }
        return value.textValue().getBytes(UTF_8);
    }

    /** @param trading whether the market itself refuses unknown codes and odd numbers in this command */
    long value(FieldLayout field, JsonNode value, boolean trading) {
        if (!field.choices().isEmpty()) {
            return choice(field, value.isBoolean() ? value.asText() : text(value));
        }
        return switch (field.meaning()) {
            case "zone", "operator", "account", "user", "contract" -> vocabulary.id(field, text(value), trading);
            case "time" -> Times.parse(text(value));
            case "day" -> inRange(field, BigDecimal.valueOf(Times.parseDay(text(value))), 0);
            case "dayOrMonth" -> inRange(field, BigDecimal.valueOf(Units.digits(Times.parseMonth(text(value)))), 0);
            case "setting" ->
                inRange(field, value.isTextual() ? minutes(value.textValue()) : number(value), SETTING_DECIMALS);
            default ->
                trading && field.decimals() > 0
                        ? orOutOfBounds(field, number(value))
                        : inRange(field, number(value), field.decimals());
        };
    }

    private static long choice(FieldLayout field, String word) {
        return field.choices().stream()
                .filter(choice -> Vocabulary.word(field, choice).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new BadInputException("must be one of "
                        + field.choices().stream()
                                .map(choice -> Vocabulary.word(field, choice))
                                .collect(Collectors.joining(", "))
                        + "; not " + BadInputException.quote(word)))
                .value();
    }

    private static BigDecimal number(JsonNode value) {
        if (!value.isNumber()) {
            throw new BadInputException("must be a number, not " + BadInputException.quote(value.toString()));
        }
        return value.decimalValue().stripTrailingZeros();
    }

    private static BigDecimal minutes(String text) {
        Matcher time = TIME_OF_DAY.matcher(text);
        if (!time.matches()) {
            throw new BadInputException(
                    "must be a number, or a time of day such as \"15:30\", not " + BadInputException.quote(text));
        }
        return BigDecimal.valueOf(Integer.parseInt(time.group(1)) * 60L + Integer.parseInt(time.group(2)));
    }

    /** A quantity or price that the wire cannot hold becomes one that no market allows, to be refused in its turn. */
    private static long orOutOfBounds(FieldLayout field, BigDecimal number) {
        boolean fits = number.scale() <= field.decimals() && isInRange(field, number, field.decimals());
        return fits ? number.movePointRight(field.decimals()).longValueExact() : field.max();
    }

    private static long inRange(FieldLayout field, BigDecimal number, int decimals) {
        if (number.scale() > decimals) {
            throw new BadInputException(
                    decimals == 0 ? "must be a whole number" : "may have at most " + decimals + " decimals");
        }
        if (!isInRange(field, number, decimals)) {
            throw new BadInputException("must be from " + field.range());
        }
        return number.movePointRight(decimals).longValueExact();
    }

    /** An exponent is looked at first, so that 1e999999999 is never written out. */
    private static boolean isInRange(FieldLayout field, BigDecimal number, int decimals) {
        return (long) number.precision() - number.scale() <= MAX_DIGITS
                && number.compareTo(BigDecimal.valueOf(field.min(), decimals)) >= 0
                && number.compareTo(BigDecimal.valueOf(field.max(), decimals)) <= 0;
    }
}
