package io.continua.engine.registry;

import io.continua.schemas.Units;
import io.continua.schemas.command.AllotGuaranteeEncoder;
import io.continua.schemas.command.SetMarginsEncoder;
import io.continua.schemas.type.Parameter;

/**
 * A parameter's default and the values that it may take, all in the engine's unit for it. The ranges are what rules
 * out overflow. Old journals rely on the defaults, so changing one needs a new {@code Engine.RULES_VERSION}.
 *
 * @param decimals how many decimals of the parameter's public unit the engine's unit is
 */
public record ParameterRule(int decimals, long initial, long min, long max, long step) {
    private static final int MINUTES_PER_DAY = 24 * 60;
    public static final int MAX_PRICE = 40_000 * Units.CENTS_PER_EUR;
    private static final int MAX_QUANTITY = 10_000 * Units.KW_PER_MW;

    public static ParameterRule of(Parameter parameter) {
        return switch (parameter) {
            case MAX_OPEN_ORDERS -> whole(4_000_000, 0, 4_000_000);
            case MAX_OPERATOR_ORDERS -> whole(1_000_000, 0, 4_000_000);
            case RETENTION_DAYS -> whole(2, 0, 400);
            case SUMMER_TIME_LAST_YEAR -> whole(2199, 2000, 2199);
            case PERMANENT_UTC_OFFSET -> whole(1, 1, 2);
            case XBID_MIN_QUANTITY, XBID_QUANTITY_STEP -> quantity(100, Units.KW_PER_LOT);
            case XBID_MAX_QUANTITY -> quantity(999_000, Units.KW_PER_LOT);
            case XBID_MIN_PEAK -> quantity(1_000, Units.KW_PER_LOT);
            case XBID_MIN_PRICE -> price(-999_900, -MAX_PRICE);
            case XBID_MAX_PRICE -> price(999_900, -MAX_PRICE);
            case XBID_MAX_PEAK_DELTA -> price(500, 0);
            case XBID_MAX_BASKET_LEGS -> whole(100, 2, 1_000);
            case XBID_PHASE1_OPEN -> timeOfDay(15, 30);
            case XBID_PHASE1_CLOSE -> timeOfDay(21, 40);
            case XBID_PHASE2_OPEN -> timeOfDay(22, 30);
            case XBID_PHASE2_CLOSE -> timeOfDay(9, 40);
            case XBID_PHASE3_OPEN -> timeOfDay(10, 30);
            case XBID_PHASE3_FIRST_HOUR -> whole(12, 0, 24);
            case XBID_GATE_MINUTES -> whole(60, 0, 240);
            case XBID_DEFAULT_MARGIN -> new ParameterRule(3, 800_000, 0, SetMarginsEncoder.upMaxValue(), 1);
            case XBID_USABLE_PERCENT, MPEG_USABLE_PERCENT -> percent(97);
            case XBID_BOOKING_MINUTES -> whole(15, 0, 60);
            default -> ofMpegOrMte(parameter);
        };
    }

