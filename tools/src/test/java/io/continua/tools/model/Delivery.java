package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Registers net positions on the PCE when an MPEG session or an MTE month closes (art. 60 decies, 69). */
record Delivery(State state, EnergyAccounts accounts, MpegMargins mpegMargins, Guarantees guarantees) {
    private static final BigDecimal PENALTY_EUR_PER_MWH = BigDecimal.valueOf(2);

    /** Registers the trades of the MPEG sessions that close now: the change since each day's last session. */
    void closeMpegSessions() {
        for (String operator : state.operators()) {
            List<Deal> deals = state.dealsOf(operator, Market.MPEG)
                    .filter(deal -> deal.contract()
                            .windowAt(deal.at())
                            .orElseThrow()
                            .closes()
                            .equals(state.now))
                    .toList();
            for (LocalDate day : deals.stream()
                    .map(deal -> deal.contract().firstDay())
                    .distinct()
                    .toList()) {
                HourlyPosition change = HourlyPosition.ofDay(deals, day);
                List<EnergyAccounts.Entry> entries = new ArrayList<>();
                for (Hour hour : change.hours()) {
                    BigDecimal netSales = change.netSales(hour);
                    entries.addAll(accounts.register(operator, Market.MPEG, hour, netSales, netSales.abs()));
                }
                reportRegistered(operator, Market.MPEG, day.toString(), entries);
            }
        }
    }

    void deliverMonth(YearMonth month) {
        state.deliveredMonths.add(month);
        for (String operator : state.operators()) {
            HourlyPosition position =
                    HourlyPosition.ofMonth(state.dealsOf(operator, Market.MTE).toList(), month);
            boolean barred = state.suspended.contains(operator) || position.buysInSomeHour() && lacksCover(operator);
            List<EnergyAccounts.Entry> entries = new ArrayList<>();
            for (Hour hour : position.hours()) {
                BigDecimal netSales = position.netSales(hour);
                if (netSales.signum() != 0) {
                    BigDecimal limit = barred ? BigDecimal.ZERO : notBooked(operator, hour, Side.ofNet(netSales));
                    entries.addAll(accounts.register(operator, Market.MTE, hour, netSales, limit));
                }
            }
            reportRegistered(operator, Market.MTE, month.toString(), entries);
            chargeUnregistered(
                    operator,
                    month,
                    entries.stream().filter(entry -> !entry.isRegistered()).toList());
        }
    }

    private boolean lacksCover(String operator) {
        return Decimals.above(guarantees.exposure(operator, Market.MTE), guarantees.cover(operator, Market.MTE));
    }

    private BigDecimal notBooked(String operator, Hour hour, Side side) {
        return Decimals.ifPositive(
                accounts.margin(operator, side).subtract(mpegMargins.booked(operator, hour.day(), side)));
    }

    private void reportRegistered(String operator, Market market, String period, List<EnergyAccounts.Entry> entries) {
        entries.stream()
                .filter(EnergyAccounts.Entry::isRegistered)
                .collect(Collectors.groupingBy(EnergyAccounts.Entry::account, TreeMap::new, Collectors.toList()))
                .forEach((account, taken) -> state.report("delivery")
                        .put("operator", operator)
                        .put("market", market.name())
                        .put("period", period)
                        .put("account", account)
                        .put("soldMwh", mwh(taken, Side.SELL))
                        .put("boughtMwh", mwh(taken, Side.BUY)));
    }

    private void chargeUnregistered(String operator, YearMonth month, List<EnergyAccounts.Entry> unregistered) {
        if (unregistered.isEmpty()) {
            return;
        }
        BigDecimal mwh = mwh(unregistered, Side.SELL).add(mwh(unregistered, Side.BUY));
        BigDecimal penalty = mwh.multiply(PENALTY_EUR_PER_MWH);
        BigDecimal higherControlPrice = Stream.of(Profile.values())
                .flatMap(profile -> ControlPrices.nearest(state, new MteContract(profile, Tenor.MONTH, month)).stream())
                .reduce(BigDecimal::max)
                .orElseThrow();
        BigDecimal buyBack =
                mwh(unregistered, Side.SELL).multiply(Decimals.percent(125)).multiply(higherControlPrice);
        state.shortfalls.add(new Shortfall(operator, month, penalty.add(buyBack)));
        state.report("undelivered")
                .put("operator", operator)
                .put("period", month.toString())
                .put("mwh", mwh)
                .put("penaltyEur", Decimals.cents(penalty));
    }

    private static BigDecimal mwh(List<EnergyAccounts.Entry> entries, Side side) {
        return Decimals.sum(
                entries.stream().filter(entry -> entry.side() == side).map(EnergyAccounts.Entry::mw));
    }
}
