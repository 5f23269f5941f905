package io.continua.benchmarks;

import io.continua.benchmarks.day.BusyMarket;
import io.continua.benchmarks.day.Crowd;
import io.continua.tools.Continua;
import io.continua.tools.json.BadInputException;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "day",
        description = "A busy day on the engine alone: time for each command, memory, and the worst single commands.")
final class DayCommand implements Callable<Integer> {
    private static final int ORDERS = 250_000;
    private static final int COMMANDS = 10_000_000;
    private static final int MAX_SCALE = 10;

    @Option(
            names = "--scale",
            paramLabel = "N",
            defaultValue = "1",
            description = "So many times the operators, units, orders and commands, up to 10.")
    private int scale;

    @Option(names = "--quick", description = "A tenth of the commands.")
    private boolean quick;

    @Override
    public Integer call() {
        if (scale < 1 || scale > MAX_SCALE) {
            throw new BadInputException("--scale must be from 1 to " + MAX_SCALE);
        }
        Results.printMachine();
        BusyMarket market = new BusyMarket(scale);
        Crowd crowd = new Crowd(market, scale * ORDERS);
        long empty = heapBytes();
        crowd.fillBooks();
        long commands = (long) scale * COMMANDS / (quick ? 10 : 1);
        double ns = (double) crowd.trade(commands) / commands;
        long full = heapBytes();
        if (crowd.refused() * 100 >= commands) {
            throw new IllegalStateException(crowd.refused() + " commands were refused");
        }
        System.out.printf(
                Locale.ROOT,
                "%,d commands, %,d trades, %,d refused; %,d orders rest, in a heap of at most %,d MiB%n",
                commands,
                crowd.trades(),
                crowd.refused(),
                crowd.resting(),
                Runtime.getRuntime().maxMemory() >> 20);
        market.printWorstCommands();
        new Results()
                .put("nsPerCommand", ns)
                .put("bytesPerOrder", (double) (full - empty) / crowd.resting())
                .put("heapMiB", (double) (full >> 20))
                .print();
        return Continua.DONE;
    }

    private static long heapBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
