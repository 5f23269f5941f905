package io.continua.tools;

import io.continua.engine.Engine;
import io.continua.journal.Durability;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalledEngine;
import io.continua.schemas.Units;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.MessageWriter;
import io.continua.tools.scenario.Scenario;
import io.continua.tools.scenario.ScenarioLines;
import io.continua.tools.scenario.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a scenario offline, and prints its events as JSON Lines.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The scenario, or - for standard input.")
    private Path file;

    @Option(names = "--journal", paramLabel = "DIR", description = "Also write a journal, in a folder that has none.")
    private @Nullable Path journalDir;

    @Option(
            names = "--all",
            description = "Also print the events of set-up commands, and of windows opening and closing.")
    private boolean all;

    @Override
    public Integer call() throws IOException {
        try (InputStream in = TextInput.open(file)) {
            if (journalDir == null) {
                run(in, new Engine()::apply);
            } else {
                runJournalled(in, new JournalFolder(journalDir));
            }
        }
        return Continua.DONE;
    }

    private void runJournalled(InputStream in, JournalFolder folder) throws IOException {
        if (folder.hasJournal()) {
            throw new BadInputException(
                    folder.root() + " already holds a journal, and a scenario starts from an empty market");
        }
        try (JournalledEngine journalled =
                JournalledEngine.open(folder, Durability.DISK, JournalledEngine.DEFAULT_SEGMENT_BYTES)) {
            try {
                run(in, journalled::apply);
            } catch (BadInputException | StandardOutput.Closed e) {
                journalled.writer().commit();
                throw e;
            }
            journalled.writer().commit();
        }
    }

    private void run(InputStream in, Scenario.Exchange exchange) throws IOException {
        Scenario scenario = new Scenario(exchange, Units.NO_TIME);
        MessageWriter out = new MessageWriter(scenario.vocabulary(), new StandardOutput());
        ScenarioLines lines = new ScenarioLines(in);
        try {
            lines.forEach((line, command) -> {
                scenario.run(command, event -> {
                    if (all || Scenario.isNews(event.templateId())) {
                        out.start().writeNumberField("line", line);
                        out.finish("event", event);
                    }
                });
                if (!lines.isReady()) {
                    out.flush();
                }
            });
        } finally {
            out.flush();
        }
    }
}