    private static ParameterRule ofMpegOrMte(Parameter parameter) {
        return switch (parameter) {
            case MPEG_MIN_QUANTITY, MTE_MIN_QUANTITY -> quantity(1_000, Units.KW_PER_MW);
            case MPEG_MAX_QUANTITY, MTE_MAX_QUANTITY -> quantity(999_000, Units.KW_PER_MW);
            case MPEG_MIN_PRICE -> price(-50_000, -MAX_PRICE);
            case MPEG_MAX_PRICE -> price(400_000, -MAX_PRICE);
            case MPEG_MIN_DIFFERENTIAL -> price(-5_000, -MAX_PRICE);
            case MPEG_MAX_DIFFERENTIAL -> price(5_000, -MAX_PRICE);
            case MPEG_SESSION1_OPEN, MPEG_SESSION2_OPEN -> timeOfDay(8, 0);
            case MPEG_SESSION1_CLOSE -> timeOfDay(17, 0);
            case MPEG_SESSION2_CLOSE, MTE_OPEN -> timeOfDay(9, 0);
            case MTE_MIN_PRICE -> price(1, 1);
            case MTE_MAX_PRICE -> price(400_000, 1);
            case MTE_EARLY_CLOSE -> timeOfDay(14, 0);
            case MTE_CLOSE -> timeOfDay(17, 30);
            case MTE_MONTHS_LISTED -> whole(3, 1, 12);
            case MTE_QUARTERS_LISTED -> whole(4, 1, 8);
            case MTE_YEARS_LISTED -> whole(1, 1, 2);
            case MTE_MONTH_LAST_DAY -> whole(2, 1, 10);
            case MTE_CASCADE_LAST_DAY -> whole(3, 1, 10);
            case MTE_USABLE_PERCENT -> percent(90);
            case MTE_ALPHA_PEAK1 -> percent(30);
            case MTE_ALPHA_BASE1, MTE_ALPHA_PEAK2 -> percent(25);
            case MTE_ALPHA_BASE2, MTE_ALPHA_PEAK3 -> percent(20);
            case MTE_ALPHA_PEAK4 -> percent(17);
            case MTE_ALPHA_BASE3, MTE_ALPHA_PEAK5 -> percent(15);
            case MTE_ALPHA_BASE4 -> percent(12);
            case MTE_ALPHA_BASE5 -> percent(10);
            case MTE_BETA, MTE_GAMMA -> percent(70);
            case MTE_CONTROL_BAND_PERCENT -> percent(5);
            case MTE_PENALTY -> price(200, 0);
            case MTE_SHORTFALL_PERCENT -> whole(125, 0, 1_000);
            default -> ofNominationOrSettlement(parameter);
        };
    }

    private static ParameterRule ofNominationOrSettlement(Parameter parameter) {
        return switch (parameter) {
            case NOMINATION_CLOSE_MINUTES -> whole(57, 0, 240);
            case NOMINATION_PROVISIONAL_TIME -> timeOfDay(17, 0);
            case OWN_MEANS_CAP -> euros(2_500_000);
            case EXCLUSION_MONTHS -> whole(6, 1, 120);
            case LATE_PENALTY_PERCENT -> new ParameterRule(2, 100, 0, 10_000, 1);
            case LEGAL_INTEREST_PERCENT -> new ParameterRule(2, 160, 0, 10_000, 1);
            case MONTHLY_PAYMENT_WORKING_DAY -> whole(15, 1, 18);
            case DIRECT_DEBIT -> whole(0, 0, 1);
            case PUBLICATION_DELAY_DAYS -> whole(7, 0, 400);
            case FEE_JOINING -> euros(7_500);
            case FEE_YEARLY -> euros(10_000);
            case FEE_MTE -> thousandths(10);
            case FEE_SPOT1 -> thousandths(40);
            case FEE_SPOT2 -> thousandths(30);
            case FEE_SPOT3, FEE_SPOT_FREE_TWH -> thousandths(20);
            case FEE_SPOT1_TWH -> thousandths(1_000);
            case FEE_SPOT2_TWH -> thousandths(10_000);
            default -> throw new IllegalArgumentException(parameter + " is not a parameter");
        };
    }

    private static ParameterRule euros(long initial) {
        return new ParameterRule(2, initial * Units.CENTS_PER_EUR, 0, AllotGuaranteeEncoder.eurMaxValue(), 1);
    }

    private static ParameterRule thousandths(long initial) {
        return new ParameterRule(3, initial, 0, 1_000_000, 1);
    }

    boolean allows(long value) {
        return value >= min && value <= max && value % step == 0;
    }

    private static ParameterRule whole(long initial, long min, long max) {
        return new ParameterRule(0, initial, min, max, 1);
    }

    private static ParameterRule quantity(int initialKw, int stepKw) {
        return new ParameterRule(3, initialKw, stepKw, MAX_QUANTITY, stepKw);
    }

    private static ParameterRule price(int initialCents, int minCents) {
        return new ParameterRule(2, initialCents, minCents, MAX_PRICE, 1);
    }

    private static ParameterRule percent(int initial) {
        return whole(initial, 0, 100);
    }

    private static ParameterRule timeOfDay(int hour, int minute) {
        return whole(hour * 60L + minute, 0, MINUTES_PER_DAY);
    }
}
