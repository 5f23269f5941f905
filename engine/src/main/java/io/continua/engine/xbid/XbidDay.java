package io.continua.engine.xbid;

import io.continua.engine.calendar.DeliveryDay;
import io.continua.engine.calendar.Window;
import io.continua.engine.calendar.XbidTimetable;
import io.continua.engine.grid.GridDay;
import io.continua.engine.margin.MarginLedger;
import io.continua.engine.trading.Contract;
import io.continua.engine.trading.Listing;
import io.continua.engine.trading.OpenOrders;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedDayEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One delivery day: its margins and flows from when they are first given, and its contracts once it is listed. */
public final class XbidDay {
    private final DeliveryDay calendar;
    private final MarginLedger margins;
    private final GridDay grid;
    private final List<Contract> contracts = new ArrayList<>();
    private @Nullable XbidTimetable timetable;
    private long nextChange = Long.MAX_VALUE;

    XbidDay(DeliveryDay calendar, MarginLedger margins, GridDay grid) {
        this.calendar = calendar;
        this.margins = margins;
        this.grid = grid;
    }

    public DeliveryDay calendar() {
        return calendar;
    }

    public MarginLedger margins() {
        return margins;
    }

    public GridDay grid() {
        return grid;
    }

    List<Contract> contracts() {
        return contracts;
    }

    boolean isListed() {
        return timetable != null;
    }

    void list(XbidTimetable times, IntFunction<Contract> contractWithId) {
        timetable = times;
        nextChange = times.phase1Open();
        for (int period = 1; period <= calendar.periods(); period++) {
            contracts.add(contractWithId.apply(Contracts.quarterHour(calendar.day(), period)));
            if (period % 4 == 1) {
                contracts.add(contractWithId.apply(Contracts.hour(calendar.day(), (period + 3) / 4)));
            }
        }
    }

    /** The phase that margins given now for a quarter-hour belong to. */
    int marginsPhase(int period, long now) {
        return timetable == null ? 1 : timetable.currentOrNextPhase(calendar.startOf(period), now);
    }

    /** Opens and closes the windows that are due, and returns when the next is. */
    long advance(long now, Listing listing, OpenOrders orders) {
        if (timetable == null || now < nextChange) {
            return nextChange;
        }
        nextChange = Long.MAX_VALUE;
        for (Contract contract : contracts) {
            if (contract.isTrading() && contract.window().closesAt() <= now) {
                orders.closeWindow(contract);
            }
            int phase = timetable.currentOrNextPhase(contract.deliveryStart(), now);
            if (phase != XbidTimetable.AFTER_GATE) {
                Window window = timetable.window(phase, contract.deliveryStart());
                if (!contract.isTrading() && window.opensAt() <= now) {
                    listing.open(contract, window);
                }
                nextChange = Math.min(nextChange, contract.isTrading() ? window.closesAt() : window.opensAt());
            }
        }
        return nextChange;
    }

    void save(MessageBuffer out) {
        long none = Units.NO_TIME;
        XbidTimetable times =
                Objects.requireNonNullElse(timetable, new XbidTimetable(none, none, none, none, none, none, none));
        out.append(new SavedDayEncoder())
                .day(calendar.day())
                .start(calendar.startNs())
                .periods((short) calendar.periods())
                .phase1Open(times.phase1Open())
                .phase1Close(times.phase1Close())
                .phase2Open(times.phase2Open())
                .phase2Close(times.phase2Close())
                .phase3Open(times.phase3Open())
                .phase3From(times.phase3From())
                .gateLead(times.gateLeadNs());
        grid.save(out);
        margins.save(out);
        contracts.forEach(contract -> Listing.save(contract, out));
    }
}
