package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;

/** A plant or a load. Its portfolio is null if it is in none. */
record Unit(String code, String operator, String zone, String kind, String portfolio) {
    static Unit of(JsonNode command) {
        return new Unit(
                Json.text(command, "code"),
                Json.text(command, "operator"),
                Json.text(command, "zone"),
                Json.text(command, "kind"),
                Json.text(command, "portfolio"));
    }

    /** Whether the account is this unit or its portfolio. */
    boolean isIn(String account) {
        return code.equals(account) || portfolio != null && portfolio.equals(account);
    }
}
