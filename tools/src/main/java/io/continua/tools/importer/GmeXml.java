package io.continua.tools.importer;

import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.Italy;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads GME's own downloads: day-ahead prices, by the hour or the quarter-hour, and MTE's results with their control prices. */
final class GmeXml {
    static final String NO_ENTITIES = "XML with a DOCTYPE or entities is not accepted";

    private static final Set<String> NO_PRICES = Set.of("Data", "Mercato", "Ora", "Periodo", "Granularity", "NAT");

    private final Sheet sheet = new Sheet("", new ArrayList<>(), false, Sheet.USUAL_DAY_ZERO);
    private final Set<String> zones = Italy.zones();
    private final Set<String> skipped = new TreeSet<>();

    /** The records as rows under a header, each numbered by its line. */
    static Sheet read(byte[] bytes, Kind kind, Consumer<String> notes) {
        if (kind != Kind.PRICES && kind != Kind.CONTROL_PRICES) {
            throw new BadInputException("only prices and control-prices come as XML");
        }
        GmeXml reader = new GmeXml();
        reader.add(
                0,
                kind == Kind.PRICES ? List.of("zone", "day", "hour", "period", "price") : List.of("contract", "price"));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            reader.readRecords(factory.createXMLStreamReader(new ByteArrayInputStream(bytes)), kind);
        } catch (XMLStreamException e) {
            throw new BadInputException(
                    (e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ")
                            + "not well-formed XML: "
                            + String.valueOf(e.getMessage())
                                    .replaceAll("(?s).*Message: ", "")
                                    .replaceAll("\\p{Cc}", "?"));
        }
        if (reader.sheet.rows().size() == 1) {
            throw new BadInputException("this is not GME's file of "
                    + (kind == Kind.PRICES
                            ? "day-ahead prices: no record has Data and Ora"
                            : "MTE results: no record has NomeProdotto"));
        }
        if (!reader.skipped.isEmpty()) {
            notes.accept("passed over the prices of zones that are not on Italy's grid here: "
                    + String.join(", ", reader.skipped));
        }
        return reader.sheet;
    }

    /** A record is a child of the root, and its fields are its own children. The schema at the top has none that matter. */
    private void readRecords(XMLStreamReader xml, Kind kind) throws XMLStreamException {
        Map<String, String> fields = new LinkedHashMap<>();
        String field = "";
        int line = 0;
        for (int depth = 0; xml.hasNext(); ) {
            switch (xml.next()) {
                case XMLStreamConstants.DTD -> throw new BadInputException(NO_ENTITIES);
                case XMLStreamConstants.START_ELEMENT -> {
                    line = ++depth == 2 ? xml.getLocation().getLineNumber() : line;
                    field = depth == 3 ? xml.getLocalName() : "";
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    fields.merge(field, xml.getText(), String::concat);
                case XMLStreamConstants.END_ELEMENT -> {
                    field = "";
                    if (--depth == 1) {
                        fields.remove("");
                        take(line, fields, kind);
                        fields.clear();
                    }
                }
                default -> {}
            }
        }
    }

    private void take(int line, Map<String, String> fields, Kind kind) {
        if (kind == Kind.CONTROL_PRICES && fields.containsKey("NomeProdotto")) {
            add(
                    line,
                    List.of(fields.getOrDefault("NomeProdotto", ""), fields.getOrDefault("NuovoPrezzoControllo", "")));
        } else if (kind == Kind.PRICES
                && fields.containsKey("Data")
                && (fields.containsKey("Ora") || fields.containsKey("Periodo"))) {
            takePrices(line, fields);
        }
    }

    private void takePrices(int line, Map<String, String> fields) {
        String market = fields.getOrDefault("Mercato", "MGP").strip();
        String granularity = fields.getOrDefault("Granularity", fields.containsKey("Periodo") ? "PT15" : "PT60")
                .strip();
        boolean hourly = granularity.startsWith("PT60");
        if (!market.equals("MGP") || !(hourly || granularity.startsWith("PT15"))) {
            throw new BadInputException(
                    "line " + line + ": only MGP's prices by the hour or the quarter-hour can be read, not "
                            + BadInputException.quote(market + " " + granularity));
        }
        String hour = hourly ? fields.getOrDefault("Ora", fields.getOrDefault("Periodo", "")) : "";
        String period = hourly ? "" : fields.getOrDefault("Periodo", "missing");
        fields.forEach((name, price) -> {
            if (name.equals(Kind.PUN) || zones.contains(name)) {
                add(line, List.of(name, fields.getOrDefault("Data", ""), hour, period, price));
            } else if (!NO_PRICES.contains(name)) {
                skipped.add(name);
            }
        });
    }

    private void add(int line, List<String> cells) {
        sheet.add(line, cells.stream().map(Sheet.Cell::of).toList());
    }
}
