package io.continua.benchmarks;

import io.continua.benchmarks.core.Allocation;
import io.continua.benchmarks.core.CoreBenchmark;
import io.continua.benchmarks.wire.BareSync;
import io.continua.benchmarks.wire.Echo;
import io.continua.benchmarks.wire.LiveRun;
import io.continua.benchmarks.wire.RoundTrip;
import io.continua.benchmarks.workload.Generator;
import io.continua.benchmarks.workload.Shape;
import io.continua.benchmarks.workload.Workload;
import io.continua.gateway.server.ServerConfig;
import io.continua.journal.Durability;
import io.continua.journal.Snapshotter;
import io.continua.tools.Continua;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingIdleStrategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "wire",
        description =
                "Order to acknowledgement through the whole exchange, beside a bare echo and a bare sync; and its sustained rate.")
final class WireCommand implements Callable<Integer> {
    private static final int WARM_COMMANDS = 300_000;
    private static final int MAX_SPELLS = 32;
    private static final int WARM_RATE = 200_000;

    /** One way to the exchange, and the rate that it is measured at. */
    private enum Way {
        IPC(50_000, Durability.OS, ServerConfig.Idle.SPIN),
        UDP(5_000, Durability.OS, ServerConfig.Idle.YIELD),
        DISK(500, Durability.DISK, ServerConfig.Idle.SPIN);

        final int perSecond;
        final Durability durability;
        final ServerConfig.Idle idle;

        Way(int perSecond, Durability durability, ServerConfig.Idle idle) {
            this.perSecond = perSecond;
            this.durability = durability;
            this.idle = idle;
        }
    }

    @Option(names = "--quick", description = "Fewer and shorter runs: under a minute.")
    private boolean quick;

    private final Results results = new Results();

    @Override
    public Integer call() throws IOException {
        Results.printMachine();
        Workload workload = Generator.generate(Shape.SINGLE_BOOK, 0, 800_000);
        System.out.printf("%-24s %10s %10s %10s %10s%n", "Microseconds", "p50", "p99", "p99.9", "max");
        for (Way way : Way.values()) {
            compare(way, workload);
        }
        Workload market = Generator.generate(Shape.MARKET, quick ? 1_000_000 : 4_000_000, quick ? 600_000 : 2_000_000);
        sustained(market);
        if (!quick) {
            duringSnapshot(market);
        }
        results.print();
        return Continua.DONE;
    }

    /** The two take turns, each alone on the machine. */
    private void compare(Way way, Workload workload) throws IOException {
        List<Double> ratios = new ArrayList<>();
        Histogram ours = new Histogram(3);
        Histogram floor = new Histogram(3);
        for (int round = 0; round < rounds(); round++) {
            Histogram bare = floor(way);
            try (LiveRun run = new LiveRun(workload, way.durability, way == Way.UDP, way.idle)) {
                run.flatOut(WARM_COMMANDS);
                Histogram measured = measure(run, way);
                ratios.add((double) measured.getValueAtPercentile(50) / bare.getValueAtPercentile(50));
                ours.add(measured);
                floor.add(bare);
            }
        }
        String key = way.name().toLowerCase(Locale.ROOT);
        print(String.format(Locale.ROOT, "%s, %,d a second", key, way.perSecond), ours);
        print(way == Way.DISK ? "  bare write and sync" : "  bare echo", floor);
        results.put(key, Results.median(ratios))
                .put(key + "P50Us", micros(ours, 50))
                .put(key + "P99Us", micros(ours, 99))
                .put(key + "P999Us", micros(ours, 99.9));
    }

    private Histogram floor(Way way) throws IOException {
        if (way == Way.DISK) {
            try (Scratch scratch = Scratch.create();
                    BareSync sync = new BareSync(scratch.dir())) {
                return measure(sync, way);
            }
        }
        try (Echo echo = new Echo(way == Way.UDP, way.idle)) {
            echo.paced(WARM_RATE, WARM_RATE / 2, way.idle.strategy());
            return measure(echo, way);
        }
    }

    private Histogram measure(RoundTrip trip, Way way) {
        // Single commands take other paths than batches do, and the compiler needs a free core to catch up with that.
        Jit.settle(
                () -> {
                    trip.paced(way.perSecond, way.perSecond / 5, clientIdle(trip, way));
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(150));
                },
                0.005,
                3,
                way == Way.IPC ? MAX_SPELLS : MAX_SPELLS / 8);
        return trip.paced(way.perSecond, way.perSecond * (quick ? 1 : 3), clientIdle(trip, way));
    }

    /** A sync waits for the disk, whose driver needs a core; the bare one leaves it one, and so must the client. */
    private static IdleStrategy clientIdle(RoundTrip trip, Way way) {
        return way == Way.DISK && trip instanceof LiveRun ? new SleepingIdleStrategy(1_000) : way.idle.strategy();
    }

    private void sustained(Workload workload) throws IOException {
        List<Double> ratios = new ArrayList<>();
        List<Double> bytes = new ArrayList<>();
        for (int round = 0; round < rounds(); round++) {
            double peerNs = CoreBenchmark.peerNs(workload, 3);
            try (LiveRun run = new LiveRun(workload, Durability.OS, false, ServerConfig.Idle.YIELD)) {
                run.subscribe();
                run.flatOut(workload.warmCommands());
                long allocated = Allocation.ofAllThreads();
                double ns = (double) run.flatOutTimed() / workload.timedCommands();
                bytes.add((double) (Allocation.ofAllThreads() - allocated) / workload.timedCommands());
                ratios.add(peerNs / ns);
                System.out.printf(
                        Locale.ROOT,
                        "sustained: %,.0f commands a second; exchange-core's bare books: %,.0f%n",
                        1e9 / ns,
                        1e9 / peerNs);
            }
        }
        results.put("sustained", Results.median(ratios)).put("wireBytesPerCommand", Results.median(bytes));
    }

    private void duringSnapshot(Workload workload) throws IOException {
        try (LiveRun run = new LiveRun(workload, Durability.OS, false, Way.IPC.idle)) {
            run.flatOut(workload.warmCommands());
            print("ipc, 120 books", measure(run, Way.IPC));
            Process snapshotter = Snapshotter.start(run.journal());
            try {
                print(
                        "  during a snapshot",
                        run.paced(Way.IPC.perSecond, 5 * Way.IPC.perSecond, Way.IPC.idle.strategy()));
            } finally {
                snapshotter.destroyForcibly().onExit().join();
            }
        }
    }

    private int rounds() {
        return quick ? 1 : 3;
    }

    private static void print(String title, Histogram latencies) {
        System.out.printf(
                Locale.ROOT,
                "%-24s %10.2f %10.1f %10.1f %10.1f%n",
                title,
                micros(latencies, 50),
                micros(latencies, 99),
                micros(latencies, 99.9),
                micros(latencies, 100));
    }

    static double micros(Histogram latencies, double percentile) {
        return latencies.getValueAtPercentile(percentile) / 1_000.0;
    }
}
