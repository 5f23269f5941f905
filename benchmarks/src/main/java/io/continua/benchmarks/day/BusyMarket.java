package io.continua.benchmarks.day;

import io.continua.engine.Engine;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.Italy;
import io.continua.tools.scenario.Scenario;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** An engine with 21 zones, two days' contracts open, and a busy day's operators and units times a scale. */
public final class BusyMarket {
    static final int ZONES = 21;
    static final int UNITS_PER_OPERATOR = 20;

    private static final int OPERATORS = 500;
    private static final int TODAY = (int) LocalDate.of(2026, 12, 22).toEpochDay();

    final Engine engine = new Engine();
    final int units;
    final int[] contracts = IntStream.of(TODAY, TODAY + 1)
            .flatMap(day -> IntStream.concat(
                    IntStream.rangeClosed(1, 96).map(period -> Contracts.quarterHour(day, period)),
                    IntStream.rangeClosed(1, 24).map(hour -> Contracts.hour(day, hour))))
            .filter(contract -> Contracts.day(contract) > TODAY || Contracts.firstPeriod(contract) > 1)
            .toArray();

    private final MessageCursor event = new MessageCursor();
    private final Scenario scenario = new Scenario(
            (time, command) -> timed(Math.max(time, engine.time()), command), Times.parse("2026-12-20T00:00:00+01:00"));
    private long lastNs;
    private int lastEvents;

    /** The timetable is changed so that all but the two contracts already in delivery are open at midnight. */
    public BusyMarket(int scale) {
        units = scale * OPERATORS * UNITS_PER_OPERATOR;
        Italy.load(scenario);
        scenario.load("""
                {"cmd":"parameter","name":"XBID_PHASE1_OPEN","value":"00:00"}
                {"cmd":"parameter","name":"XBID_GATE_MINUTES","value":0}
                {"cmd":"tick","at":"2026-12-22T00:00:00+01:00"}
                """);
        for (int zone = zoneCodes().size() + 1; zone <= ZONES; zone++) {
            scenario.load("{\"cmd\":\"zone\",\"code\":\"Z" + zone + "\"}");
            setBorder("NORD", "Z" + zone, zone == ZONES ? 0 : 20);
        }
        List<String> zones = zoneCodes();
        for (int unit = 1; unit <= units; unit++) {
            String firm = unit % UNITS_PER_OPERATOR != 1 ? "" : """
                    {"cmd":"operator","code":"F@F","vatBuy":10}
                    {"cmd":"guarantee","operator":"F@F","market":"XBID","eur":100000000}
                    {"cmd":"bookGuarantee","operator":"F@F","eur":90000000}
                    """;
            String plant = """
                    {"cmd":"unit","code":"U@U","operator":"F@F","zone":"@Z","kind":"mixed"}
                    {"cmd":"margins","unit":"U@U","day":"2026-12-22","up":5000,"down":5000}
                    {"cmd":"margins","unit":"U@U","day":"2026-12-23","up":5000,"down":5000}
                    """;
            scenario.load((firm + plant)
                    .replace("@F", "" + operatorOf(unit))
                    .replace("@U", "" + unit)
                    .replace("@Z", zones.get(unit % ZONES)));
        }
    }

    /** Times the commands that touch the most orders, and leaves the market empty. */
    public void printWorstCommands() {
        String sweep =
                "{\"cmd\":\"order\",\"operator\":\"F2\",\"id\":9000000000,\"contract\":\"20261223-H20\",\"account\":\"U21\",\"side\":\"buy\",\"qty\":999,\"price\":9000,\"tif\":\"IOC\"}";
        print("a sweep of 999 MW", sweep);
        scenario.load("{\"cmd\":\"border\",\"from\":\"Z21\",\"to\":\"NORD\",\"mw\":5000}");
        long openingNs = lastNs;
        int events = lastEvents;
        scenario.load("{\"cmd\":\"border\",\"from\":\"NORD\",\"to\":\"Z21\",\"mw\":5000}");
        print(
                "opening a shut border, in every contract",
                Math.max(openingNs, lastNs),
                openingNs > lastNs ? events : lastEvents);
        scenario.load("{\"cmd\":\"tick\",\"at\":\"2026-12-22T21:39:59+01:00\"}");
        print("a phase's close", "{\"cmd\":\"tick\",\"at\":\"2026-12-22T21:40:00+01:00\"}");
    }

    static int operatorOf(int unit) {
        return (unit - 1) / UNITS_PER_OPERATOR + 1;
    }

    private void print(String what, String command) {
        scenario.load(command);
        print(what, lastNs, lastEvents);
    }

    private static void print(String what, long ns, int events) {
        System.out.printf(Locale.ROOT, "%-42s %9.2f ms, %,d events%n", what, ns / 1e6, events);
    }

    private MessageBuffer timed(long timeNs, MessageCursor command) {
        long startNs = System.nanoTime();
        MessageBuffer events = engine.apply(timeNs, command);
        lastNs = System.nanoTime() - startNs;
        lastEvents = 0;
        for (event.over(events); event.next(); ) {
            lastEvents++;
        }
        return events;
    }

    private List<String> zoneCodes() {
        return List.copyOf(scenario.vocabulary().directory().zones().codes());
    }

    private void setBorder(String one, String other, int mw) {
        for (List<String> way : List.of(List.of(one, other), List.of(other, one))) {
            scenario.load("{\"cmd\":\"border\",\"from\":\"" + way.get(0) + "\",\"to\":\"" + way.get(1) + "\",\"mw\":"
                    + mw + "}");
        }
    }
}
