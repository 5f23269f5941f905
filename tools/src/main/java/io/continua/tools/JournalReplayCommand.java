package io.continua.tools;

import io.continua.journal.JournalReader;
import io.continua.journal.Replay;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.Times;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Rebuilds the state, at the journal's end or earlier, and prints it as JSON Lines.")
final class JournalReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The exchange's folder.")
    private Path dir;

    @Option(names = "--sequence", paramLabel = "N", description = "Stop after this command.")
    private @Nullable Long sequence;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Stop at this time, such as 2026-12-21T16:00:00+01:00.")
    private @Nullable String time;

    @Override
    public Integer call() throws IOException {
        long lastTime = time == null ? Long.MAX_VALUE : Times.parseOption("--time", time);
        long lastSequence = sequence == null ? Long.MAX_VALUE : sequence;
        if (lastSequence < 1) {
            throw new BadInputException("--sequence must be at least 1");
        }
        try (History history = History.open(dir)) {
            if (history.journal().sequence() > lastSequence || history.engine().time() > lastTime) {
                throw new BadInputException("that lies in the archive");
            }
            replay(history, lastSequence, lastTime);
        }
        return Continua.DONE;
    }

    private void replay(History history, long lastSequence, long lastTime) throws IOException {
        JournalReader journal = history.journal();
        Replay replay = new Replay(journal, history.engine());
        long reached = journal.sequence();
        boolean more = true;
        while (reached < lastSequence && (more = journal.next()) && journal.time() <= lastTime) {
            replay.step();
            reached = journal.sequence();
        }
        if (sequence != null && !more) {
            throw new BadInputException("--sequence must be from 1 to the journal's last, " + reached);
        }
        if (reached == 0 && more) {
            throw new BadInputException("the journal starts after that time");
        }
        new StateReport(history.engine(), new StandardOutput())
                .write(
                        reached,
                        more && reached < lastSequence
                                ? lastTime
                                : history.engine().time());
    }
}
