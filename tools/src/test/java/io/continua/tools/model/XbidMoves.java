package io.continua.tools.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The random commands of XBID. */
final class XbidMoves {
    private final Script script;
    private final Dice dice;
    private final XbidStage stage;
    private final int midPrice;

    XbidMoves(Script script, XbidStage stage) {
        this.script = script;
        this.dice = script.dice;
        this.stage = stage;
        midPrice = dice.pick(List.of(100, 100, 60, 60, 1, -30, 9993, -9993));
    }

    void setUp() {
        stage.build();
        for (String operator : script.operators) {
            BigDecimal booking = typicalCost().multiply(dice.number("4", "15", "60", "1000"));
            script.add(CommonMoves.guarantee(operator, Market.XBID, booking.multiply(BigDecimal.TEN)));
            script.add(Script.command("bookGuarantee", operator).put("eur", booking));
        }
        for (Unit unit : List.copyOf(script.state().units)) {
            if (dice.chance(60)) {
                script.add(margins(unit)
                        .put("day", script.today().plusDays(dice.between(0, 1)).toString()));
            }
        }
    }

    void offer() {
        script.offer(560, this::order);
        script.offer(45, this::basket);
        script.offer(30, () -> script.add(withPeriods(margins(dice.pick(script.state().units)))));
        script.offer(20, this::auctionResult);
        script.offer(15, this::bookGuarantee);
        script.offer(4, () -> stage.addUnit(script.operator()));
        script.offer(50, () -> script.add(residual(stage.account(script.operator()), stage.quarterHour())));
        script.offer(
                45,
                () -> script.add(Script.command("book")
                        .put("contract", stage.contract().name())
                        .put("zone", dice.pick(stage.zones))));
        script.offer(
                12,
                () -> script.add(Script.command("position", script.operator())
                        .put("contract", stage.contract().name())));
        if (!stage.borders.isEmpty()) {
            script.offer(
                    40, () -> script.add(withPeriods(aboutBorder("capacity")).put("mw", stage.capacity())));
            script.offer(10, () -> script.add(aboutBorder("border").put("mw", stage.capacity())));
            script.offer(25, () -> script.add(in(stage.quarterHour(), aboutBorder("available"))));
        }
    }

    private void order() {
        if (stage.trading().isEmpty() && dice.chance(85)) {
            return;
        }
        String operator = script.operator();
        XbidContract contract = stage.contract();
        String account = stage.account(operator);
        Side side = side(contract, account);
        ObjectNode order = Script.command("order", operator);
        order.setAll(leg(contract, account, side, quantity(), price(side)));
        if (dice.chance(6)) {
            BigDecimal room = room(account, side, contract).setScale(1, RoundingMode.FLOOR);
            order.put(
                    "qty", room.min(BigDecimal.valueOf(60)).max(BigDecimal.ONE).add(dice.number("0", "0.1")));
        }
        CommonMoves.addLifetime(script, order, contract);
        if (dice.chance(order.has("tif") ? 3 : 25)) {
            order.put("peak", dice.chance(60) ? dice.decimal(1, 3, 0) : dice.decimal(10, 60, 1));
            if (dice.chance(60)) {
                order.put("peakDelta", dice.number("0", "0.01", "0.5", "1", "1", "2", "5"));
            }
        }
        if (dice.chance(6)) {
            CommonMoves.spoil(dice, order, contract);
        } else if (dice.chance(2)) {
            misname(order, contract);
        }
        script.add(order);
    }

    /** Mostly the side on which the account already rests, or most orders in a busy book would be self-matches. */
    private Side side(XbidContract contract, String account) {
        return script.state()
                .resting()
                .filter(order ->
                        order.contract().equals(contract) && order.account().equals(account))
                .findFirst()
                .filter(order -> dice.chance(75))
                .map(Order::side)
                .orElseGet(dice::side);
    }

    private void misname(ObjectNode order, XbidContract contract) {
        String day = contract.name().substring(0, 8);
        switch (dice.between(1, 4)) {
            case 1 -> order.put("account", stage.account(script.operator()));
            case 2 -> order.put("account", "NOWHERE");
            case 3 -> order.remove("account");
            default ->
                order.put("contract", day + dice.word("-H24", "-H25", "-H25-QH100", "-H26", "-H13-QH45", "-H00"));
        }
    }

