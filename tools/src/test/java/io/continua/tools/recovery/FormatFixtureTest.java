package io.continua.tools.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.journal.Backup;
import io.continua.journal.Durability;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalledEngine;
import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A journal and a snapshot of each format version, as its release wrote them. They are never written again. */
class FormatFixtureTest {
    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void oldJournalReplaysToItsSnapshotAndCanBeCarriedOn(String version, @TempDir Path dir) throws Exception {
        JournalFolder fixture = new JournalFolder(
                Scenarios.root().resolve("tools/src/test/resources/journals").resolve(version));
        Cli.Outcome verified = Cli.run(dir, "journal", "verify", fixture.root());
        assertThat(verified.status()).as(verified.err()).isZero();
        assertThat(verified.out()).containsPattern("The snapshot at sequence \\d+ agrees");
        JournalFolder copy = new JournalFolder(dir.resolve("copy"));
        Backup.copy(fixture, copy, OptionalLong.empty());
        try (JournalledEngine exchange = JournalledEngine.open(copy, Durability.OS, 1 << 20)) {
            assertThat(exchange.snapshotSequence())
                    .isPositive()
                    .isLessThan(exchange.writer().sequence());
            assertThat(verified.out()).contains(exchange.engine().stateHash());
        }
    }
}
