package io.continua.tools.demo;

import java.time.LocalDate;
import java.util.Locale;

/** A made-up firm that no simulation trades for, so that a visitor to the console can. */
final class Guest {
    static final String USER = "guest";
    private static final int SHORTEST_DAY = 92;

    private Guest() {}

    /** The staff's commands that admit it, with a gas plant, a solar farm whose margins follow the sun, and customers. */
    static String admission(LocalDate today, Programme programme) {
        StringBuilder text = new StringBuilder("""
            {"cmd":"operator","code":"GUEST","vatBuy":10}
            {"cmd":"unit","code":"GUEST_GAS","operator":"GUEST","zone":"NORD","kind":"mixed"}
            {"cmd":"unit","code":"GUEST_SOLAR","operator":"GUEST","zone":"SICI","kind":"injection"}
            {"cmd":"unit","code":"GUEST_CITY","operator":"GUEST","zone":"CSUD","kind":"withdrawal"}
            {"cmd":"guarantee","operator":"GUEST","market":"XBID","eur":200000}
            {"cmd":"bookGuarantee","operator":"GUEST","eur":50000}
            {"cmd":"energyAccount","operator":"GUEST","code":"CE_GUEST","kind":"injection","priority":1,"up":200,"down":200}
            {"cmd":"guarantee","operator":"GUEST","market":"MPEG","eur":200000}
            {"cmd":"guarantee","operator":"GUEST","market":"MTE","eur":2000000}
            {"cmd":"user","code":"guest","role":"trader","operator":"GUEST"}
            """).append(Firm.bookings("GUEST", 50, programme));
        for (int period = 1; period <= SHORTEST_DAY; period++) {
            long sun = Math.abs(period - 50) < 19 ? Math.round(45 * Math.cos((period - 50) / 12.0)) : 0;
            long gas = Math.round(130 + 45 * Math.cos(period / 7.5));
            text.append(margins("GUEST_SOLAR", today.plusDays(1), period, sun, 0))
                    .append(margins("GUEST_GAS", today.plusDays(1), period, gas, 220 - gas));
        }
        return text.toString();
    }

    /** From this quarter-hour to the day's end, however long the day is. */
    private static String margins(String unit, LocalDate day, int period, long up, long down) {
        return String.format(
                Locale.ROOT,
                "{\"cmd\":\"margins\",\"unit\":\"%s\",\"day\":\"%s\",\"first\":%d,\"up\":%d,\"down\":%d}%n",
                unit,
                day,
                period,
                up,
                down);
    }
}
