package io.continua.tools;

import com.fasterxml.jackson.core.JsonGenerator;
import io.continua.journal.JournalReader;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.tools.json.MessageWriter;
import io.continua.tools.json.Times;
import io.continua.tools.json.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dump", description = "Prints the recorded events as JSON Lines.")
final class JournalDumpCommand implements Callable<Integer> {
    private static final long FOLLOW_PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(20);

    @Parameters(paramLabel = "DIR", description = "The exchange's folder.")
    private Path dir;

    @Option(names = "--commands", description = "Also print each command, before its events.")
    private boolean commands;

    @Option(names = "--follow", description = "At the end, wait for more, and print each command once it is committed.")
    private boolean follow;

    @Mixin
    private EventFilter filter = new EventFilter();

    private final Directory directory = new Directory();
    private long committed;

    @Override
    public Integer call() throws IOException {
        filter.prepare();
        MessageWriter out = new MessageWriter(new Vocabulary(directory), new StandardOutput());
        MessageCursor event = new MessageCursor();
        try (History history = History.open(dir)) {
            JournalReader journal = history.journal();
            history.engine().forEachSaved(directory::learn);
            while (next(journal, out) && !filter.isOverAt(journal.time())) {
                if (commands) {
                    write(out, journal, "cmd", journal.command());
                }
                for (event.over(journal.events()); event.next(); ) {
                    directory.learn(event);
                    write(out, journal, "event", event);
                }
            }
        } finally {
            out.flush();
        }
        filter.checkOperatorWasSeen(directory);
        return Continua.DONE;
    }

    private boolean next(JournalReader journal, MessageWriter out) throws IOException {
        while (follow && journal.sequence() >= committed) {
            committed = journal.committed();
            if (journal.sequence() >= committed) {
                out.flush();
                LockSupport.parkNanos(FOLLOW_PAUSE_NS);
            }
        }
        return journal.next();
    }

    private void write(MessageWriter out, JournalReader journal, String key, MessageCursor message) throws IOException {
        if (filter.passes(journal.time(), message, directory)) {
            JsonGenerator json = out.start();
            json.writeNumberField("sequence", journal.sequence());
            json.writeStringField("at", Times.format(journal.time()));
            if (journal.user() != Units.NO_ID) {
                json.writeStringField("by", directory.users().code(journal.user()));
            }
            out.finish(key, message);
        }
    }
}
