package io.continua.engine.mpeg;

import io.continua.engine.calendar.Hour;
import io.continua.engine.calendar.Window;
import io.continua.engine.delivery.Registration;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.Venue;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.UnregisteredEncoder;
import io.continua.schemas.snapshot.SavedMpegDayEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Side;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** One delivery day's contracts, which open and close together, and the margins booked for them. */
final class MpegDay {
    private final int day;
    private final Venue venue;
    private final BookedRoom room = new BookedRoom();
    private final List<MpegContract> contracts = new ArrayList<>();
    private int lastSession;

    MpegDay(int day, int lastSession, Venue venue) {
        this.day = day;
        this.lastSession = lastSession;
        this.venue = venue;
    }

    BookedRoom room() {
        return room;
    }

    List<MpegContract> contracts() {
        return contracts;
    }

    MpegContract contract(int id) {
        return contracts.stream()
                .filter(contract -> contract.id() == id)
                .findFirst()
                .orElseThrow();
    }

    /** When the open session closes, or never. */
    long closesAt() {
        return contracts.get(0).isTrading() ? contracts.get(0).window().closesAt() : Long.MAX_VALUE;
    }

    /** Each session opens at most once, whatever happens to the timetable. */
    void open(Window session, Listing listing) {
        if (session.phase() > lastSession && closesAt() == Long.MAX_VALUE) {
            lastSession = session.phase();
            contracts.forEach(contract -> listing.open(contract, session));
        }
    }

    /** Registers the change in each operator's hourly net position since the last session (art. 60 decies). */
    void deliver() {
        for (int operator = 1; operator < room.operatorLimit(); operator++) {
            long base = room.takeUnregistered(operator, false);
            long peak = room.takeUnregistered(operator, true);
            if (base != 0 || peak != 0) {
                deliver(operator, base, peak);
            }
        }
    }

    /** Values each differential whose hours all have their PUN. */
    void takePun() {
        for (MpegContract contract : contracts) {
            List<Hour> hours = hours().stream()
                    .filter(hour -> hour.isPeak() || !contract.isPeak())
                    .toList();
            if (contract.isDifferential() && venue.pun().covers(hours)) {
                contract.setMeanPun(venue.pun().mean(hours, hour -> 1), venue.events());
            }
        }
    }

    void save(MessageBuffer out) {
        out.append(new SavedMpegDayEncoder()).day(day).lastSession((short) lastSession);
        room.save(day, out);
        contracts.forEach(contract -> contract.save(out));
    }

    /** Follows the restoring of the contracts' positions. */
    void countRestoredSales() {
        for (MpegContract contract : contracts) {
            for (int operator : contract.positions().nonZero()) {
                room.trade(operator, contract.isPeak(), contract.positions().get(operator));
            }
        }
    }

    private void deliver(int operator, long base, long peak) {
        Registration registration = venue.pce().register(operator, MarketId.MPEG);
        long[] missing = new long[2];
        for (Hour hour : hours()) {
            long sold = base + (hour.isPeak() ? peak : 0);
            Side side = Sides.ofNet(sold);
            missing[side.value()] += Math.abs(sold) - registration.add(hour, side, Math.abs(sold));
        }
        int period = Units.digits(LocalDate.ofEpochDay(day));
        registration.report(period, venue.events());
        if (missing[0] + missing[1] > 0) {
            venue.events()
                    .append(new UnregisteredEncoder())
                    .operatorId(operator)
                    .period(period)
                    .soldMwh(missing[Side.SELL.value()])
                    .boughtMwh(missing[Side.BUY.value()]);
        }
    }

    private List<Hour> hours() {
        return Hour.between(venue.clock(), day, day + 1);
    }
}
