package io.continua.tools.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** An operator's open orders and latest trades, kept from its reports, so that a screen need not keep asking the engine. */
final class Blotter {
    private static final int MAX_ORDERS = 50_000;
    private static final int MAX_SHOWN = 1_000;
    private static final List<String> ORDER_FIELDS = List.of(
            "id", "contract", "account", "side", "price", "open", "filled", "hibernated", "until", "peak", "peakDelta");

    private final Map<Long, ObjectNode> orders = new LinkedHashMap<>();

    /** By trade, then side: an operator may be on both. */
    private final NavigableMap<Long, ObjectNode> fills = new TreeMap<>();

    private boolean overflowed;

    /** Takes in an answer to {@code orders} or {@code trades}. */
    void load(ObjectNode answer) {
        if (answer.path("event").asText().equals("order")) {
            add(answer);
        } else {
            addFill(answer);
        }
    }

    void follow(ObjectNode event) {
        String name = event.path("event").asText();
        if (name.equals("accepted")) {
            add(event.deepCopy().put("filled", 0).put("hibernated", false).set("open", event.get("qty")));
        } else if (name.equals("fill")) {
            addFill(event);
        }
        ObjectNode order = orders.get(event.path("id").asLong());
        if (order != null && !event.path("otc").asBoolean()) {
            update(order, name, event);
        }
    }

    ObjectNode orders() {
        ObjectNode json =
                Json.object().put("count", orders.size()).put("complete", !overflowed && orders.size() <= MAX_SHOWN);
        json.putArray("orders")
                .addAll(orders.values().stream()
                        .skip(Math.max(0, orders.size() - MAX_SHOWN))
                        .map(ObjectNode::deepCopy)
                        .toList());
        return json;
    }

    ObjectNode trades() {
        ObjectNode json = Json.object();
        json.putArray("trades").addAll(fills.descendingMap().values());
        return json;
    }

    private void update(ObjectNode order, String name, ObjectNode event) {
        switch (name) {
            case "modified" -> order.setAll(event.deepCopy().retain("open", "price"));
            case "slice" -> order.set("price", event.get("price"));
            case "hibernated", "woken" -> order.put("hibernated", name.equals("hibernated"));
            case "fill" ->
                order.put(
                                "filled",
                                order.path("filled")
                                        .decimalValue()
                                        .add(event.path("qty").decimalValue()))
                        .set("open", event.get("open"));
            default -> {}
        }
        if (name.equals("cancelled") || order.path("open").decimalValue().signum() == 0) {
            orders.remove(order.path("id").asLong());
        }
    }

    private void add(ObjectNode order) {
        if (orders.size() < MAX_ORDERS) {
            orders.put(order.path("id").asLong(), order.retain(ORDER_FIELDS));
        } else {
            overflowed = true;
        }
    }

    private void addFill(ObjectNode fill) {
        fills.put(
                2 * fill.path("tradeId").asLong() + (fill.path("side").asText().equals("buy") ? 0 : 1), fill);
        if (fills.size() > MAX_SHOWN) {
            fills.pollFirstEntry();
        }
    }
}
