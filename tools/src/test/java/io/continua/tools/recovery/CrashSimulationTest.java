package io.continua.tools.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.engine.Engine;
import io.continua.journal.Durability;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalledEngine;
import io.continua.journal.Snapshotter;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.tools.Scenarios;
import io.continua.tools.model.RandomScenario;
import io.continua.tools.scenario.Scenario;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.agrona.IoUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random trading in all three markets, with crashes, lost commands and snapshots. A failure names its seed. */
class CrashSimulationTest {
    @TempDir
    Path dir;

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void recoveredExchangeGivesTheEventsAndStateOfOneThatNeverStopped(long seed) throws IOException {
        simulate(seed);
    }

    @Tag("soak")
    @Test
    void manySeeds() throws IOException {
        int crashes = 0;
        for (long seed = 100; seed < 200; seed++) {
            crashes += simulate(seed);
        }
        System.out.printf("100 seeds: %d crashes, each with the state of a run that never stopped%n", crashes);
    }

    /** Returns how many times it crashed. */
    private int simulate(long seed) throws IOException {
        int crashes;
        try (Crashing crashing = new Crashing(new JournalFolder(dir.resolve("seed " + seed)), seed)) {
            new Scenarios(crashing.steady, crashing).lines(RandomScenario.allMarkets(seed, 600));
            crashes = crashing.crashes;
        }
        assertThat(crashes).as("seed %d", seed).isGreaterThan(3);
        IoUtil.delete(dir.resolve("seed " + seed).toFile(), false);
        return crashes;
    }

    /** After a crash it sends again whatever was not committed, as clients do. */
    private static final class Crashing implements Scenario.Exchange, AutoCloseable {
        private record Sent(long time, MessageBuffer command, byte[] events) {}

        final Engine steady = new Engine();
        int crashes;
        private final JournalFolder folder;
        private final long seed;
        private final SplittableRandom random;
        private final List<Sent> sent = new ArrayList<>();
        private JournalledEngine exchange;
        private long committed;

        Crashing(JournalFolder folder, long seed) throws IOException {
            this.folder = folder;
            this.seed = seed;
            this.random = new SplittableRandom(seed);
            this.exchange = open();
        }

        @Override
        public MessageBuffer apply(long timeNs, MessageCursor command) {
            MessageBuffer events = steady.apply(timeNs, command);
            MessageBuffer copy = new MessageBuffer(command.length() + 4);
            command.copyTo(copy);
            sent.add(new Sent(timeNs, copy, bytes(events)));
            try {
                catchUp();
                misbehave(random.nextInt(100));
            } catch (IOException e) {
                throw new UncheckedIOException("seed " + seed, e);
            }
            return events;
        }

        @Override
        public void close() throws IOException {
            exchange.close();
        }

        private void misbehave(int percentile) throws IOException {
            if (percentile < 2) {
                crashes++;
                exchange.close();
                exchange = open();
                assertThat(exchange.writer().sequence()).as("seed %d", seed).isGreaterThanOrEqualTo(committed);
                catchUp();
                assertThat(exchange.engine().stateHash()).as("seed %d", seed).isEqualTo(steady.stateHash());
            } else if (percentile < 4) {
                exchange.snapshot();
            } else if (percentile < 5 && committed > 0) {
                Snapshotter.take(folder);
            } else if (percentile < 40) {
                exchange.writer().commit();
                committed = exchange.writer().sequence();
            }
        }

        private void catchUp() {
            for (Sent again : sent.subList((int) exchange.writer().sequence(), sent.size())) {
                assertThat(bytes(exchange.apply(again.time(), new MessageCursor().first(again.command()))))
                        .as("seed %d", seed)
                        .isEqualTo(again.events());
            }
        }

        private JournalledEngine open() throws IOException {
            return JournalledEngine.open(folder, Durability.OS, 1 << 20);
        }

        private static byte[] bytes(MessageBuffer events) {
            return Arrays.copyOf(events.bytes().byteArray(), events.length());
        }
    }
}
