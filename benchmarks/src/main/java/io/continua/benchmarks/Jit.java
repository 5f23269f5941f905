package io.continua.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** The JIT compiler, whose work must not be measured. On two cores it takes seconds to catch up. */
public final class Jit {
    private Jit() {}

    /** Runs something again and again, at most so often, until the compiler has worked for less than this share of so many rounds in a row. */
    public static void settle(Runnable round, double quietShare, int quietRounds, int maxRounds) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        for (int rounds = 0, quiet = 0; rounds < maxRounds && quiet < quietRounds; rounds++) {
            long startNs = System.nanoTime();
            long compiledMs = compiler.getTotalCompilationTime();
            round.run();
            long busyNs = TimeUnit.MILLISECONDS.toNanos(compiler.getTotalCompilationTime() - compiledMs);
            quiet = (double) busyNs < quietShare * (double) (System.nanoTime() - startNs) ? quiet + 1 : 0;
        }
    }
}
