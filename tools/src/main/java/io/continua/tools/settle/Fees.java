package io.continua.tools.settle;

import static java.util.Objects.requireNonNull;

import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Parameter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The exchange's own charges, which lie outside the guarantee and the net positions. */
final class Fees {
    private static final BigDecimal MWH_PER_TWH = BigDecimal.valueOf(1_000_000);
    private static final List<Parameter> SPOT_STEPS =
            List.of(Parameter.FEE_SPOT_FREE_TWH, Parameter.FEE_SPOT1_TWH, Parameter.FEE_SPOT2_TWH);
    private static final List<Parameter> SPOT_RATES =
            List.of(Parameter.FEE_SPOT1, Parameter.FEE_SPOT2, Parameter.FEE_SPOT3);

    private record Key(int operator, YearMonth month, boolean forward) {}

    private final Facts facts;
    private final Map<Key, BigDecimal> mwh = new HashMap<>();

    Fees(Facts facts) {
        this.facts = facts;
    }

    void addVolume(int operator, MarketId market, YearMonth month, BigDecimal traded) {
        mwh.merge(new Key(operator, month, market == MarketId.MTE), traded, BigDecimal::add);
    }

    /** What an operator owes for a month, by description, as negative amounts with VAT at its buy rate. */
    Map<String, Sum> of(int operator, YearMonth month) {
        LocalDate end = month.atEndOfMonth();
        YearMonth joined = YearMonth.from(requireNonNull(facts.joined.get(operator)));
        BigDecimal spot = mwh.getOrDefault(new Key(operator, month, false), BigDecimal.ZERO);
        BigDecimal forward = mwh.getOrDefault(new Key(operator, month, true), BigDecimal.ZERO);
        Map<String, Sum> fees = new LinkedHashMap<>();
        if (month.equals(joined)) {
            fees.put("Joining fee", Sum.of(BigDecimal.ZERO, facts.parameter(Parameter.FEE_JOINING, end)));
        }
        if (month.getMonth() == joined.getMonth() && !month.isBefore(joined)) {
            fees.put("Yearly fee", Sum.of(BigDecimal.ZERO, facts.parameter(Parameter.FEE_YEARLY, end)));
        }
        fees.put("XBID and MPEG volume delivered", Sum.of(spot, spotFee(spot, end)));
        fees.put("MTE volume traded", Sum.of(forward, forward.multiply(facts.parameter(Parameter.FEE_MTE, end))));
        fees.values().removeIf(fee -> fee.eur().signum() == 0);
        fees.replaceAll((description, fee) ->
                fee.withVat(facts.operator(operator).vatBuy()).negated());
        return fees;
    }

    /** Each band of the volume pays its own rate. */
    private BigDecimal spotFee(BigDecimal volume, LocalDate day) {
        BigDecimal fee = BigDecimal.ZERO;
        BigDecimal left = volume;
        for (int band = SPOT_STEPS.size() - 1; band >= 0; band--) {
            BigDecimal inBand = left.subtract(
                            facts.parameter(SPOT_STEPS.get(band), day).multiply(MWH_PER_TWH))
                    .max(BigDecimal.ZERO);
            fee = fee.add(inBand.multiply(facts.parameter(SPOT_RATES.get(band), day)));
            left = left.subtract(inBand);
        }
        return fee;
    }
}
