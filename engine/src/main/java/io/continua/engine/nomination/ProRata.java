package io.continua.engine.nomination;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Shares whole kW out in proportion. The last go by largest remainder, and then by unit code. */
final class ProRata {
    private ProRata() {}

    /** The shares, in the order of the lines. Where all weights are 0, they are equal. */
    static long[] share(long kw, List<Line> lines, ToLongFunction<Line> weight) {
        long total = lines.stream().mapToLong(weight).sum();
        BigInteger divisor = BigInteger.valueOf(total == 0 ? lines.size() : total);
        long[] shares = new long[lines.size()];
        long[] remainders = new long[lines.size()];
        for (int i = 0; i < shares.length; i++) {
            BigInteger[] divided = BigInteger.valueOf(kw)
                    .multiply(BigInteger.valueOf(total == 0 ? 1 : weight.applyAsLong(lines.get(i))))
                    .divideAndRemainder(divisor);
            shares[i] = divided[0].longValueExact();
            remainders[i] = divided[1].longValueExact();
        }
        IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(i -> -remainders[i])
                        .thenComparing(i -> lines.get(i).unit.code()))
                .limit(kw - Arrays.stream(shares).sum())
                .forEach(i -> shares[i]++);
        return shares;
    }
}
