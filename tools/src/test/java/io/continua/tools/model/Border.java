package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;

/** One direction between two zones. */
record Border(String from, String to) {
    static Border of(JsonNode command) {
        return new Border(Json.text(command, "from"), Json.text(command, "to"));
    }

    Border reverse() {
        return new Border(to, from);
    }
}
