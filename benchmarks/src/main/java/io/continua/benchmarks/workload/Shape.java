package io.continua.benchmarks.workload;

import io.continua.schemas.ContractKind;
import io.continua.schemas.Contracts;
import io.continua.schemas.Units;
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
    ZONED("zoned", 120, true),
    /** The four contracts of a day's first session. */
    MPEG("mpeg", 4, false),
    /** The 16 listed contracts. */
    MTE("mte", 16, false);

    /** When every workload starts: tomorrow's contracts are open. */
    public static final long START_NS = Times.parse("2026-12-21T16:00:00+01:00");

    public static final int ACCOUNTS = 1_000;

    private static final int DAY = (int) LocalDate.of(2026, 12, 22).toEpochDay();
    private static final int PERIODS = 96;
    private static final int ZONES = 16;
    private static final int MIDDLE_CENTS = 10_000;
    private static final List<String> FORWARDS = List.of(
            "M-2027-01", "M-2027-02", "M-2027-03", "Q-2027-01", "Q-2027-02", "Q-2027-03", "Q-2027-04", "Y-2027");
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

    /** The step of an order's quantity, in kW. */
    int lot() {
        return this == MPEG || this == MTE ? Units.KW_PER_MW : Units.KW_PER_LOT;
    }

    /** The price that a book's orders lie around, in cents. */
    int middle(int book) {
        return Contracts.kind(contract(book)).isDifferential() ? 0 : MIDDLE_CENTS;
    }

    int contract(int book) {
        if (this == MPEG) {
            return Contracts.of(ContractKind.daily(book % 2 == 1, book >= 2), DAY + 1, 0);
        }
        if (this == MTE) {
            return Contracts.parse((book % 2 == 0 ? "BL-" : "PL-") + FORWARDS.get(book / 2));
        }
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
        if (lot() == Units.KW_PER_MW) {
            addDeliveredMarket(text);
        }
        for (String border : zoned ? NARROW : List.<String>of()) {
            text.append(border.replaceAll("(\\w+) (\\w+) (\\d+)", """
                    {"cmd":"border","from":"$1","to":"$2","mw":$3}
                    {"cmd":"border","from":"$2","to":"$1","mw":$3}
                    """));
        }
        scenario.load(text.toString());
    }

    /** The same for XBID, but with one operator that has every account, and a user named after it. */
    public void setUpOneFirm(Scenario.Exchange exchange, String firm) {
        Scenario scenario = new Scenario(exchange, START_NS);
        Italy.load(scenario);
        StringBuilder text = new StringBuilder("""
            {"cmd":"operator","code":"@F","vatBuy":10}
            {"cmd":"guarantee","operator":"@F","market":"XBID","eur":100000000000}
            {"cmd":"bookGuarantee","operator":"@F","eur":90000000000}
            {"cmd":"user","code":"@F","role":"trader","operator":"@F"}
            """);
        for (int unit = 1; unit <= ACCOUNTS; unit++) {
            text.append("""
                {"cmd":"unit","code":"U@N","operator":"@F","zone":"NORD","kind":"mixed"}
                {"cmd":"margins","unit":"U@N","day":"2026-12-22","up":5000,"down":5000}
                """.replace("@N", Integer.toString(unit)));
        }
        scenario.load(text.toString().replace("@F", firm));
    }

    private void addDeliveredMarket(StringBuilder text) {
        for (int firm = 1; firm <= ACCOUNTS; firm++) {
            text.append("""
                {"cmd":"energyAccount","operator":"F@N","code":"E","kind":"injection","priority":1,"up":50000,"down":50000}
                {"cmd":"bookMargin","operator":"F@N","day":"2026-12-23","up":50000,"down":50000}
                {"cmd":"guarantee","operator":"F@N","market":"@MARKET","eur":5000000000}
                """.replace("@N", Integer.toString(firm)).replace("@MARKET", name()));
        }
        for (int book = 0; book < books; book++) {
            text.append("{\"cmd\":\"controlPrice\",\"contract\":\"" + Contracts.name(contract(book))
                    + "\",\"price\":100}\n");
        }
    }
}
