package io.continua.tools.importer;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A column's unit of measure. Nothing is converted, so a header that names another is refused. */
record Measure(String symbol, Pattern spellings) {
    private static final Measure POWER = new Measure("MW", words("mw[ep]?|megawatts?"));
    private static final Measure PRICE =
            new Measure("EUR/MWh", words("(eur|euros?)( ?/? ?(mwh|megawatth))?|(/|per|al|a) ?(mwh|megawatth)"));
    private static final Measure PERCENT = new Measure("%", words("percent|pct"));

    /** Units of power, energy and money, and the words that scale them. */
    private static final Pattern ANY_UNIT = words(String.join(
            "|",
            "[kmgt]?w[hep]?|(kilo|chilo|mega|giga|tera)?watt[sh]?|[kmg](j|va|varh?)|kv|(mm)?btu|therms?|smc",
            "[ckm](eur|euros?)|(euro?)?cents?|centesimi|cts?|usd|gbp|chf|jpy|cny|pln|czk|huf|ron|sek|nok|dkk",
            "eur|euros?|dollar[sio]?|pounds?|pence|sterline|francs?|franchi|lire",
            "percent|pct|permille|bps?|thousands?|millions?|migliaia|milioni|mln|x ?1000"));

    static Optional<Measure> of(String column) {
        return Optional.ofNullable(
                switch (column) {
                    case "up", "down", "mw", "qty", "peak", "purchases" -> POWER;
                    case "price", "peakDelta" -> PRICE;
                    case "vatBuy", "vatSell" -> PERCENT;
                    default -> null;
                });
    }

    /** Whether a title's brackets name no unit but this one. Text that is no unit, such as "optional", is passed over. */
    boolean suits(String title) {
        String text = title.replaceFirst("^[^(\\[]*", "").toLowerCase(Locale.ROOT);
        for (List<String> sign : List.of(
                List.of("€", "eur"),
                List.of("[$]", "usd"),
                List.of("£", "gbp"),
                List.of("¢", "cent"),
                List.of("%|per ?cento?\\b", "percent"),
                List.of("‰", "permille"))) {
            text = text.replaceAll(sign.get(0), " " + sign.get(1) + " ");
        }
        // "MW h" and "megawatt-hour" are energy; "c€" and "k€" are not euros.
        text = text.replaceAll("(w|watt)s?[ /·*-]?(h|hours?|or[ae])\\b", "$1h")
                .replaceAll("\\b([ckm]) eur", "$1eur")
                .replaceAll("\\s+", " ");
        return !ANY_UNIT.matcher(spellings.matcher(text).replaceAll(" ")).find();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?<![a-z])(" + choices + ")(?![a-z])");
    }
}
