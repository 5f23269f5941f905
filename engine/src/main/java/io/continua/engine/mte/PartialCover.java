package io.continua.engine.mte;

import io.continua.engine.calendar.Hour;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.snapshot.SavedForwardsDecoder;
import io.continua.schemas.snapshot.SavedForwardsEncoder;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Side;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/**
 * The risk of an operator's undelivered months (art. 81), as {@link Cash}. It is worked out from running totals, so its
 * cost follows the number of months, and not that of trades or orders.
 */
final class PartialCover {
    /** Two listed years reach this far, when the first of them has just cascaded. */
    private static final int MAX_MONTHS = 40;

    private static final List<Parameter> ALPHAS = List.of(
            Parameter.MTE_ALPHA_BASE1,
            Parameter.MTE_ALPHA_PEAK1,
            Parameter.MTE_ALPHA_BASE2,
            Parameter.MTE_ALPHA_PEAK2,
            Parameter.MTE_ALPHA_BASE3,
            Parameter.MTE_ALPHA_PEAK3,
            Parameter.MTE_ALPHA_BASE4,
            Parameter.MTE_ALPHA_PEAK4,
            Parameter.MTE_ALPHA_BASE5,
            Parameter.MTE_ALPHA_PEAK5);

    private final Venue venue;
    private final MteContracts contracts;
    private final List<Forwards> byOperator = new ArrayList<>(List.of(new Forwards()));

    // By slot, as in Forwards.
    private final long[] hours = new long[2 * MAX_MONTHS];
    private final long[] controlPrices = new long[2 * MAX_MONTHS];
    private final long[] riskPerMw = new long[2 * MAX_MONTHS];

    private YearMonth firstMonth = Units.monthOfDay(Units.FIRST_DAY);
    private int firstMonthNumber;
    private long beta;
    private long gamma;

    PartialCover(Venue venue, MteContracts contracts) {
        this.venue = venue;
        this.contracts = contracts;
    }

    static int monthNumber(YearMonth month) {
        return 12 * month.getYear() + month.getMonthValue();
    }

    void operatorAdded() {
        byOperator.add(new Forwards());
    }

    Forwards of(int operator) {
        return byOperator.get(operator);
    }

    int slot(int monthNumber, boolean peak) {
        return 2 * (monthNumber - firstMonthNumber) + (peak ? 1 : 0);
    }

    long hours(int slot) {
        return hours[slot];
    }

    /** Takes in the first undelivered month, the current month and the parameters. */
    void refresh(YearMonth firstUndelivered) {
        firstMonth = firstUndelivered;
        firstMonthNumber = monthNumber(firstMonth);
        beta = venue.parameters().get(Parameter.MTE_BETA);
        gamma = venue.parameters().get(Parameter.MTE_GAMMA);
        for (int slot = 0; slot < hours.length; slot++) {
            YearMonth month = firstMonth.plusMonths(slot / 2);
            hours[slot] = Hour.count(
                    venue.clock(), Units.firstDay(month), Units.firstDay(month.plusMonths(1)), slot % 2 == 1);
        }
        controlPricesChanged();
    }

    void controlPricesChanged() {
        int currentMonth = monthNumber(Units.monthOfDay(venue.clock().today()));
        for (int slot = 0; slot < hours.length; slot++) {
            int monthsAhead = Math.max(1, Math.min(firstMonthNumber + slot / 2 - currentMonth, ALPHAS.size() / 2));
            long alpha = venue.parameters().get(ALPHAS.get(2 * (monthsAhead - 1) + slot % 2));
            controlPrices[slot] = contracts
                    .controlPriceAround(firstMonth.plusMonths(slot / 2), slot % 2 == 1)
                    .orElse(0);
            riskPerMw[slot] = Cash.percentOfCents(controlPrices[slot] * hours[slot], alpha);
        }
    }

    /** Position risk, order risk and loss, with VAT. */
    long risk(int operator) {
        Forwards own = of(operator);
        try {
            long risk = Math.addExact(Math.addExact(positionRisk(own), orderRisk(own)), loss(own));
            return withVat(operator, risk);
        } catch (ArithmeticException overflow) {
            return Cash.BEYOND_COVER;
        }
    }

