package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.engine.calendar.Hour;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.registry.Parameters;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.CascadeLegDecoder;
import io.continua.schemas.event.DeliveryDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.event.UndeliveredDecoder;
import io.continua.schemas.event.UnregisteredDecoder;
import io.continua.schemas.event.WindowClosedDecoder;
import io.continua.schemas.type.MarketId;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows the events, and checks that cascades keep each hour's MW and that deliveries account for all energy. */
final class DeliveryLedger {
    private record Key(int operator, int period) {}

    private record Net(int firstDay, int endDay, long[] baseAndPeakKw) {}

    private final MarketClock clock = new MarketClock(new Parameters());
    private final Map<Key, Net> undelivered = new HashMap<>();
    private final Map<List<Integer>, Long> legsByMonth = new HashMap<>();
    private final Map<Key, Long> reportedKwh = new HashMap<>();

    void note(MessageCursor event) {
        switch (event.templateId()) {
            case TradeDecoder.TEMPLATE_ID -> {
                TradeDecoder trade = event.as(new TradeDecoder());
                add(trade.seller(), trade.contract(), trade.qty());
                add(trade.buyer(), trade.contract(), -trade.qty());
            }
            case CascadeLegDecoder.TEMPLATE_ID -> {
                CascadeLegDecoder leg = event.as(new CascadeLegDecoder());
                int peak = Contracts.kind(leg.contract()).isPeak() ? 1 : 0;
                months(leg.contract())
                        .forEach(month -> legsByMonth.merge(
                                List.of(leg.operatorId(), Units.digits(month), peak),
                                Sides.sign(leg.side()) * leg.qty(),
                                Long::sum));
            }
            case DeliveryDecoder.TEMPLATE_ID -> {
                DeliveryDecoder delivery = event.as(new DeliveryDecoder());
                reportedKwh.merge(
                        new Key(delivery.operatorId(), delivery.period()),
                        delivery.soldMwh() + delivery.boughtMwh(),
                        Long::sum);
            }
            case UndeliveredDecoder.TEMPLATE_ID -> {
                UndeliveredDecoder missing = event.as(new UndeliveredDecoder());
                reportedKwh.merge(new Key(missing.operatorId(), missing.period()), missing.mwh(), Long::sum);
            }
            case UnregisteredDecoder.TEMPLATE_ID -> {
                UnregisteredDecoder missing = event.as(new UnregisteredDecoder());
                reportedKwh.merge(
                        new Key(missing.operatorId(), missing.period()),
                        missing.soldMwh() + missing.boughtMwh(),
                        Long::sum);
            }
            case WindowClosedDecoder.TEMPLATE_ID ->
                closed(event.as(new WindowClosedDecoder()).contract());
            default -> {}
        }
    }

    /** Follows each command. */
    void check(long timeNs) {
        clock.moveTo(timeNs);
        assertThat(legsByMonth.values())
                .as("cascade legs, for each operator, month and profile")
                .allMatch(kw -> kw == 0);
        for (Key key : List.copyOf(undelivered.keySet())) {
            if (Units.isMonth(key.period())
                    && (reportedKwh.containsKey(key) || undelivered.get(key).firstDay() <= clock.today())) {
                expect(key);
            }
        }
        reportedKwh.values().removeIf(kwh -> kwh == 0);
        assertThat(reportedKwh).as("energy reported, less the net position").isEmpty();
    }

    private void closed(int contract) {
        if (Contracts.market(contract) == MarketId.MPEG) {
            int period = Units.digits(LocalDate.ofEpochDay(Contracts.day(contract)));
            List.copyOf(undelivered.keySet()).stream()
                    .filter(key -> key.period() == period)
                    .forEach(this::expect);
        }
    }

    private void expect(Key key) {
        Net net = undelivered.remove(key);
        long kwh = Hour.between(clock, net.firstDay(), net.endDay()).stream()
                .mapToLong(hour -> Math.abs(net.baseAndPeakKw()[0] + (hour.isPeak() ? net.baseAndPeakKw()[1] : 0)))
                .sum();
        reportedKwh.merge(key, -kwh, Long::sum);
    }

    private void add(int operator, int contract, long soldKw) {
        int profile = Contracts.kind(contract).isPeak() ? 1 : 0;
        int day = Contracts.day(contract);
        if (Contracts.market(contract) == MarketId.MPEG) {
            net(new Key(operator, Units.digits(LocalDate.ofEpochDay(day))), day, day + 1)[profile] += soldKw;
        }
        months(contract)
                .forEach(month -> net(
                        new Key(operator, Units.digits(month)),
                        Units.firstDay(month),
                        Units.firstDay(month.plusMonths(1)))[profile] += soldKw);
    }

    private long[] net(Key key, int firstDay, int endDay) {
        return undelivered
                .computeIfAbsent(key, none -> new Net(firstDay, endDay, new long[2]))
                .baseAndPeakKw();
    }

    private static Stream<YearMonth> months(int contract) {
        return IntStream.range(0, Contracts.kind(contract).months())
                .mapToObj(Units.monthOfDay(Contracts.day(contract))::plusMonths);
    }
}
