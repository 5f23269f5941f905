package io.continua.engine.mte;

import io.continua.engine.calendar.Hour;
import io.continua.engine.delivery.Registration;
import io.continua.engine.guarantee.Cash;
import io.continua.engine.mpeg.MpegMarket;
import io.continua.engine.trading.Venue;
import io.continua.schemas.Sides;
import io.continua.schemas.Units;
import io.continua.schemas.event.UndeliveredEncoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Side;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;

/** Registers an operator's hourly net position in one month on the PCE (art. 69). */
final class MonthDelivery {
    private final Venue venue;
    private final MteMarket market;
    private final MpegMarket mpeg;
    private final int operator;
    private final YearMonth month;
    private final Forwards own;
    private final int slot;

    // Baseload's and then peakload's.
    private final long[] netBought = new long[2];
    private final long[] netPaid = new long[2];
    private final long[] earned = new long[2];

    private final long cash;

    /** Counts the month as delivered for this operator, with no shortfall yet. */
    MonthDelivery(Venue venue, MteMarket market, MpegMarket mpeg, int operator, YearMonth month) {
        this.venue = venue;
        this.market = market;
        this.mpeg = mpeg;
        this.operator = operator;
        this.month = month;
        this.own = market.partialCover().of(operator);
        this.slot = market.partialCover().slot(PartialCover.monthNumber(month), false);
        BigDecimal vatFactor = BigDecimal.valueOf(
                100L + venue.registry().operators().get(operator).vatBuy(), 2);
        BigDecimal euros = BigDecimal.ZERO;
        for (int peak = 0; peak < 2; peak++) {
            netBought[peak] = own.netBought(slot + peak);
            netPaid[peak] = own.netPaid(slot + peak);
            earned[peak] = own.earned(slot + peak);
            BigDecimal perHour = BigDecimal.valueOf(earned[peak], 2)
                    .subtract(
                            BigDecimal.valueOf(netPaid[peak] + earned[peak], 2).multiply(vatFactor));
            euros = euros.add(
                    perHour.multiply(BigDecimal.valueOf(market.partialCover().hours(slot + peak))));
        }
        this.cash = Cash.ofEuros(euros);
        move(1);
    }

    /** Whether the operator is a net buyer in some hour, and its exposure is now above its cover. */
    boolean lacksCover() {
        return (netBought[0] > 0 || netBought[0] + netBought[1] > 0)
                && market.exposure(operator) > market.cover(operator);
    }

    /** Counts the month as undelivered again. */
    void takeBack() {
        move(-1);
    }

    /** Registers what fits, or nothing if barred. What is not registered pays the penalty. */
    void register(boolean barred) {
        Registration registration = venue.pce().register(operator, MarketId.MTE);
        List<Hour> hours = Hour.of(venue.clock(), month);
        long[] missing = new long[hours.size()];
        for (int i = 0; i < missing.length; i++) {
            Hour hour = hours.get(i);
            long sold = -Units.KW_PER_MW * (netBought[0] + (hour.isPeak() ? netBought[1] : 0));
            Side side = Sides.ofNet(sold);
            long limit = barred
                    ? 0
                    : venue.pce().marginAfterMte(operator, side, hour) - mpeg.booked(operator, hour.day(), side);
            missing[i] = sold
                    - Sides.sign(side) * registration.add(hour, side, Math.min(Math.abs(sold), Math.max(0, limit)));
        }
        registration.report(Units.digits(month), venue.events());
        if (Arrays.stream(missing).anyMatch(kw -> kw != 0)) {
            charge(missing);
        }
    }

    private void charge(long[] missing) {
        long kwh = Arrays.stream(missing).map(Math::abs).sum();
        long soldKwh = Arrays.stream(missing).filter(kw -> kw > 0).sum();
        int controlPrice = Math.max(
                market.contracts().controlPriceAround(month, false).orElse(0),
                market.contracts().controlPriceAround(month, true).orElse(0));
        BigDecimal penalty = BigDecimal.valueOf(kwh, 3).multiply(hundredths(Parameter.MTE_PENALTY));
        BigDecimal buyBack = BigDecimal.valueOf(soldKwh, 3)
                .multiply(BigDecimal.valueOf(controlPrice, 2))
                .multiply(hundredths(Parameter.MTE_SHORTFALL_PERCENT));
        market.delivered().addMissing(operator, month, missing, Cash.ofEuros(penalty.add(buyBack)));
        venue.backstop().addToFund(Cash.toCents(Cash.ofEuros(penalty)));
        venue.events()
                .append(new UndeliveredEncoder())
                .operatorId(operator)
                .period(Units.digits(month))
                .mwh(kwh)
                .penaltyEur(Cash.toCents(Cash.ofEuros(penalty)));
    }

    private void move(int times) {
        for (int peak = 0; peak < 2; peak++) {
            own.add(slot + peak, -times * netBought[peak], -times * netPaid[peak], -times * earned[peak]);
        }
        market.delivered().addCash(operator, month, times * cash);
    }

    private BigDecimal hundredths(Parameter parameter) {
        return BigDecimal.valueOf(venue.parameters().get(parameter), 2);
    }
}
