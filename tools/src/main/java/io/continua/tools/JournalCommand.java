package io.continua.tools;

import io.continua.gateway.server.session.Keys;
import io.continua.journal.Archive;
import io.continua.journal.Backup;
import io.continua.journal.JournalFolder;
import io.continua.journal.Snapshotter;
import io.continua.tools.json.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "journal",
        description = "Reads and looks after a journal. All of these are safe while the exchange is running.",
        subcommands = {JournalDumpCommand.class, JournalVerifyCommand.class, JournalReplayCommand.class})
final class JournalCommand {
    private static final String FOLDER = "The exchange's folder.";

    @Command(description = "Takes a snapshot of all that is committed, which shortens the next start.")
    void snapshot(@Parameters(paramLabel = "DIR", description = FOLDER) Path dir) throws IOException {
        System.out.println("Wrote " + Snapshotter.take(JournalFolder.existing(dir)));
    }

    @Command(
            description =
                    "Copies the journal, its snapshots and the master key to a folder that an exchange can start from, or brings such a copy up to date.")
    void backup(
            @Parameters(paramLabel = "DIR", description = FOLDER) Path dir,
            @Option(names = "--to", paramLabel = "FOLDER", required = true, description = "Where the copy goes.")
                    Path to,
            @Option(
                            names = "--sequence",
                            paramLabel = "N",
                            description = "Copy only up to this command. Damage after it does not matter.")
                    @Nullable
                    Long sequence)
            throws IOException {
        if (sequence != null && sequence < 1) {
            throw new BadInputException("--sequence must be at least 1");
        }
        JournalFolder folder = JournalFolder.existing(dir);
        long last = Backup.copy(
                folder, new JournalFolder(to), sequence == null ? OptionalLong.empty() : OptionalLong.of(sequence));
        Keys.copyMaster(folder.root(), to);
        System.out.println("Copied and checked up to sequence " + last + ", in " + to);
    }

    @Command(
            description =
                    "Moves the segments that no kept snapshot needs to another folder. The other commands still find them there.")
    void archive(
            @Parameters(paramLabel = "DIR", description = FOLDER) Path dir,
            @Option(
                            names = "--to",
                            paramLabel = "FOLDER",
                            required = true,
                            description = "The archive: the same folder each time.")
                    Path to)
            throws IOException {
        int moved = Archive.move(JournalFolder.existing(dir), to);
        System.out.println(
                moved == 0
                        ? "Nothing to move: the oldest snapshot needs every segment that is left."
                        : "Segments moved to " + to + ": " + moved);
    }
}
