package io.continua.tools;

import io.continua.engine.Engine;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.journal.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Checks every checksum, runs every command again, and compares the events byte for byte.")
final class JournalVerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The exchange's folder.")
    private Path dir;

    @Override
    public Integer call() throws IOException {
        Engine engine = new Engine();
        try (JournalReader journal = new JournalReader(JournalFolder.existing(dir))) {
            Replay.toEnd(journal, engine);
            journal.tornTail()
                    .ifPresent(place -> System.out.println("An unfinished write, never reported, lies in " + place));
            System.out.println("Verified " + journal.sequence()
                    + " commands: the checksums hold, and the engine gives the same events.");
            System.out.println("State hash " + engine.stateHash());
        }
        return Continua.DONE;
    }
}