    /** Most legs take a little of a resting order, so that many baskets fill. */
    private void basket() {
        if (stage.trading().isEmpty() && dice.chance(85)) {
            return;
        }
        String operator = script.operator();
        ObjectNode basket = Script.command("basket", operator);
        ArrayNode legs = basket.putArray("orders");
        List<Order> targets = script.state()
                .resting()
                .filter(order ->
                        order.market() == Market.XBID && !order.operator().equals(operator))
                .toList();
        int size = dice.chance(5) ? dice.pick(List.of(0, 1, 100, 101)) : dice.pick(List.of(2, 2, 2, 3, 4));
        for (int count = 0; count < size; count++) {
            if (targets.isEmpty() || dice.chance(8)) {
                Side side = dice.side();
                legs.add(leg(stage.contract(), stage.account(operator), side, quantity(), price(side)));
                continue;
            }
            Order target = dice.pick(targets);
            BigDecimal mw =
                    dice.chance(20) ? target.open() : dice.decimal(1, 15, 1).min(target.open());
            BigDecimal price = target.contract()
                    .prices()
                    .clamp(target.price().add(target.side().signed(dice.decimal(0, 2, 0))));
            legs.add(leg(
                    target.contract(),
                    accountNear(operator, target),
                    target.side().opposite(),
                    mw,
                    price));
        }
        if (size > 0 && dice.chance(3)) {
            ((ObjectNode) legs.get(size - 1))
                    .put(
                            "contract",
                            dice.word("BL-Y-2028", "BL-" + script.today().plusDays(2)));
        }
        script.add(basket);
    }

    private String accountNear(String operator, Order target) {
        State state = script.state();
        String first = stage.account(operator);
        return state.zoneOf(first).equals(state.zoneOf(target)) ? first : stage.account(operator);
    }

    private ObjectNode leg(Contract contract, String account, Side side, BigDecimal mw, BigDecimal price) {
        return Json.object()
                .put("id", script.id())
                .put("contract", contract.name())
                .put("account", account)
                .put("side", side.label())
                .put("qty", mw)
                .put("price", price);
    }

    private BigDecimal quantity() {
        return dice.chance(40) ? dice.decimal(1, 8, 0) : dice.decimal(1, 120, 1);
    }

    /** Few price levels, so that time priority matters, and more than half of them across the middle. */
    private BigDecimal price(Side side) {
        BigDecimal shading = dice.chance(85) ? dice.decimal(-4, 2, 0) : dice.decimal(-500, 500, 2);
        return BigDecimal.valueOf(midPrice).add(side.signed(shading));
    }

    private BigDecimal typicalCost() {
        return BigDecimal.valueOf(5L * (Math.abs(midPrice) + 2));
    }

    private BigDecimal room(String account, Side side, XbidContract contract) {
        return contract.periods().each().stream()
                .map(quarterHour -> script.peek(residual(account, quarterHour)))
                .map(answer -> Json.decimal(answer, side == Side.SELL ? "up" : "down"))
                .reduce(BigDecimal::min)
                .orElseThrow();
    }

    private ObjectNode margins(Unit unit) {
        ObjectNode line = Script.command("margins")
                .put("unit", unit.code())
                .put("up", margin())
                .put("down", margin());
        if (dice.chance(55)) {
            line.put("session", dice.word("MGP", "MGP", "MGP", "MI-A1", "XBID1", "MI-A2", "XBID2", "MI-A3", "XBID3"));
        }
        return line;
    }

    private BigDecimal margin() {
        return dice.chance(5)
                ? BigDecimal.ZERO
                : dice.pick(List.of(dice.decimal(5, 60, 0), dice.decimal(1, 60_000, 3)));
    }

    private void auctionResult() {
        ObjectNode line = Script.command("auctionResult")
                .put("unit", dice.pick(script.state().units).code())
                .put("side", dice.side().label())
                .put("qty", dice.decimal(1, 12_000, 3));
        if (dice.chance(60)) {
            line.put("session", dice.word("MGP", "MI-A1", "MI-A2", "MI-A3", "MSD"));
        }
        script.add(withPeriods(line));
    }

    private void bookGuarantee() {
        String operator = script.operator();
        BigDecimal exposure = Json.decimal(script.peek(CommonMoves.exposure(operator, Market.XBID)), "eur");
        BigDecimal headroom = dice.chance(25)
                ? dice.number("-0.01", "0", "0.01")
                : typicalCost().multiply(dice.number("1", "5", "20", "30", "100"));
        script.add(Script.command("bookGuarantee", operator).put("eur", Decimals.ifPositive(exposure.add(headroom))));
    }

    /** Names a day and some quarter-hours around one in play, leaving either end out now and then. */
    private ObjectNode withPeriods(ObjectNode line) {
        Periods around = stage.quarterHour();
        line.put("day", around.day().toString());
        if (dice.chance(65)) {
            line.put("first", Math.max(1, around.first() - dice.between(0, 3)));
        }
        if (dice.chance(65)) {
            line.put("last", Math.min(MarketTime.periodsIn(around.day()), around.first() + dice.between(0, 3)));
        }
        return line;
    }

    private ObjectNode aboutBorder(String kind) {
        return stage.about(kind, dice.pick(stage.borders));
    }

    private static ObjectNode residual(String account, Periods quarterHour) {
        return in(quarterHour, Script.command("residual").put("account", account));
    }

    private static ObjectNode in(Periods quarterHour, ObjectNode question) {
        return question.put("day", quarterHour.day().toString()).put("period", quarterHour.first());
    }
}
