package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The random commands that every market has. */
final class CommonMoves {
    private final Script script;
    private final Dice dice;
    private final List<Market> markets;

    CommonMoves(Script script, List<Market> markets) {
        this.script = script;
        this.dice = script.dice;
        this.markets = markets;
    }

    void offer() {
        script.offer(70, this::modify);
        script.offer(30, () -> script.add(naming("cancel", order -> true)));
        script.offer(markets.contains(Market.XBID) ? 50 : 4, this::hibernateOrWake);
        script.offer(40, () -> script.add(exposure(script.operator(), dice.pick(markets))));
        script.offer(5, () -> script.add(about("listed", dice.pick(markets))));
        script.offer(12, this::allot);
        script.offer(8, this::settle);
        script.offer(4, () -> script.add(about("halt", dice.pick(markets))));
        script.offer(3, () -> script.add(Script.command("suspend", script.operator())));
        script.offer(70, this::resume);
    }

    static ObjectNode exposure(String operator, Market market) {
        return Script.command("exposure", operator).put("market", market.name());
    }

    static ObjectNode guarantee(String operator, Market market, BigDecimal eur) {
        return Script.command("guarantee", operator)
                .put("market", market.name())
                .put("eur", eur);
    }

    /** Gives an order, now and then, a time in force or an end, which may be the last instant of its window. */
    static void addLifetime(Script script, ObjectNode order, Contract contract) {
        Dice dice = script.dice;
        if (dice.chance(16)) {
            order.put("tif", dice.word("IOC", "FOK"));
        }
        if (dice.chance(contract.market() == Market.XBID ? 12 : 25)) {
            Instant now = script.now();
            Instant closes = contract.windowAt(now).map(Window::closes).orElse(now);
            Instant lastRest = contract.windowAt(now).isPresent() ? contract.lastRest(now, true) : now;
            Instant until = dice.pick(List.of(
                    now.plusSeconds(dice.between(-1, 2)),
                    now.plusSeconds(dice.between(1, 600)),
                    now.plusSeconds(dice.between(1, 7200)),
                    closes.plusSeconds(dice.between(-1, 1)),
                    lastRest,
                    now.plus(Duration.ofDays(dice.between(1, 10))),
                    now.plus(Duration.ofDays(500))));
            order.put("until", Script.format(until));
        }
    }

    /** Puts one field of an order at, or just past, the edge of what is allowed. */
    static void spoil(Dice dice, ObjectNode order, Contract contract) {
        Range quantities = contract.market().quantities();
        Range prices = contract.prices();
        BigDecimal past = dice.number("0", "0.01");
        switch (dice.between(1, 9)) {
            case 1 -> order.put("qty", dice.number("0", "-1", "0.05", "1.25", "1.5", "1000"));
            case 2 -> order.put("qty", quantities.most().add(dice.number("0", "0.1", "1")));
            case 3 -> order.put("price", prices.most().add(past));
            case 4 -> order.put("price", prices.least().subtract(past));
            case 5 -> order.put("price", dice.number("10.005", "0"));
            case 6 -> order.remove("price");
            case 7 -> order.put("operator", "NOBODY");
            case 8 -> order.put("peak", dice.number("0", "0.9", "1", "1.05", "999", "1500"));
            default -> order.put("peakDelta", dice.number("0", "-0.01", "0.005", "5", "5.01"));
        }
    }

    private void hibernateOrWake() {
        boolean anyParked = script.state().orders.stream().anyMatch(Order::parked);
        script.add(
                dice.chance(anyParked ? 55 : 5)
                        ? naming("wake", Order::parked)
                        : naming(
                                "hibernate", order -> order.market() == Market.XBID || !markets.contains(Market.XBID)));
    }

    private void modify() {
        boolean parkedOnly = dice.chance(15) && script.state().orders.stream().anyMatch(Order::parked);
        ObjectNode line = naming("modify", order -> order.parked() || !parkedOnly);
        Optional<Order> found = script.state()
                .openOrder(Json.text(line, "operator"), line.get("id").asLong());
        if (found.isEmpty()) {
            script.add(line.put("qty", 1).put("price", 10));
            return;
        }
        Order order = found.get();
        BigDecimal step = order.market().quantities().least();
        BigDecimal open = dice.pick(List.of(
                order.open(),
                order.open().add(step),
                order.open().subtract(step),
                BigDecimal.valueOf(dice.between(1, 4)),
                BigDecimal.valueOf(dice.between(1, 12))));
        BigDecimal price = order.price().subtract(order.side().signed(dice.decimal(-2, 6, 0)));
        line.put("qty", order.filled().add(open)).put("price", price);
        if (dice.chance(5)) {
            line.put("qty", dice.pick(List.of(order.filled(), dice.number("0", "2.55", "999", "1000"))));
        } else if (dice.chance(4)) {
            line.put("price", dice.number("10000", "-10000", "10.005"));
        }
        script.add(line);
    }

    /** A command that mostly names an open order of the wanted kind. */
    private ObjectNode naming(String kind, Predicate<Order> wanted) {
        List<Order> orders = script.state().orders.stream()
                .filter(dice.chance(90) ? wanted : order -> true)
                .toList();
        if (orders.isEmpty() || dice.chance(4)) {
            return Script.command(kind, script.operator()).put("id", script.id());
        }
        Order order = dice.pick(orders);
        return Script.command(kind, order.operator()).put("id", order.id());
    }

    /** Aims the usable amount at the exposure or the cover, to the cent, or well above them. */
    private void allot() {
        String operator = script.operator();
        Market market = dice.pick(markets);
        JsonNode present = script.peek(exposure(operator, market));
        BigDecimal eur = Json.decimal(present, "eur");
        BigDecimal cover = Json.decimal(present, "coverEur");
        BigDecimal usable = dice.pick(
                List.of(eur, cover, eur.add(eur).max(cover), eur.add(cover).add(BigDecimal.TEN)));
        BigDecimal allotment = usable.divide(market.usable(BigDecimal.ONE), 2, RoundingMode.UP);
        // The terms of an MTE exposure may be rounded, so its exact edge has no single right answer.
        BigDecimal miss = market == Market.MTE ? dice.number("-5", "5") : dice.number("0", "-0.01");
        script.add(guarantee(operator, market, Decimals.ifPositive(allotment.add(miss))));
    }

    private void settle() {
        List<Deal> deals = script.state().deals;
        String operator = script.operator();
        Market market = dice.pick(markets);
        LocalDate day = script.today().minusDays(dice.between(0, 35));
        if (!deals.isEmpty() && dice.chance(75)) {
            Deal deal = dice.pick(deals);
            operator = deal.operator();
            market = deal.contract().market();
            day = deal.contract().firstDay();
        }
        script.add(
                Script.command("settled", operator).put("market", market.name()).put("day", day.toString()));
    }

    /** Ends a halt or a suspension, so that neither stops the trading for long. */
    private void resume() {
        State state = script.state();
        List<ObjectNode> choices = new ArrayList<>();
        state.halted.forEach(market -> choices.add(about("reopen", market)));
        script.operators.stream()
                .filter(state.suspended::contains)
                .forEach(operator -> choices.add(Script.command("reinstate", operator)));
        if (!choices.isEmpty()) {
            script.add(dice.pick(choices));
        } else if (dice.chance(3)) {
            script.add(
                    dice.chance(50)
                            ? about("reopen", dice.pick(markets))
                            : Script.command("reinstate", script.operator()));
        }
    }

    private static ObjectNode about(String kind, Market market) {
        return Script.command(kind).put("market", market.name());
    }
}
