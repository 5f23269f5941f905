package io.continua.tools.demo;

import io.continua.schemas.Contracts;
import io.continua.schemas.type.MarketId;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A made-up trading firm, with one unit in one zone.
 *
 * @param premiumCents how far above the market's level it values energy; such differences are what fill the borders
 */
record Firm(String code, String zone, int premiumCents) {
    static final List<Firm> ALL = List.of(
            new Firm("ALFA", "NORD", 300),
            new Firm("BRAVO", "NORD", 250),
            new Firm("CHARLIE", "CSUD", 0),
            new Firm("DELTA", "SUD", -200),
            new Firm("ECHO", "SICI", 1_200),
            new Firm("FOXTROT", "SARD", -900));

    String unit() {
        return "UP_" + code;
    }

    /** The staff's commands that admit it, with margins booked for MPEG. */
    String admission(Programme programme) {
        return """
                {"cmd":"operator","code":"@FIRM","vatBuy":10}
                {"cmd":"unit","code":"@UNIT","operator":"@FIRM","zone":"@ZONE","kind":"mixed"}
                {"cmd":"guarantee","operator":"@FIRM","market":"XBID","eur":100000000}
                {"cmd":"bookGuarantee","operator":"@FIRM","eur":90000000}
                {"cmd":"energyAccount","operator":"@FIRM","code":"CE_@FIRM","kind":"injection","priority":1,"up":90000,"down":90000}
                {"cmd":"guarantee","operator":"@FIRM","market":"MPEG","eur":100000000}
                {"cmd":"guarantee","operator":"@FIRM","market":"MTE","eur":10000000000}
                {"cmd":"user","code":"@FIRM","role":"trader","operator":"@FIRM"}
                """.replace("@FIRM", code).replace("@UNIT", unit()).replace("@ZONE", zone)
                + bookings(code, 50_000, programme);
    }

    static String bookings(String operator, int mw, Programme programme) {
        return programme.in(MarketId.MPEG).stream()
                .map(Contracts::day)
                .distinct()
                .map(day -> String.format(
                        Locale.ROOT,
                        "{\"cmd\":\"bookMargin\",\"operator\":\"%s\",\"day\":\"%s\",\"up\":%d,\"down\":%d}%n",
                        operator,
                        LocalDate.ofEpochDay(day),
                        mw,
                        mw))
                .collect(Collectors.joining());
    }
}
