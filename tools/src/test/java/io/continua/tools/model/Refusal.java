package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Abandons a command. Whoever catches it puts the market back as it was. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Long legId;

    Refusal(String reason) {
        this(reason, null);
    }

    private Refusal(String reason, Long legId) {
        super(reason, null, false, false);
        this.legId = legId;
    }

    static void when(boolean condition, String reason) {
        if (condition) {
            throw new Refusal(reason);
        }
    }

    /** The same refusal, blamed on one leg of a basket. */
    Refusal ofLeg(long id) {
        return new Refusal(getMessage(), id);
    }

    void describe(JsonNode command, ObjectNode rejected) {
        rejected.put("reason", getMessage());
        if (command.has("operator")) {
            rejected.set("operator", command.get("operator"));
        }
        if (legId != null) {
            rejected.put("id", legId);
        } else if (command.has("id")) {
            rejected.set("id", command.get("id"));
        }
    }
}
