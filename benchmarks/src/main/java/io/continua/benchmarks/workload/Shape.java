package io.continua.benchmarks.workload;

import io.continua.schemas.Contracts;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.Italy;
import io.continua.tools.scenario.Scenario;
import java.time.LocalDate;
import java.util.List;

/** Where a workload's orders go. Each has 1,000 accounts, and about 1,000 orders in each contract. */
public enum Shape {
    /** One quarter-hour, in one zone. */
    SINGLE_BOOK("singleBook", 1, false),
    /** A day's 96 quarter-hours and 24 hours, in one zone. */
    MARKET("market", 120, false),
    /** The same, spread evenly over Italy's 16 zones, with several borders narrow or shut. */
    ZONED("zoned", 120, true);

    /** When every workload starts: tomorrow's contracts are open. */
    public static final long START_NS = Times.parse("2026-12-21T16:00:00+01:00");

    public static final int ACCOUNTS = 1_000;

    private static final int DAY = (int) LocalDate.of(2026, 12, 22).toEpochDay();
    private static final int PERIODS = 96;
    private static final int ZONES = 16;
    private static final List<String> NARROW = List.of(
            "NORD CNOR 20", "CALA SICI 10", "CNOR CORS 5", "CORS SARD 5", "SARD CSUD 10", "NORD AUST 0", "SUD GREC 0");

    private final String key;
    private final int books;
    private final boolean zoned;

    Shape(String key, int books, boolean zoned) {
        this.key = key;
        this.books = books;
        this.zoned = zoned;
    }

    public String key() {
        return key;
    }

    public int books() {
        return books;
    }

    int contract(int book) {
        return book < PERIODS ? Contracts.quarterHour(DAY, book + 1) : Contracts.hour(DAY, book - PERIODS + 1);
    }

    /** An account's zone, as its place among Italy's. */
    int zone(int account) {
        return zoned ? account % ZONES : 0;
    }

    /** Sets an empty exchange up, so that operator and account N belong together. Margins and cover are ample, and checked. */
    public void setUp(Scenario.Exchange exchange) {
        Scenario scenario = new Scenario(exchange, START_NS);
        Italy.load(scenario);
        List<String> zones =
                List.copyOf(scenario.vocabulary().directory().zones().codes());
        StringBuilder text = new StringBuilder();
        for (int firm = 1; firm <= ACCOUNTS; firm++) {
            text.append("""
                    {"cmd":"operator","code":"F@N","vatBuy":10}
                    {"cmd":"unit","code":"U@N","operator":"F@N","zone":"@ZONE","kind":"mixed"}
                    {"cmd":"guarantee","operator":"F@N","market":"XBID","eur":100000000}
                    {"cmd":"bookGuarantee","operator":"F@N","eur":90000000}
                    {"cmd":"margins","unit":"U@N","day":"2026-12-22","up":5000,"down":5000}
                    """.replace("@N", Integer.toString(firm)).replace("@ZONE", zones.get(zone(firm))));
        }
        for (String border : zoned ? NARROW : List.<String>of()) {
            text.append(border.replaceAll("(\\w+) (\\w+) (\\d+)", """
                    {"cmd":"border","from":"$1","to":"$2","mw":$3}
                    {"cmd":"border","from":"$2","to":"$1","mw":$3}
                    """));
        }
        scenario.load(text.toString());
    }
}