    /**
     * No less than {@link #risk}, with one more order either resting or filled. It nets nothing, so it takes one pass
     * with no branches, and settles the checks of an operator that is not near its cover.
     *
     * @param cents the higher of the order's price and its contract's control price
     */
    long riskAtMost(int operator, int firstSlot, int months, long mw, long cents) {
        Forwards own = of(operator);
        try {
            long risk = Cash.ofCents(own.worseCents());
            for (int slot = 0; slot < own.slots(); slot++) {
                long gross = Math.abs(own.netBought(slot)) + own.open(slot, Side.BUY) + own.open(slot, Side.SELL);
                long lossCents = Math.abs(own.netPaid(slot) - own.netBought(slot) * controlPrices[slot]);
                risk = Math.addExact(
                        risk,
                        Math.addExact(
                                Math.multiplyExact(gross, riskPerMw[slot]),
                                Math.multiplyExact(lossCents, hours[slot] * Cash.PER_CENT)));
            }
            for (int slot = firstSlot; slot < firstSlot + 2 * months; slot += 2) {
                risk = Math.addExact(
                        risk,
                        mw * (riskPerMw[slot] + Cash.ofCents(Math.max(cents, controlPrices[slot]) * hours[slot])));
            }
            return withVat(operator, risk);
        } catch (ArithmeticException overflow) {
            return Cash.BEYOND_COVER;
        }
    }

    void save(MessageBuffer out) {
        for (int operator = 1; operator < byOperator.size(); operator++) {
            Forwards own = of(operator);
            for (int slot = 0; slot < own.slots(); slot++) {
                if (own.hasTrades(slot)) {
                    out.append(new SavedForwardsEncoder())
                            .operatorId(operator)
                            .contract(Contracts.forward(
                                    slot % 2 == 1, MteCalendar.MONTH, firstMonth.plusMonths(slot / 2)))
                            .boughtMw(own.netBought(slot))
                            .paid(own.netPaid(slot) + own.earned(slot))
                            .earned(own.earned(slot));
                }
            }
        }
    }

    void restore(SavedForwardsDecoder saved) {
        int slot = slot(
                monthNumber(Units.monthOfDay(Contracts.day(saved.contract()))),
                Contracts.kind(saved.contract()).isPeak());
        of(saved.operatorId()).add(slot, saved.boughtMw(), saved.paid() - saved.earned(), saved.earned());
    }

    /** Long months and short ones offset each other by gamma. */
    private long positionRisk(Forwards own) {
        long longs = 0;
        long shorts = 0;
        for (int slot = 0; slot < own.slots(); slot += 2) {
            long month = monthRisk(
                    Math.multiplyExact(own.netBought(slot), riskPerMw[slot]),
                    Math.multiplyExact(own.netBought(slot + 1), riskPerMw[slot + 1]));
            longs = Math.addExact(longs, Math.max(0, month));
            shorts = Math.subtractExact(shorts, Math.min(0, month));
        }
        return Math.max(longs, shorts) - Cash.percent(Math.min(longs, shorts), gamma);
    }

    /** Where baseload and peakload point opposite ways, the smaller counts only by beta. */
    private long monthRisk(long base, long peak) {
        if ((base ^ peak) >= 0) {
            return Math.addExact(base, peak);
        }
        return Math.abs(peak) > Math.abs(base) ? peak + Cash.percent(base, beta) : base + Cash.percent(peak, beta);
    }

    /** What the worse side's orders would add to each position, and what they offer beyond the control price. */
    private long orderRisk(Forwards own) {
        long risk = Cash.ofCents(own.worseCents());
        for (int slot = 0; slot < own.slots(); slot++) {
            long net = own.netBought(slot);
            long most = Math.max(net + own.open(slot, Side.BUY), own.open(slot, Side.SELL) - net);
            risk = Math.addExact(risk, Math.multiplyExact(most - Math.abs(net), riskPerMw[slot]));
        }
        return risk;
    }

    private long loss(Forwards own) {
        long cents = 0;
        for (int slot = 0; slot < own.slots(); slot++) {
            cents = Math.addExact(
                    cents,
                    Math.multiplyExact(own.netPaid(slot) - own.netBought(slot) * controlPrices[slot], hours[slot]));
        }
        return Cash.ofCents(Math.max(0, cents));
    }

    private long withVat(int operator, long risk) {
        return Math.min(
                Cash.BEYOND_COVER,
                Cash.percent(
                        risk, 100L + venue.registry().operators().get(operator).vatBuy()));
    }
}
