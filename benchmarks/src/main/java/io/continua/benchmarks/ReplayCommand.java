package io.continua.benchmarks;

import io.continua.benchmarks.core.CoreBenchmark;
import io.continua.benchmarks.workload.Generator;
import io.continua.benchmarks.workload.Shape;
import io.continua.benchmarks.workload.Workload;
import io.continua.engine.Engine;
import io.continua.journal.Durability;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.journal.JournalledEngine;
import io.continua.journal.Replay;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.TradeDecoder;
import io.continua.tools.Continua;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        description =
                "Reading a journal, running it again and comparing its events, beside exchange-core's bare books.")
final class ReplayCommand implements Callable<Integer> {
    private static final int COMMANDS_PER_COMMIT = 64;

    @Option(names = "--quick", description = "Fewer and shorter runs: under a minute.")
    private boolean quick;

    @Override
    public Integer call() throws IOException {
        Results.printMachine();
        Workload workload = Generator.generate(Shape.MARKET, 1_000_000, quick ? 1_000_000 : 2_000_000);
        try (Scratch scratch = Scratch.create()) {
            JournalFolder folder = new JournalFolder(scratch.dir());
            long lastUntimed = write(workload, folder);
            replayNs(folder, lastUntimed);
            List<Double> ours = new ArrayList<>();
            List<Double> peer = new ArrayList<>();
            for (int round = 0; round < (quick ? 1 : 3); round++) {
                peer.add(CoreBenchmark.peerNs(workload, 3));
                for (int shot = 0; shot < 3; shot++) {
                    ours.add((double) replayNs(folder, lastUntimed) / workload.timedCommands());
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "Median ns a command: replay %.1f, exchange-core %.1f%n",
                    Results.median(ours),
                    Results.median(peer));
            new Results()
                    .put("replay", Results.median(peer) / Results.median(ours))
                    .print();
        }
        return Continua.DONE;
    }

    /** Returns the last sequence number before the timed commands. */
    private static long write(Workload workload, JournalFolder folder) throws IOException {
        try (JournalledEngine exchange =
                JournalledEngine.open(folder, Durability.OS, JournalledEngine.DEFAULT_SEGMENT_BYTES)) {
            workload.shape().setUp(exchange::apply);
            write(workload.warmMessages(), exchange);
            long lastUntimed = exchange.writer().sequence();
            workload.check("the journal", write(workload.timedMessages(), exchange), 0);
            return lastUntimed;
        }
    }

    /** Returns the kW traded. */
    private static long write(MessageCursor commands, JournalledEngine exchange) throws IOException {
        MessageCursor event = new MessageCursor();
        TradeDecoder trade = new TradeDecoder();
        long traded = 0;
        while (commands.next()) {
            for (event.over(exchange.apply(exchange.engine().time() + Workload.STEP_NS, commands)); event.next(); ) {
                traded += event.templateId() == TradeDecoder.TEMPLATE_ID
                        ? event.as(trade).qty()
                        : 0;
            }
            if (exchange.writer().sequence() % COMMANDS_PER_COMMIT == 0) {
                exchange.writer().commit();
            }
        }
        exchange.writer().commit();
        return traded;
    }

    private static long replayNs(JournalFolder folder, long lastUntimed) throws IOException {
        try (JournalReader journal = new JournalReader(folder)) {
            Replay replay = new Replay(journal, new Engine());
            replay.upTo(lastUntimed);
            System.gc();
            long startNs = System.nanoTime();
            replay.upTo(journal.committed());
            return System.nanoTime() - startNs;
        }
    }
}
