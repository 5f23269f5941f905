package io.continua.benchmarks;

import io.continua.benchmarks.wire.LiveRun;
import io.continua.benchmarks.workload.Generator;
import io.continua.benchmarks.workload.Shape;
import io.continua.benchmarks.workload.Workload;
import io.continua.gateway.server.ServerConfig;
import io.continua.journal.Durability;
import io.continua.tools.Continua;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.YieldingIdleStrategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "curve", description = "Latency over IPC against offered load, up to saturation, as a picture.")
final class CurveCommand implements Callable<Integer> {
    private static final int[] RATES = {
        10_000, 30_000, 100_000, 300_000, 600_000, 1_000_000, 1_500_000, 2_000_000, 3_000_000, 4_000_000
    };
    private static final int WARM_COMMANDS = 1_000_000;
    private static final int MAX_REQUESTS = 1_000_000;
    private static final double SATURATED_US = 20_000;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            defaultValue = "latency.svg",
            description = "The picture (default: ${DEFAULT-VALUE}).")
    private Path out;

    @Override
    public Integer call() throws IOException {
        Results.printMachine();
        Workload workload = Generator.generate(
                Shape.MARKET,
                WARM_COMMANDS,
                200_000 + Arrays.stream(RATES).map(CurveCommand::requests).sum());
        LatencyChart chart = new LatencyChart();
        Results results = new Results();
        System.out.printf("%12s %10s %10s %10s  (microseconds)%n", "a second", "p50", "p99", "p99.9");
        try (LiveRun run = new LiveRun(workload, Durability.OS, false, ServerConfig.Idle.YIELD)) {
            run.subscribe();
            run.flatOut(workload.warmCommands());
            run.paced(50_000, 200_000, new YieldingIdleStrategy());
            double median = 0;
            for (int i = 0; i < RATES.length && median < SATURATED_US; i++) {
                Histogram latencies = run.paced(RATES[i], requests(RATES[i]), new YieldingIdleStrategy());
                median = WireCommand.micros(latencies, 50);
                chart.add(RATES[i], latencies);
                results.put("p50UsAt" + RATES[i], median);
                System.out.printf(
                        Locale.ROOT,
                        "%,12d %10.1f %10.1f %10.1f%n",
                        RATES[i],
                        median,
                        WireCommand.micros(latencies, 99),
                        WireCommand.micros(latencies, 99.9));
            }
        }
        Files.writeString(out, chart.svg());
        results.print();
        return Continua.DONE;
    }

    private static int requests(int rate) {
        return Math.min(MAX_REQUESTS, 2 * rate);
    }
}
