package io.continua.engine.registry;

import io.continua.schemas.Units;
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
    private static final int MAX_PRICE = 40_000 * Units.CENTS_PER_EUR;
    private static final int MAX_QUANTITY = 10_000 * Units.KW_PER_MW;

    public static ParameterRule of(Parameter parameter) {
        return switch (parameter) {
            case MAX_OPEN_ORDERS -> whole(4_000_000, 0, 4_000_000);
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
            case XBID_USABLE_PERCENT -> percent(97);
            case XBID_BOOKING_MINUTES -> whole(15, 0, 60);
            case SBE_UNKNOWN, NULL_VAL -> throw new IllegalArgumentException("not a parameter");
        };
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
