package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What must hold between any two commands. */
final class Invariants {
    private record Place(Periods periods, String zone) {}

    private record Holding(String operator, Contract contract) {}

    private final State state;
    private final Matching matching;
    private final List<String> violations = new ArrayList<>();

    private Invariants(State state, Matching matching) {
        this.state = state;
        this.matching = matching;
    }

    static List<String> violations(State state, Matching matching, EnergyAccounts energyAccounts) {
        Invariants invariants = new Invariants(state, matching);
        invariants.nothingReachableStaysCrossed();
        invariants.openOrdersAreLive();
        invariants.positionsSumToZero();
        invariants.zonesExportWhatTheySell();
        invariants.onlyOwnOrdersCrossOutsideXbid();
        invariants.cascadesKeepHourlyPositions();
        invariants.deliveriesAccountForAllEnergy(energyAccounts);
        return invariants.violations;
    }

    private void nothingReachableStaysCrossed() {
        matching.firstCrossing().ifPresent(pair -> violations.add("Reachable orders stay crossed: " + pair));
    }

    private void openOrdersAreLive() {
        Set<List<Object>> ids = new HashSet<>();
        for (Order order : state.orders) {
            require(ids.add(List.of(order.operator(), order.id())), "Two open orders share an id", order);
            require(order.terms().ends().isAfter(state.now), "An order has outlived its end", order);
            require(!state.suspended.contains(order.operator()), "A suspended operator has an order", order);
            require(order.terms().tif() == null, "An IOC or FOK order rests", order);
            require(order.contract().prices().holds(order.price()), "A price is outside its limits", order);
            require(
                    order.slice().signum() > 0 && !Decimals.above(order.slice(), order.open()),
                    "A slice is empty or above the open quantity",
                    order);
        }
    }

    private void positionsSumToZero() {
        Map<Contract, BigDecimal> sold = new HashMap<>();
        state.deals.forEach(deal -> sold.merge(deal.contract(), deal.side().signed(deal.mw()), BigDecimal::add));
        requireAllZero(sold, "Positions do not sum to zero");
    }

    private void zonesExportWhatTheySell() {
        Map<Place, BigDecimal> surplus = new HashMap<>();
        for (Deal deal : state.deals) {
            if (deal.contract() instanceof XbidContract contract) {
                Place place = new Place(contract.periods(), state.zoneOf(deal.account()));
                surplus.merge(place, deal.side().signed(deal.mw()), BigDecimal::add);
            }
        }
        for (Flow flow : state.flows) {
            surplus.merge(
                    new Place(flow.periods(), flow.border().from()), flow.mw().negate(), BigDecimal::add);
            surplus.merge(new Place(flow.periods(), flow.border().to()), flow.mw(), BigDecimal::add);
        }
        requireAllZero(surplus, "A zone's net sales differ from its net exports");
    }

    private void onlyOwnOrdersCrossOutsideXbid() {
        state.resting()
                .filter(order -> order.market() != Market.XBID)
                .forEach(order -> require(state.othersFacing(order).findAny().isEmpty(), "Two operators cross", order));
    }

    /** Legs that sum to zero in each month and profile change no hour. They must also leave nothing in the parent. */
    private void cascadesKeepHourlyPositions() {
        Map<Holding, BigDecimal> legsByMonth = new HashMap<>();
        Map<Holding, BigDecimal> leftInParents = new HashMap<>();
        for (Deal deal : state.deals) {
            if (deal.contract() instanceof MteContract contract) {
                BigDecimal sold = deal.side().signed(deal.mw());
                if (deal.cascadeLeg()) {
                    contract.months()
                            .forEach(month ->
                                    legsByMonth.merge(new Holding(deal.operator(), month), sold, BigDecimal::add));
                }
                if (contract.tenor() != Tenor.MONTH && !contract.lastClose().isAfter(state.now)) {
                    leftInParents.merge(new Holding(deal.operator(), contract), sold, BigDecimal::add);
                }
            }
        }
        requireAllZero(legsByMonth, "A cascade changed an hourly position");
        requireAllZero(leftInParents, "A position outlived its contract's cascade");
    }

    private void deliveriesAccountForAllEnergy(EnergyAccounts accounts) {
        for (String operator : state.operators()) {
            List<Deal> mpeg = state.dealsOf(operator, Market.MPEG)
                    .filter(deal ->
                            !deal.contract().windowAt(deal.at()).orElseThrow().holds(state.now))
                    .toList();
            mpeg.stream()
                    .map(deal -> deal.contract().firstDay())
                    .distinct()
                    .forEach(day ->
                            requireAccountedFor(accounts, operator, Market.MPEG, HourlyPosition.ofDay(mpeg, day)));
            List<Deal> mte = state.dealsOf(operator, Market.MTE).toList();
            for (YearMonth month : state.deliveredMonths) {
                requireAccountedFor(accounts, operator, Market.MTE, HourlyPosition.ofMonth(mte, month));
            }
        }
    }

    private void requireAccountedFor(EnergyAccounts accounts, String operator, Market market, HourlyPosition position) {
        position.hours().stream()
                .filter(hour ->
                        accounts.registeredOrNot(operator, market, hour).compareTo(position.netSales(hour)) != 0)
                .findFirst()
                .ifPresent(hour -> violations.add("Registered plus unregistered energy is not the net position: "
                        + List.of(operator, market, hour)));
    }

    private void requireAllZero(Map<?, BigDecimal> totals, String violation) {
        totals.entrySet().forEach(total -> require(total.getValue().signum() == 0, violation, total));
    }

    private void require(boolean holds, String violation, Object where) {
        if (!holds) {
            violations.add(violation + ": " + where);
        }
    }
}
