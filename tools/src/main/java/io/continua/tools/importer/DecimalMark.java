package io.continua.tools.importer;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** What separates a number's whole part from its decimals. The other mark may then group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char grouping;

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern number;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        String whole = "\\d+|[1-9]\\d{0,2}(([" + grouping + "]\\d{3})+|( \\d{3})+|('\\d{3})+)";
        this.number =
                Pattern.compile("[+-]?((" + whole + ")([" + mark + "]\\d*)?|[" + mark + "]\\d+)([eE][+-]?\\d{1,2})?");
    }

    /** The number that this text is under this mark, if it is one. A euro or percent sign is passed over. */
    Optional<BigDecimal> read(String text) {
        String bare = text.replaceAll("(?i)\\s*(€|EUR|%)\\s*", "")
                .replace('\u2212', '-')
                .replace('\u2019', '\'')
                .replaceFirst("^\\((.*)\\)$", "-$1");
        if (bare.length() > 40 || !number.matcher(bare).matches()) {
            return Optional.empty();
        }
        return Optional.of(
                new BigDecimal(bare.replaceAll("[ '" + grouping + "]", "").replace(mark, '.')));
    }
}
