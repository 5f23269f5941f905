package io.continua.benchmarks;

import static java.util.Objects.requireNonNull;

import io.continua.benchmarks.core.Allocation;
import io.continua.benchmarks.core.Contender;
import io.continua.benchmarks.core.CoreBenchmark;
import io.continua.benchmarks.workload.Generator;
import io.continua.benchmarks.workload.Shape;
import io.continua.benchmarks.workload.Workload;
import io.continua.tools.Continua;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.agrona.IoUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "core", description = "The whole engine beside the bare books of exchange-core and parity.")
final class CoreCommand implements Callable<Integer> {

    @Option(names = "--quick", description = "Fewer and shorter runs: under a minute.")
    private boolean quick;

    private final Map<String, List<Double>> nsPerCommand = new HashMap<>();

    @Override
    public Integer call() throws IOException {
        Results.printMachine();
        Map<Shape, Path> files = new EnumMap<>(Shape.class);
        double worstBytes = 0;
        try {
            for (Shape shape : Shape.values()) {
                Workload workload = Generator.generate(shape, timedCommands() / 2, timedCommands());
                files.put(shape, Files.createTempFile("continua-workload", ".bin"));
                workload.write(requireNonNull(files.get(shape)));
                double bytes = (double) Allocation.bytesOf(Contender.Kind.CONTINUA.warmedUp(workload)::runTimed)
                        / timedCommands();
                worstBytes = shape == Shape.MPEG || shape == Shape.MTE ? worstBytes : Math.max(worstBytes, bytes);
                System.out.printf(
                        Locale.ROOT,
                        "%-11s %s; %.3f bytes allocated a command%n",
                        shape.key(),
                        workload.description(),
                        bytes);
            }
            // The contenders take turns, so that a slow spell of the machine falls on all of them.
            for (int round = 0; round < (quick ? 1 : 3); round++) {
                files.forEach(this::measure);
            }
        } finally {
            files.values().forEach(file -> IoUtil.delete(file.toFile(), true));
        }
        report(worstBytes);
        return Continua.DONE;
    }

    private int timedCommands() {
        return quick ? 300_000 : 2_000_000;
    }

    private void measure(Shape shape, Path file) {
        for (Contender.Kind kind : Contender.Kind.values()) {
            boolean ours = kind == Contender.Kind.CONTINUA;
            if (ours || hasPeers(shape)) {
                int shots = kind == Contender.Kind.PARITY ? 1 : quick ? 3 : 5;
                for (double ns : CoreBenchmark.shotsNs(kind, file, shots)) {
                    nsPerCommand
                            .computeIfAbsent(shape + " " + kind, none -> new ArrayList<>())
                            .add(ns / timedCommands());
                }
            }
        }
    }

    private static boolean hasPeers(Shape shape) {
        return shape == Shape.SINGLE_BOOK || shape == Shape.MARKET;
    }

    private void report(double worstBytes) {
        System.out.printf("%nMedian ns a command   Continua  exchange-core   parity%n");
        Results results = new Results();
        for (Shape shape : Shape.values()) {
            double ours = ns(shape, Contender.Kind.CONTINUA);
            System.out.printf(Locale.ROOT, "%-20s %9.1f", shape.key(), ours);
            if (hasPeers(shape)) {
                double peer = ns(shape, Contender.Kind.EXCHANGE_CORE);
                double parity = ns(shape, Contender.Kind.PARITY);
                System.out.printf(Locale.ROOT, " %14.1f %8.1f", peer, parity);
                results.put(shape.key(), peer / ours).put(shape.key() + "VsParity", parity / ours);
            } else {
                results.put(shape.key(), ns(Shape.MARKET, Contender.Kind.CONTINUA) / ours);
            }
            System.out.println();
        }
        results.put("bytesPerCommand", worstBytes).print();
    }

    private double ns(Shape shape, Contender.Kind kind) {
        return Results.median(requireNonNull(nsPerCommand.get(shape + " " + kind)));
    }
}
