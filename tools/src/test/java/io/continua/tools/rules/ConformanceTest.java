package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.tools.Scenarios;
import io.continua.tools.model.ExpectedEvents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
    private static final Path CASES = Scenarios.root().resolve("tools/src/test/resources/conformance");

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".expected.jsonl"))
                    .map(name -> name.replace(".expected.jsonl", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void engineGivesTheExpectedEvents(String name) throws IOException {
        List<String> scenario = Files.readAllLines(CASES.resolve(name + ".jsonl"));
        List<String> expected = Files.readAllLines(CASES.resolve(name + ".expected.jsonl"));

        List<String> actual = new Scenarios().lines(scenario);

        assertThat(ExpectedEvents.firstDifference(
                        scenario, ExpectedEvents.parse(expected), ExpectedEvents.parse(actual)))
                .isEmpty();
    }
}
