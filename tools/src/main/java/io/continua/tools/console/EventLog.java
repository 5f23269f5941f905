package io.continua.tools.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;

/** A user's latest reported events, numbered from its logon, for callers that poll. */
final class EventLog {
    private static final int KEPT = 2_000;

    private final Deque<ObjectNode> events = new ArrayDeque<>();
    private long last;

    long last() {
        return last;
    }

    void add(ObjectNode event) {
        events.add(Json.object().put("number", ++last).setAll(event));
        if (events.size() > KEPT) {
            events.remove();
        }
    }

    ObjectNode after(long number) {
        long dropped = last - events.size();
        ObjectNode json = Json.object().put("last", last).put("missed", Math.max(0, dropped - number));
        json.putArray("events")
                .addAll(events.stream().skip(Math.max(0, number - dropped)).toList());
        return json;
    }
}
