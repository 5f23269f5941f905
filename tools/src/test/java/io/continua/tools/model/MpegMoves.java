package io.continua.tools.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The random commands of MPEG. */
final class MpegMoves {
    private final Script script;
    private final Dice dice;
    private final BookMoves books;
    private final int midPrice;
    private final Set<List<Object>> prepared = new HashSet<>();

    private MpegMoves(Script script) {
        this.script = script;
        dice = script.dice;
        books = new BookMoves(script);
        midPrice = dice.pick(List.of(100, 100, 100, 2, -40));
    }

    /** Writes the set-up and offers the moves. */
    static MpegMoves offerOn(Script script) {
        MpegMoves moves = new MpegMoves(script);
        for (String operator : script.operators) {
            BigDecimal perMw = BigDecimal.valueOf(24L * (Math.abs(moves.midPrice) + 2));
            script.add(CommonMoves.guarantee(
                    operator, Market.MPEG, perMw.multiply(script.dice.number("6", "20", "60", "500"))));
        }
        script.offer(650, moves::order);
        script.offer(40, () -> moves.book(script.operator(), moves.bookingDay()));
        script.offer(20, () -> moves.setControlPrice(moves.tradedOrListed()));
        moves.books.offerQuestions(moves::tradedOrListed);
        return moves;
    }

    List<Contract> trading() {
        return Contract.listed(Market.MPEG, script.now());
    }

    Stream<Instant> edges() {
        return MpegContract.daysInReach(script.today())
                .flatMap(day -> MpegContract.sessionsOf(day).stream())
                .flatMap(session -> Stream.of(session.opens(), session.closes()));
    }

    /** Most first orders for a day or a contract come after the booking or the control price that they need. */
    private void order() {
        if (trading().isEmpty() && dice.chance(85)) {
            return;
        }
        String operator = script.operator();
        Contract contract = contract();
        if (dice.chance(90) && prepared.add(List.of(operator, contract.firstDay()))) {
            book(operator, contract.firstDay());
        }
        if (dice.chance(70) && !script.state().controlPrices.containsKey(contract)) {
            setControlPrice(contract);
        }
        ObjectNode order = books.order(
                operator, contract, BigDecimal.valueOf(MpegContract.isDifferential(contract) ? 0 : midPrice));
        script.add(dice.chance(1) ? order.put("contract", "PL-" + script.today().with(DayOfWeek.SUNDAY)) : order);
    }

    /** Favours the first few contracts that are trading, so that their books fill. */
    private Contract contract() {
        List<Contract> trading = trading();
        if (trading.isEmpty() || dice.chance(3)) {
            return dice.pick(MpegContract.allOf(script.today().plusDays(dice.between(0, 4)))
                    .toList());
        }
        return dice.pick(dice.chance(60) ? trading.subList(0, Math.min(4, trading.size())) : trading);
    }

    private Contract tradedOrListed() {
        return dice.chance(40) ? books.traded(Market.MPEG).orElseGet(this::contract) : contract();
    }

    private void setControlPrice(Contract contract) {
        if (MpegContract.isDifferential(contract)) {
            books.setControlPrice(contract, BigDecimal.valueOf(midPrice).add(dice.decimal(-1000, 1000, 2)));
        }
    }

    /** A day that is trading, or one early in the next month, whose MTE delivery the booking then competes with. */
    private LocalDate bookingDay() {
        LocalDate nextMonth = script.today().withDayOfMonth(1).plusMonths(1);
        return dice.chance(script.today().getDayOfMonth() > 20 ? 40 : 5)
                ? nextMonth.plusDays(dice.between(0, 5))
                : contract().firstDay();
    }

    private void book(String operator, LocalDate day) {
        script.add(Script.command("bookMargin", operator)
                .put("day", day.toString())
                .put("up", booking(operator, day, Side.SELL))
                .put("down", booking(operator, day, Side.BUY)));
    }

    /** Mostly all that could be booked in the day's first hour, or a part of it. */
    private BigDecimal booking(String operator, LocalDate day, Side side) {
        EnergyAccounts accounts = script.energyAccounts();
        BigDecimal most =
                accounts.margin(operator, side).subtract(side.signed(accounts.netMteSales(operator, new Hour(day, 1))));
        if (dice.chance(10)) {
            return dice.chance(50) ? Decimals.ifPositive(most.add(dice.number("0.001", "1"))) : dice.decimal(0, 6, 0);
        }
        return Decimals.ifPositive(most.subtract(dice.number("0", "0", "1", "2.5", "4")));
    }
}
