package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;

/** The market sessions of one delivery day, in the order in which they run. */
enum Session {
    MGP(1),
    MI_A1(1),
    XBID1(1),
    MI_A2(2),
    XBID2(2),
    MI_A3(3),
    XBID3(3),
    MSD(XbidContract.AFTER_GATE);

    private final int phase;

    Session(int phase) {
        this.phase = phase;
    }

    /** The session that a command names, or null. */
    static Session of(JsonNode command) {
        String label = Json.text(command, "session");
        return label == null ? null : valueOf(label.replace('-', '_'));
    }

    int phase() {
        return phase;
    }
}
