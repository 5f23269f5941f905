package io.continua.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final Path EXAMPLE = Scenarios.root().resolve("examples/first-trade.jsonl");

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"ipc", "udp"})
    void demoTradesAndReplays(String transport) throws Exception {
        Cli.Outcome demo = Cli.run(dir, "demo", "--seconds", 2, "--transport", transport);

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out())
                .contains(
                        "on XBID",
                        "on MPEG",
                        "on MTE",
                        "bids:",
                        "refused, INSUFFICIENT_MARGIN",
                        "p99.9",
                        "The replay matches.");
    }

    @Test
    void scenariosJournalCanBeDumpedVerifiedAndReplayed() throws Exception {
        Path journal = dir.resolve("a folder");

        assertThat(Cli.run(dir, "run", EXAMPLE, "--journal", journal).out()).contains("\"event\":\"trade\"");
        assertThat(Cli.run(dir, "journal", "dump", journal).out())
                .contains("\"event\":\"trade\"", "\"buyer\":\"BRAVO\"");
        Cli.Outcome verified = Cli.run(dir, "journal", "verify", journal);
        String state = Cli.run(dir, "journal", "replay", journal).out();

        assertThat(verified.status()).isZero();
        assertThat(verified.out())
                .contains(Scenarios.parse(state.lines().findFirst().orElseThrow())
                        .get("hash")
                        .asText());
        assertThat(state)
                .contains(
                        "\"state\":\"book\"",
                        "\"state\":\"position\"",
                        "\"state\":\"residual\"",
                        "\"state\":\"exposure\"");
        assertThat(Cli.run(dir, "run", EXAMPLE, "--journal", journal).err()).contains("already holds a journal");
    }

    @Test
    void badInputGivesStatusTwoAndOneLine() throws Exception {
        Path file = Files.writeString(dir.resolve("bad.jsonl"), "\n{\"cmd\":\"tock\"}\n");

        Cli.Outcome bad = Cli.run(dir, "run", file);

        assertThat(bad.status()).isEqualTo(2);
        assertThat(bad.err().lines()).singleElement().asString().startsWith("continua: line 2: unknown command 'tock'");
        assertThat(Cli.run(dir, "journal", "verify", dir))
                .isEqualTo(new Cli.Outcome(2, "", "continua: " + dir + " holds no journal\n"));
    }

    @Test
    void badSettingIsNamed() throws Exception {
        Path config = Files.writeString(dir.resolve("bad.conf"), "durability=tape\n");

        Cli.Outcome bad = Cli.run(dir, "serve", "--dir", dir, "--config", config);

        assertThat(bad.status()).isEqualTo(2);
        assertThat(bad.err()).contains("setting 'durability' is 'tape', but must be one of [disk, os]");
    }
}
