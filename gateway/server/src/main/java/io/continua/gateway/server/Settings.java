package io.continua.gateway.server;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads typed values from settings. Each complaint names the key, its value and what would do. */
public record Settings(Map<String, String> values) {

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
        if (Address.parse(text(key)).isEmpty()) {
            throw bad(key, "host:port, or off");
        }
        return text(key);
    }

    public IllegalArgumentException bad(String key, String wanted) {
        return new IllegalArgumentException("setting '" + key + "' is '" + text(key) + "', but must be " + wanted);
    }
}
