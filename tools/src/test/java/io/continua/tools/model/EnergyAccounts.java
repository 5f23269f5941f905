package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The operators' accounts on the PCE, and what is registered on them hour by hour (art. 60 decies, 69). */
final class EnergyAccounts {
    /** MW for one hour. The account is null for energy that could not be registered. */
    record Entry(Market market, String account, Side side, BigDecimal mw) {
        boolean isRegistered() {
            return account != null;
        }
    }

    private record Account(
            String operator, String code, boolean injection, int priority, BigDecimal up, BigDecimal down) {
        BigDecimal margin(Side side) {
            return side == Side.SELL ? up : down;
        }

        /** A sale fills injection accounts by priority, then withdrawal ones from the last. Purchases mirror it. */
        long turn(Side side) {
            return injection == (side == Side.SELL) ? priority : Long.MAX_VALUE / 2 - priority;
        }
    }

    private record OperatorHour(String operator, Hour hour) {}

    private final List<Account> accounts = new ArrayList<>();
    private final Map<OperatorHour, List<Entry>> entries = new HashMap<>();

    void define(JsonNode command) {
        Account account = new Account(
                Json.text(command, "operator"),
                Json.text(command, "code"),
                Json.text(command, "kind").equals("injection"),
                command.get("priority").asInt(),
                Json.decimal(command, "up"),
                Json.decimal(command, "down"));
        accounts.removeIf(
                old -> old.operator().equals(account.operator()) && old.code().equals(account.code()));
        accounts.add(account);
    }

    boolean hasAny(String operator) {
        return accountsOf(operator).findAny().isPresent();
    }

    /** The margin of all the operator's accounts in one direction. */
    BigDecimal margin(String operator, Side side) {
        return Decimals.sum(accountsOf(operator).map(account -> account.margin(side)));
    }

    BigDecimal netMteSales(String operator, Hour hour) {
        return netSales(operator, hour, entry -> entry.market() == Market.MTE && entry.isRegistered());
    }

    BigDecimal registeredOrNot(String operator, Market market, Hour hour) {
        return netSales(operator, hour, entry -> entry.market() == market);
    }

    /** Registers what fits of a net position, up to {@code limit} MW, and returns where all of it went. */
    List<Entry> register(String operator, Market market, Hour hour, BigDecimal netSales, BigDecimal limit) {
        Side side = Side.ofNet(netSales);
        BigDecimal allowed = netSales.abs().min(limit);
        BigDecimal registered = BigDecimal.ZERO;
        List<Entry> made = new ArrayList<>();
        for (Account account : accountsOf(operator)
                .sorted(Comparator.comparing(each -> each.turn(side)))
                .toList()) {
            BigDecimal sold = netSales(operator, hour, entry -> account.code().equals(entry.account()));
            BigDecimal room = Decimals.ifPositive(account.margin(side).subtract(side.signed(sold)));
            BigDecimal mw = room.min(allowed.subtract(registered));
            made.add(new Entry(market, account.code(), side, mw));
            registered = registered.add(mw);
        }
        made.add(new Entry(market, null, side, netSales.abs().subtract(registered)));
        made.removeIf(entry -> entry.mw().signum() == 0);
        entries.computeIfAbsent(new OperatorHour(operator, hour), key -> new ArrayList<>())
                .addAll(made);
        return made;
    }

    private BigDecimal netSales(String operator, Hour hour, Predicate<Entry> counted) {
        BigDecimal sold = BigDecimal.ZERO;
        for (Entry entry : entries.getOrDefault(new OperatorHour(operator, hour), List.of())) {
            if (counted.test(entry)) {
                sold = sold.add(entry.side().signed(entry.mw()));
            }
        }
        return sold;
    }

    private Stream<Account> accountsOf(String operator) {
        return accounts.stream().filter(account -> account.operator().equals(operator));
    }
}
