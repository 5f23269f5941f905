package io.continua.gateway.server;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads typed values from settings. Each complaint names the key, its value and what would do. */
public record Settings(Map<String, String> values) {
    private static final Pattern ADDRESS = Pattern.compile("(?:[\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})");
    private static final int MAX_PORT = 65_535;

    public String text(String key) {
        return requireNonNull(values.get(key), key);
    }

    <E extends Enum<E>> E choice(String key, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text(key)))
                .findFirst()
                .orElseThrow(() -> bad(key, "one of " + choices.toString().toLowerCase(Locale.ROOT)));
    }

    public int number(String key, int min, int max) {
        long number = text(key).matches("\\d{1,18}") ? Long.parseLong(text(key)) : -1;
        if (number < min || number > max) {
            throw bad(key, "a whole number from " + min + " to " + max);
        }
        return (int) number;
    }

    /** An address, or an empty string for "off". */
    String address(String key) {
        if (text(key).equalsIgnoreCase("off")) {
            return "";
        }
        if (!isAddress(text(key))) {
            throw bad(key, "host:port, or off");
        }
        return text(key);
    }

    public static boolean isAddress(String text) {
        Matcher address = ADDRESS.matcher(text);
        return address.matches() && Integer.parseInt(address.group(1)) <= MAX_PORT;
    }

    public IllegalArgumentException bad(String key, String wanted) {
        return new IllegalArgumentException("setting '" + key + "' is '" + text(key) + "', but must be " + wanted);
    }
}
