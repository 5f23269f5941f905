package io.continua.tools;

import com.fasterxml.jackson.core.JsonGenerator;
import io.continua.journal.JournalFolder;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dump", description = "Prints the recorded events as JSON Lines.")
final class JournalDumpCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The exchange's folder.")
    private Path dir;

    @Option(names = "--commands", description = "Also print each command, before its events.")
    private boolean commands;

    @Override
    public Integer call() throws IOException {
        Vocabulary vocabulary = new Vocabulary(new Directory());
        MessageWriter out = new MessageWriter(vocabulary, new StandardOutput());
        MessageCursor event = new MessageCursor();
        try (JournalReader journal = new JournalReader(JournalFolder.existing(dir))) {
            while (journal.next()) {
                if (commands) {
                    write(out, journal, vocabulary, "cmd", journal.command());
                }
                for (event.over(journal.events()); event.next(); ) {
                    vocabulary.directory().learn(event);
                    write(out, journal, vocabulary, "event", event);
                }
            }
        } finally {
            out.flush();
        }
        return Continua.DONE;
    }

    private static void write(
            MessageWriter out, JournalReader journal, Vocabulary vocabulary, String key, MessageCursor message)
            throws IOException {
        JsonGenerator json = out.start();
        json.writeNumberField("sequence", journal.sequence());
        json.writeStringField("at", Times.format(journal.time()));
        if (journal.user() != Units.NO_ID) {
            json.writeStringField("by", vocabulary.directory().users().code(journal.user()));
        }
        out.finish(key, message);
    }
}
