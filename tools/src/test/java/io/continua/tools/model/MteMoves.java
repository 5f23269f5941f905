package io.continua.tools.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The random commands of MTE. */
final class MteMoves {
    private final Script script;
    private final Dice dice;
    private final BookMoves books;

    private MteMoves(Script script) {
        this.script = script;
        dice = script.dice;
        books = new BookMoves(script);
    }

    /** Writes the set-up, which leaves many contracts without a control price, and offers the moves. */
    static MteMoves offerOn(Script script) {
        MteMoves moves = new MteMoves(script);
        for (String operator : script.operators) {
            script.add(CommonMoves.guarantee(
                    operator, Market.MTE, script.dice.number("400000", "1500000", "4000000", "50000000")));
        }
        for (MteContract contract : MteContract.listedOn(script.today())) {
            if (script.dice.chance(40)) {
                moves.setControlPrice(contract);
            }
        }
        script.offer(600, moves::order);
        script.offer(20, moves::setSomeControlPrice);
        script.offer(30, () -> script.add(CommonMoves.exposure(script.operator(), Market.MTE)));
        moves.books.offerQuestions(moves::tradedOrListed);
        return moves;
    }

    List<Contract> trading() {
        return Contract.listed(Market.MTE, script.now());
    }

    Stream<Instant> edges() {
        return script.today()
                .datesUntil(script.today().plusDays(7))
                .flatMap(day -> Calendars.mteSession(day).stream())
                .flatMap(session -> Stream.of(session.opens(), session.closes()));
    }

    private void order() {
        if (trading().isEmpty() && dice.chance(85)) {
            return;
        }
        MteContract contract = contract();
        Map<Contract, BigDecimal> controlPrices = script.state().controlPrices;
        if (dice.chance(60) && !controlPrices.containsKey(contract)) {
            setControlPrice(contract);
        }
        BigDecimal control = controlPrices.getOrDefault(contract, BigDecimal.valueOf(100));
        // A stray price now and then, so that the session's mean meets its 5% limit.
        BigDecimal mid = control.setScale(0, RoundingMode.HALF_UP)
                .add(dice.chance(90) ? BigDecimal.ZERO : dice.decimal(-40, 40, 0));
        ObjectNode order = books.order(script.operator(), contract, mid);
        if (dice.chance(8)) {
            order.remove("price");
        } else if (dice.chance(2)) {
            int year = script.today().getYear();
            order.put(
                    "contract",
                    dice.word("BL-M-" + year + "-13", "PL-Q-" + year + "-05", "BL-Y-" + year, "BL-Y-" + (year + 2)));
        }
        script.add(order);
    }

    /** Favours the contracts that start first, which are the next to cascade or to be delivered. */
    private MteContract contract() {
        List<MteContract> listed = MteContract.listedOn(script.today());
        YearMonth first = listed.get(0).start();
        return dice.pick(
                dice.chance(60)
                        ? listed.stream()
                                .filter(contract -> contract.start().equals(first))
                                .toList()
                        : listed);
    }

    private Contract tradedOrListed() {
        return dice.chance(50) ? books.traded(Market.MTE).orElseGet(this::contract) : contract();
    }

    /** Of a listed contract, or of a month inside one, which then marks that month even while it is not listed. */
    private void setSomeControlPrice() {
        MteContract contract = dice.pick(MteContract.listedOn(script.today()));
        setControlPrice(dice.chance(70) ? contract : dice.pick(contract.months()));
    }

    private void setControlPrice(MteContract contract) {
        books.setControlPrice(
                contract, dice.chance(92) ? dice.decimal(9000, 13_000, 2) : dice.decimal(2000, 30_000, 2));
    }
}
