package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/**
 * A deliberately slow model of the market rules, against which the engine is checked. It shares no code with the
 * engine, keeps no running totals, and undoes a failed command by going back to a copy of its lists.
 *
 * <p>It takes only valid scenario lines, and is for one thread.
 */
public final class NaiveMarket {
    private final State state = new State();
    private final Capacities capacities = new Capacities(state);
    private final XbidMargins xbidMargins = new XbidMargins(state);
    private final Guarantees guarantees = new Guarantees(state);
    private final Matching matching = new Matching(state, capacities);
    private final EnergyAccounts energyAccounts = new EnergyAccounts();
    private final MpegMargins mpegMargins = new MpegMargins(state, energyAccounts);
    private final Delivery delivery = new Delivery(state, energyAccounts, mpegMargins, guarantees);
    private final OrderChecks checks = new OrderChecks(state, xbidMargins, mpegMargins, energyAccounts, guarantees);
    private final OrderDesk desk = new OrderDesk(state, checks, guarantees, matching);
    private final MarketClock clock = new MarketClock(state, delivery);
    private final Questions questions = new Questions(state, capacities, xbidMargins, guarantees);

    /**
     * Runs a whole scenario on a new market, and returns its events, each with its {@code line}.
     *
     * @throws IllegalStateException if the market ends with a violation
     */
    public static List<ObjectNode> run(List<String> scenario) {
        NaiveMarket market = new NaiveMarket();
        List<ObjectNode> events = new ArrayList<>();
        for (int line = 1; line <= scenario.size(); line++) {
            String text = scenario.get(line - 1);
            if (text.isBlank() || text.startsWith("#")) {
                continue;
            }
            for (ObjectNode event : market.apply(Json.parse(text))) {
                events.add(event.put("line", line));
            }
        }
        List<String> violations = market.violations();
        if (!violations.isEmpty()) {
            throw new IllegalStateException(String.join("\n", violations));
        }
        return events;
    }

    /** Applies one scenario line, read with exact decimals, and returns its events without {@code line}. */
    public List<ObjectNode> apply(JsonNode command) {
        state.events.clear();
        if (command.hasNonNull("at")) {
            clock.advanceTo(Json.instant(command, "at"));
        }
        String kind = Json.text(command, "cmd");
        if (Questions.KINDS.contains(kind)) {
            questions.answer(kind, command);
            return List.copyOf(state.events);
        }
        State.Snapshot before = state.snapshot();
        try {
            execute(kind, command);
            matching.uncross();
        } catch (Refusal refusal) {
            state.restore(before);
            refusal.describe(command, state.report("rejected"));
        }
        return List.copyOf(state.events);
    }

    /** One line for each thing that should hold in the present state and does not. */
    public List<String> violations() {
        return Invariants.violations(state, matching, energyAccounts);
    }

    State state() {
        return state;
    }

    EnergyAccounts energyAccounts() {
        return energyAccounts;
    }

    private void execute(String kind, JsonNode command) {
        String operator = Json.text(command, "operator");
        switch (kind) {
            case "tick", "zone" -> {}
            case "border" -> capacities.setStanding(Border.of(command), Json.decimal(command, "mw"));
            case "capacity" -> capacities.set(Border.of(command), Periods.of(command), Json.decimal(command, "mw"));
            case "operator" ->
                state.buyVatByOperator.put(
                        Json.text(command, "code"), command.path("vatBuy").asInt(0));
            case "unit" -> state.units.add(Unit.of(command));
            case "margins" -> xbidMargins.loadMargins(command);
            case "auctionResult" -> xbidMargins.loadResult(command);
            case "guarantee" -> guarantees.allot(operator, Json.market(command), Json.decimal(command, "eur"));
            case "bookGuarantee" -> guarantees.book(operator, Json.decimal(command, "eur"));
            case "energyAccount" -> energyAccounts.define(command);
            case "bookMargin" -> mpegMargins.book(command);
            case "controlPrice" ->
                state.controlPrices.put(
                        Contract.named(Json.text(command, "contract")).orElseThrow(), Json.decimal(command, "price"));
            case "settled" -> guarantees.markPaid(operator, Json.market(command), Json.day(command));
            case "suspend" -> desk.suspend(operator);
            case "reinstate" -> state.suspended.remove(operator);
            case "halt" -> state.halted.add(Json.market(command));
            case "reopen" -> state.halted.remove(Json.market(command));
            case "order" -> desk.enter(command);
            case "basket" -> desk.basket(command);
            case "modify" -> desk.modify(command);
            case "cancel" -> desk.cancel(command);
            case "hibernate" -> desk.hibernate(command);
            case "wake" -> desk.wake(command);
            default -> throw new IllegalArgumentException("Unknown command " + kind);
        }
    }
}
