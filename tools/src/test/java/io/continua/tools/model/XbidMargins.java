package io.continua.tools.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The room to sell and to buy of units and portfolios (art. 50, 51.3 bis and ter). */
final class XbidMargins {
    private static final BigDecimal DEFAULT_MW = BigDecimal.valueOf(800);

    private record Given(
            String unit, Periods periods, BigDecimal up, BigDecimal down, Session session, Instant at, long loaded) {}

    private record AuctionResult(String unit, Periods periods, BigDecimal sold, Session session, long loaded) {}

    /** The margins in force for one quarter-hour, and the phase and results that count against them. */
    private record InForce(BigDecimal up, BigDecimal down, int phase, Predicate<AuctionResult> counts) {
        static InForce countingEverything(BigDecimal up, BigDecimal down) {
            return new InForce(up, down, 1, result -> true);
        }
    }

    private final State state;
    private final List<Given> given = new ArrayList<>();
    private final List<AuctionResult> results = new ArrayList<>();

    XbidMargins(State state) {
        this.state = state;
    }

    void loadMargins(JsonNode command) {
        given.add(new Given(
                Json.text(command, "unit"),
                Periods.of(command),
                Json.decimal(command, "up"),
                Json.decimal(command, "down"),
                Session.of(command),
                state.now,
                state.nextSequence()));
    }

    void loadResult(JsonNode command) {
        results.add(new AuctionResult(
                Json.text(command, "unit"),
                Periods.of(command),
                Side.of(command).signed(Json.decimal(command, "qty")),
                Session.of(command),
                state.nextSequence()));
    }

    /** Whether the order fits whole in every quarter-hour, in its account and in that account's portfolio. */
    boolean fits(Order order) {
        String portfolio = state.unitsOf(order.account()).get(0).portfolio();
        for (Periods quarterHour : ((XbidContract) order.contract()).periods().each()) {
            if (Decimals.above(order.open(), room(order.account(), order.side(), quarterHour))
                    || portfolio != null && Decimals.above(order.open(), room(portfolio, order.side(), quarterHour))) {
                return false;
            }
        }
        return true;
    }

    /** A unit's own room, or a portfolio's. */
    BigDecimal room(String account, Side side, Periods quarterHour) {
        List<Unit> units = state.unitsOf(account);
        BigDecimal room = Decimals.sum(units.stream().map(unit -> unitRoom(unit, side, quarterHour)));
        if (units.get(0).code().equals(account)) {
            return room;
        }
        int earliestPhase = units.stream()
                .mapToInt(unit -> inForce(unit, quarterHour).phase())
                .min()
                .orElseThrow();
        return room.subtract(side.signed(traded(account, quarterHour, earliestPhase)))
                .subtract(open(account, side, quarterHour));
    }

    private BigDecimal unitRoom(Unit unit, Side side, Periods quarterHour) {
        InForce margins = inForce(unit, quarterHour);
        BigDecimal auctioned = Decimals.sum(results.stream()
                .filter(result ->
                        result.unit().equals(unit.code()) && result.periods().covers(quarterHour))
                .filter(margins.counts())
                .map(AuctionResult::sold));
        BigDecimal sold = auctioned.add(traded(unit.code(), quarterHour, margins.phase()));
        BigDecimal margin = side == Side.SELL ? margins.up() : margins.down();
        return margin.subtract(side.signed(sold)).subtract(open(unit.code(), side, quarterHour));
    }

    private BigDecimal traded(String account, Periods quarterHour, int fromPhase) {
        return Deal.netSales(state.deals.stream()
                .filter(deal -> account.equals(deal.account()) && XbidContract.delivers(deal.contract(), quarterHour))
                .filter(deal -> ((XbidContract) deal.contract()).phaseAt(deal.at()) >= fromPhase));
    }

    private BigDecimal open(String account, Side side, Periods quarterHour) {
        return Decimals.sum(state.resting()
                .filter(order -> order.side() == side && account.equals(order.account()))
                .filter(order -> XbidContract.delivers(order.contract(), quarterHour))
                .map(Order::open));
    }

    private InForce inForce(Unit unit, Periods quarterHour) {
        return ownMargins(unit, quarterHour)
                .or(() -> earlierDayAheadMargins(unit, quarterHour))
                .orElseGet(() -> InForce.countingEverything(
                        unit.kind().equals("withdrawal") ? BigDecimal.ZERO : DEFAULT_MW,
                        unit.kind().equals("injection") ? BigDecimal.ZERO : DEFAULT_MW));
    }

    private Optional<InForce> ownMargins(Unit unit, Periods quarterHour) {
        return givenFor(unit)
                .filter(margins -> margins.periods().covers(quarterHour))
                .max(Comparator.comparing(Given::loaded))
                .map(margins -> new InForce(
                        margins.up(), margins.down(), phase(margins, quarterHour), result -> counts(result, margins)));
    }

    /** Day-ahead margins serve later days by local clock time (art. 40.4). */
    private Optional<InForce> earlierDayAheadMargins(Unit unit, Periods quarterHour) {
        LocalTime clockTime = quarterHour.clockTime();
        return givenFor(unit)
                .filter(margins -> margins.session() == Session.MGP)
                .filter(margins -> margins.periods().day().isBefore(quarterHour.day()))
                .filter(margins -> margins.periods().each().stream()
                        .map(Periods::clockTime)
                        .anyMatch(clockTime::equals))
                .max(Comparator.comparing((Given margins) -> margins.periods().day())
                        .thenComparing(Given::loaded))
                .map(margins -> InForce.countingEverything(margins.up(), margins.down()));
    }

    private Stream<Given> givenFor(Unit unit) {
        return given.stream().filter(margins -> margins.unit().equals(unit.code()));
    }

    private static int phase(Given margins, Periods quarterHour) {
        int whenGiven = new XbidContract(quarterHour).phaseAt(margins.at());
        return margins.session() == null
                ? whenGiven
                : Math.min(whenGiven, margins.session().phase());
    }

    private static boolean counts(AuctionResult result, Given margins) {
        if (result.session() != null && margins.session() != null) {
            return result.session().compareTo(margins.session()) >= 0;
        }
        return result.loaded() > margins.loaded();
    }
}
