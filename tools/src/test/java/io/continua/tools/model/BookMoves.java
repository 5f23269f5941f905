package io.continua.tools.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The random orders and questions that MPEG and MTE share. */
record BookMoves(Script script) {
    /** An order priced a few steps around {@code mid}, with the usual share of lifetimes and faults. */
    ObjectNode order(String operator, Contract contract, BigDecimal mid) {
        Dice dice = script.dice;
        Side side = dice.side();
        BigDecimal shading = dice.chance(80) ? dice.decimal(-4, 2, 0) : dice.decimal(-1500, 1000, 2);
        ObjectNode order = Script.command("order", operator)
                .put("id", script.id())
                .put("contract", contract.name())
                .put("side", side.label())
                .put("qty", dice.between(1, dice.chance(85) ? 4 : 15))
                .put("price", mid.add(side.signed(shading)));
        CommonMoves.addLifetime(script, order, contract);
        if (dice.chance(5)) {
            CommonMoves.spoil(dice, order, contract);
        }
        return order;
    }

    void offerQuestions(Supplier<Contract> contracts) {
        script.offer(
                35,
                () -> script.add(
                        Script.command("book").put("contract", contracts.get().name())));
        script.offer(
                25,
                () -> script.add(Script.command("position", script.operator())
                        .put("contract", contracts.get().name())));
    }

    void setControlPrice(Contract contract, BigDecimal price) {
        script.add(
                Script.command("controlPrice").put("contract", contract.name()).put("price", price));
    }

    /** The contract of a past deal in that market, if there is one. */
    Optional<Contract> traded(Market market) {
        List<Contract> contracts = script.state().deals.stream()
                .map(Deal::contract)
                .filter(contract -> contract.market() == market)
                .toList();
        return contracts.isEmpty() ? Optional.empty() : Optional.of(script.dice.pick(contracts));
    }
}
