package io.continua.tools.demo;

import java.time.LocalDate;
import java.util.List;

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

    /** The staff's commands that admit it, with margins booked for one day of MPEG. */
    String admission(LocalDate mpegDay) {
        return """
                {"cmd":"operator","code":"@FIRM","vatBuy":10}
                {"cmd":"unit","code":"@UNIT","operator":"@FIRM","zone":"@ZONE","kind":"mixed"}
                {"cmd":"guarantee","operator":"@FIRM","market":"XBID","eur":100000000}
                {"cmd":"bookGuarantee","operator":"@FIRM","eur":90000000}
                {"cmd":"energyAccount","operator":"@FIRM","code":"CE_@FIRM","kind":"injection","priority":1,"up":90000,"down":90000}
                {"cmd":"guarantee","operator":"@FIRM","market":"MPEG","eur":100000000}
                {"cmd":"guarantee","operator":"@FIRM","market":"MTE","eur":10000000000}
                {"cmd":"bookMargin","operator":"@FIRM","day":"@DAY","up":50000,"down":50000}
                {"cmd":"user","code":"@FIRM","role":"trader","operator":"@FIRM"}
                """.replace("@FIRM", code)
                .replace("@UNIT", unit())
                .replace("@ZONE", zone)
                .replace("@DAY", mpegDay.toString());
    }
}
