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
import java.util.stream.IntStream;
import org.agrona.IoUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "core", description = "The whole engine beside the bare books of exchange-core and parity.")
final class CoreCommand implements Callable<Integer> {
    private static final int SHOTS = 3;

    @Option(names = "--quick", description = "Fewer and shorter runs: about a minute.")
    private boolean quick;

    /** By shape and contender: the median shot of each turn. */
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
            for (int round = 0; round < (quick ? 1 : 5); round++) {
                files.forEach(this::takeTurns);
            }
            files.forEach((shape, file) -> {
                if (hasPeers(shape)) {
                    measure(shape, Contender.Kind.PARITY, file, quick ? 1 : SHOTS);
                }
            });
        } finally {
            files.values().forEach(file -> IoUtil.delete(file.toFile(), true));
        }
        report(worstBytes);
        return Continua.DONE;
    }

    private int timedCommands() {
        return quick ? 300_000 : 2_000_000;
    }

    /** A turn on one book is so short that a slow spell of the machine can cover it whole, so there are more of them. */
    private void takeTurns(Shape shape, Path file) {
        for (int turn = 0; turn < (shape == Shape.SINGLE_BOOK && !quick ? 2 : 1); turn++) {
            if (hasPeers(shape)) {
                measure(shape, Contender.Kind.EXCHANGE_CORE, file, SHOTS);
            }
            measure(shape, Contender.Kind.CONTINUA, file, SHOTS);
        }
    }

    private void measure(Shape shape, Contender.Kind kind, Path file, int shots) {
        nsPerCommand
                .computeIfAbsent(shape + " " + kind, none -> new ArrayList<>())
                .add(Results.median(CoreBenchmark.shotsNs(kind, file, shots)) / timedCommands());
    }

    private static boolean hasPeers(Shape shape) {
        return shape == Shape.SINGLE_BOOK || shape == Shape.MARKET;
    }

    private void report(double worstBytes) {
        System.out.printf("%nMedian ns a command   Continua  exchange-core   parity%n");
        Results results = new Results();
        for (Shape shape : Shape.values()) {
            List<Double> ourTurns = turns(shape, Contender.Kind.CONTINUA);
            double ours = Results.median(ourTurns);
            System.out.printf(Locale.ROOT, "%-20s %9.1f", shape.key(), ours);
            if (hasPeers(shape)) {
                double peer = ns(shape, Contender.Kind.EXCHANGE_CORE);
                double parity = ns(shape, Contender.Kind.PARITY);
                System.out.printf(Locale.ROOT, " %14.1f %8.1f", peer, parity);
                results.put(shape.key(), ratio(turns(shape, Contender.Kind.EXCHANGE_CORE), ourTurns))
                        .put(shape.key() + "VsParity", parity / ours);
            } else {
                results.put(shape.key(), ratio(turns(Shape.MARKET, Contender.Kind.CONTINUA), ourTurns));
            }
            System.out.println();
        }
        results.put("bytesPerCommand", worstBytes).print();
    }

    private double ns(Shape shape, Contender.Kind kind) {
        return Results.median(turns(shape, kind));
    }

    private List<Double> turns(Shape shape, Contender.Kind kind) {
        return requireNonNull(nsPerCommand.get(shape + " " + kind));
    }

    /** The median ratio of neighbouring turns, which a slow spell is likely to cover both or neither of. */
    private static double ratio(List<Double> others, List<Double> ours) {
        return Results.median(IntStream.range(0, ours.size())
                .mapToObj(turn -> others.get(turn) / ours.get(turn))
                .toList());
    }
}
