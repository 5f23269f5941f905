package io.continua.engine.registry;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.command.SetParameterEncoder;
import io.continua.schemas.type.Parameter;
import io.continua.schemas.type.Reason;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The market's figures and timetables. Each is changed by a journalled command. */
public final class Parameters {
    public static final List<Parameter> ALL = Arrays.stream(Parameter.values())
            .filter(parameter -> parameter != Parameter.SBE_UNKNOWN && parameter != Parameter.NULL_VAL)
            .toList();

    /** On the wire every value has this many decimals. */
    private static final int SETTING_DECIMALS = 6;

    /** In each of these lists, no value may be above the next. */
    private static final List<List<Parameter>> ORDERED = List.of(
            List.of(Parameter.XBID_MIN_QUANTITY, Parameter.XBID_MAX_QUANTITY),
            List.of(Parameter.XBID_MIN_PRICE, Parameter.XBID_MAX_PRICE),
            List.of(Parameter.XBID_PHASE1_OPEN, Parameter.XBID_PHASE1_CLOSE, Parameter.XBID_PHASE2_OPEN),
            List.of(Parameter.XBID_PHASE2_CLOSE, Parameter.XBID_PHASE3_OPEN),
            List.of(Parameter.MPEG_MIN_QUANTITY, Parameter.MPEG_MAX_QUANTITY),
            List.of(Parameter.MPEG_MIN_PRICE, Parameter.MPEG_MAX_PRICE),
            List.of(Parameter.MPEG_MIN_DIFFERENTIAL, Parameter.MPEG_MAX_DIFFERENTIAL),
            List.of(Parameter.MPEG_SESSION1_OPEN, Parameter.MPEG_SESSION1_CLOSE),
            List.of(Parameter.MPEG_SESSION2_OPEN, Parameter.MPEG_SESSION2_CLOSE),
            List.of(Parameter.MTE_MIN_QUANTITY, Parameter.MTE_MAX_QUANTITY),
            List.of(Parameter.MTE_MIN_PRICE, Parameter.MTE_MAX_PRICE),
            List.of(Parameter.MTE_OPEN, Parameter.MTE_EARLY_CLOSE, Parameter.MTE_CLOSE),
            List.of(Parameter.FEE_SPOT_FREE_TWH, Parameter.FEE_SPOT1_TWH, Parameter.FEE_SPOT2_TWH),
            List.of(Parameter.MTE_MONTH_LAST_DAY, Parameter.MTE_CASCADE_LAST_DAY));

    private final long[] values =
            new long[ALL.stream().mapToInt(Parameter::value).max().orElseThrow() + 1];

    public Parameters() {
        ALL.forEach(parameter ->
                values[parameter.value()] = ParameterRule.of(parameter).initial());
    }

    public long get(Parameter parameter) {
        return values[parameter.value()];
    }

    public int getInt(Parameter parameter) {
        return Math.toIntExact(get(parameter));
    }

    /** Its value on the wire. */
    public long setting(Parameter parameter) {
        return get(parameter) * scale(parameter);
    }

    /** Sets a parameter from its value on the wire, or refuses. */
    public void set(Parameter parameter, long setting) {
        long scale = scale(parameter);
        long value = setting / scale;
        Refusal.unless(setting % scale == 0 && ParameterRule.of(parameter).allows(value), Reason.BAD_PARAMETER);
        for (List<Parameter> ordered : ORDERED) {
            int at = ordered.indexOf(parameter);
            Refusal.unless(at <= 0 || get(ordered.get(at - 1)) <= value, Reason.BAD_PARAMETER);
            Refusal.unless(
                    at < 0 || at == ordered.size() - 1 || value <= get(ordered.get(at + 1)), Reason.BAD_PARAMETER);
        }
        values[parameter.value()] = value;
    }

    /** Takes a saved value, which may be out of order with a default that is still to be replaced. */
    public void restore(Parameter parameter, long setting) {
        values[parameter.value()] = setting / scale(parameter);
    }

    /** Saves those that differ from their defaults, so that a new parameter changes no state hash. */
    public void save(MessageBuffer out) {
        for (Parameter parameter : ALL) {
            if (get(parameter) != ParameterRule.of(parameter).initial()) {
                out.append(new SetParameterEncoder()).name(parameter).value(setting(parameter));
            }
        }
    }

    private static long scale(Parameter parameter) {
        return BigInteger.TEN
                .pow(SETTING_DECIMALS - ParameterRule.of(parameter).decimals())
                .longValueExact();
    }
}
