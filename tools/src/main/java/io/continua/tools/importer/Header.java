package io.continua.tools.importer;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The row that names a sheet's columns.
 *
 * @param index its place among the sheet's rows
 * @param columns where each known column is
 */
record Header(int index, Map<String, Integer> columns) {
    static final int MAX_ROWS_ABOVE = 50;

    /** Other names for columns, in English and Italian. One counts only where the kind has that column. */
    private static final Map<String, List<String>> OTHER_NAMES = Stream.of(
                    "code codice unit unita operator operatore",
                    "operator operatore firm",
                    "unit unita",
                    "zone zona",
                    "kind type tipo",
                    "portfolio portafoglio",
                    "day date deliveryday giorno data",
                    "period quarterhour periodo",
                    "hour ora",
                    "up salire asalire margineasalire marginiasalire marginesalire margineup marginup upmargin upward upwardmargin",
                    "down scendere ascendere margineascendere marginiascendere marginescendere marginedown margindown downmargin downward downwardmargin",
                    "from da",
                    "to a",
                    "mw capacity capacita qty quantity quantita",
                    "qty quantity quantita mw",
                    "price prezzo controlprice prezzodicontrollo",
                    "side lato verso",
                    "contract contratto product prodotto",
                    "account unit unita conto",
                    "session sessione",
                    "unitClass class classe",
                    "name nome ragionesociale",
                    "vatBuy ivaacquisto",
                    "vatSell ivavendita",
                    "purchases acquisti")
            .map(names -> List.of(names.split(" ", -1)))
            .collect(Collectors.toMap(names -> names.get(0), names -> names));

    /** The row near the top that has the most of the kind's columns, so that a title may stand above it. */
    static Header find(Sheet sheet, Kind kind) {
        Set<String> known = kind.columns().keySet();
        Header best = new Header(0, Map.of());
        for (int index = 0; index < Math.min(MAX_ROWS_ABOVE, sheet.rows().size()); index++) {
            Map<String, Integer> columns = new HashMap<>();
            List<Sheet.Cell> cells = sheet.rows().get(index).cells();
            for (int column = 0; column < cells.size(); column++) {
                int at = column;
                name(cells.get(column).text(), known).ifPresent(name -> columns.putIfAbsent(name, at));
            }
            best = columns.size() > best.columns.size() ? new Header(index, columns) : best;
        }
        return best;
    }

    /** Letter case, accents, spaces and anything in brackets make no difference to a name. */
    static String plain(String title) {
        return Normalizer.normalize(title.replaceFirst("[(\\[].*", ""), Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
    }

    boolean suits(Kind kind) {
        return columns.keySet().containsAll(kind.required());
    }

    private static Optional<String> name(String title, Set<String> known) {
        String plain = plain(title);
        return known.stream().filter(plain::equalsIgnoreCase).findFirst().or(() -> known.stream()
                .filter(name -> OTHER_NAMES.getOrDefault(name, List.of()).contains(plain))
                .findFirst());
    }
}
