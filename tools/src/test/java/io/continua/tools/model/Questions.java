package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Answers the commands that change nothing. */
record Questions(State state, Capacities capacities, XbidMargins xbidMargins, Guarantees guarantees) {
    static final Set<String> KINDS = Set.of("book", "residual", "available", "exposure", "position", "listed");

    void answer(String kind, JsonNode question) {
        ObjectNode answer = state.report(kind);
        String operator = Json.text(question, "operator");
        switch (kind) {
            case "book" -> {
                levels(question, Side.BUY, answer.putArray("bids"));
                levels(question, Side.SELL, answer.putArray("asks"));
            }
            case "residual" -> {
                String account = Json.text(question, "account");
                answer.put("up", xbidMargins.room(account, Side.SELL, quarterHour(question)));
                answer.put("down", xbidMargins.room(account, Side.BUY, quarterHour(question)));
            }
            case "available" ->
                answer.put("mw", capacities.grid(quarterHour(question)).available(Border.of(question)));
            case "exposure" -> {
                answer.put("eur", Decimals.cents(guarantees.exposure(operator, Json.market(question))));
                answer.put("coverEur", Decimals.cents(guarantees.cover(operator, Json.market(question))));
            }
            case "position" -> answer.put("mw", state.position(operator, contract(question)));
            case "listed" -> {
                ArrayNode names = answer.putArray("contracts");
                Contract.listed(Json.market(question), state.now).forEach(contract -> names.add(contract.name()));
            }
            default -> throw new IllegalArgumentException("Unknown question " + kind);
        }
    }

    /** On XBID, what one unlimited order in the zone would take from the slices now showing (art. 52.3 bis, ter). */
    private void levels(JsonNode question, Side side, ArrayNode levels) {
        Contract contract = contract(question);
        Function<Order, BigDecimal> shown = Order::slice;
        if (contract instanceof XbidContract xbid) {
            Grid grid = capacities.grid(xbid.periods());
            String zone = Json.text(question, "zone");
            shown = order -> side == Side.SELL
                    ? grid.send(state.zoneOf(order), zone, order.slice())
                    : grid.send(zone, state.zoneOf(order), order.slice());
        }
        Map<BigDecimal, BigDecimal> mwByPrice = new TreeMap<>(Comparator.comparing(side::signed));
        for (Order order : state.book(contract, side)) {
            BigDecimal mw = shown.apply(order);
            if (mw.signum() > 0) {
                mwByPrice.merge(order.price(), mw, BigDecimal::add);
            }
        }
        mwByPrice.forEach((price, mw) -> levels.addArray().add(price).add(mw));
    }

    private static Contract contract(JsonNode question) {
        return Contract.named(Json.text(question, "contract")).orElseThrow();
    }

    private static Periods quarterHour(JsonNode question) {
        return Periods.single(Json.day(question), question.get("period").asInt());
    }
}
