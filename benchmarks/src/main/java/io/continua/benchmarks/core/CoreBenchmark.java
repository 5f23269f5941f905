package io.continua.benchmarks.core;

import io.continua.benchmarks.Jit;
import io.continua.benchmarks.Results;
import io.continua.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One shot is a workload's timed commands, on a contender that was set up and warmed afresh. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class CoreBenchmark {
    private static final int MAX_WARM_UPS = 16;

    @Param("CONTINUA")
    public Contender.Kind kind;

    @Param("")
    public String file;

    private Workload workload;
    private Contender contender;

    /** The time of each shot, in a JVM of its own with this one's options. */
    public static List<Double> shotsNs(Contender.Kind kind, Path file, int shots) {
        // JMH's lock file is for the whole machine, and may belong to another user.
        System.setProperty("jmh.ignoreLock", "true");
        try {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(CoreBenchmark.class.getName())
                            .param("kind", kind.name())
                            .param("file", file.toString())
                            .jvmArgsAppend("-Xms2g", "-Xmx2g")
                            .forks(1)
                            .warmupIterations(0)
                            .measurementIterations(shots)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            return result.getAggregatedResult().getIterationResults().stream()
                    .map(shot -> shot.getPrimaryResult().getScore())
                    .toList();
        } catch (RunnerException e) {
            throw new IllegalStateException("the run of " + kind + " failed", e);
        }
    }

    /** The median time that exchange-core's bare books take for a command of this workload. */
    public static double peerNs(Workload workload, int shots) throws IOException {
        Path file = Files.createTempFile("continua-workload", ".bin");
        try {
            workload.write(file);
            return Results.median(shotsNs(Contender.Kind.EXCHANGE_CORE, file, shots)) / workload.timedCommands();
        } finally {
            Files.delete(file);
        }
    }

    @Setup(Level.Trial)
    public void load() throws IOException {
        workload = Workload.read(Path.of(file));
        Jit.settle(() -> kind.warmedUp(workload).runTimed(), 0.15, 1, MAX_WARM_UPS);
    }

    /** The collection leaves every contender's objects as compact as they can be. */
    @Setup(Level.Iteration)
    public void warmUp() {
        contender = kind.warmedUp(workload);
        System.gc();
    }

    @Benchmark
    public void run() {
        contender.runTimed();
    }
}
