package io.continua.benchmarks;

import io.continua.benchmarks.wire.Host;
import io.continua.benchmarks.wire.LiveRun;
import io.continua.benchmarks.workload.Generator;
import io.continua.benchmarks.workload.Shape;
import io.continua.benchmarks.workload.Workload;
import io.continua.gateway.server.ServerConfig;
import io.continua.journal.Durability;
import io.continua.tools.Continua;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.HdrHistogram.Histogram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cluster",
        description =
                "Order to acknowledgement, and the sustained rate, of three members on this machine beside a single node.")
final class ClusterCommand implements Callable<Integer> {
    private static final int MEMBERS = 3;
    private static final int PER_SECOND = 1_000;

    @Option(names = "--quick", description = "Shorter runs.")
    private boolean quick;

    @Option(
            names = "--idle",
            paramLabel = "sleep|backoff|yield|spin",
            defaultValue = "yield",
            description = "How every thread waits for work (default: ${DEFAULT-VALUE}).")
    private ServerConfig.Idle idle;

    private record Outcome(double medianUs, double perSecond) {}

    @Override
    public Integer call() throws IOException {
        Results.printMachine();
        Workload workload = Generator.generate(Shape.MARKET, quick ? 300_000 : 1_500_000, quick ? 200_000 : 1_000_000);
        Results results = new Results();
        System.out.printf("%-16s %10s %10s %10s %20s%n", "Microseconds", "p50", "p99", "p99.9", "commands a second");
        for (Durability durability : quick ? List.of(Durability.OS) : List.of(Durability.values())) {
            String key = durability.name().toLowerCase(Locale.ROOT);
            Outcome one = measure("1 node, " + key, workload, Host.single(workload, durability, true, idle));
            Outcome three =
                    measure(MEMBERS + " nodes, " + key, workload, Host.cluster(workload, MEMBERS, durability, idle));
            results.put(key + "Latency", three.medianUs() / one.medianUs())
                    .put(key + "Rate", three.perSecond() / one.perSecond());
        }
        results.print();
        return Continua.DONE;
    }

    private Outcome measure(String title, Workload workload, Host host) throws IOException {
        int paced = PER_SECOND * (quick ? 3 : 10);
        try (LiveRun run = new LiveRun(workload, host)) {
            run.flatOut(workload.warmCommands() - 2 * paced);
            run.paced(PER_SECOND, paced, idle.strategy());
            Histogram latencies = run.paced(PER_SECOND, paced, idle.strategy());
            Outcome figures =
                    new Outcome(WireCommand.micros(latencies, 50), 1e9 * workload.timedCommands() / run.flatOutTimed());
            System.out.printf(
                    Locale.ROOT,
                    "%-16s %10.0f %10.0f %10.0f %,20.0f%n",
                    title,
                    figures.medianUs(),
                    WireCommand.micros(latencies, 99),
                    WireCommand.micros(latencies, 99.9),
                    figures.perSecond());
            return figures;
        }
    }
}
