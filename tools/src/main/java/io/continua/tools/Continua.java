package io.continua.tools;

import static java.util.Objects.requireNonNull;

import io.continua.gateway.client.ExchangeException;
import io.continua.journal.DamagedJournalException;
import io.continua.journal.DamagedSnapshotException;
import io.continua.journal.JournalException;
import io.continua.tools.json.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code continua} command. Exit status: 0 done; 1 a check failed; 2 bad usage or input. */
@Command(
        name = "continua",
        description = "An exchange for Italy's continuous power markets.",
        mixinStandardHelpOptions = true,
        versionProvider = Continua.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            ServeCommand.class,
            ClusterCommand.class,
            ConsoleCommand.class,
            SendCommand.class,
            WatchCommand.class,
            JournalCommand.class,
            ImportCommand.class,
            SettleCommand.class,
            CompletionCommand.class
        })
public final class Continua {
    public static final int DONE = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;

    private Continua() {}

    /** Reads the version that the build put in the jar. */
    public static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "continua "
                        + Objects.requireNonNullElse(
                                Continua.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }

    public static void main(String[] args) {
        System.exit(execute(args));
    }

    public static int execute(String... args) {
        CommandLine continua = new CommandLine(new Continua());
        // Set here, since the subcommands would inherit it from the annotation.
        continua.getCommandSpec().usageMessage().footer("%nIn a checkout, 'continua bench' runs the benchmarks.");
        return execute(continua, args);
    }

    /** Runs any command with this one's handling of errors. */
    public static int execute(CommandLine command, String... args) {
        return command.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((exception, commandLine, parsed) -> report(exception))
                .execute(args);
    }

    private static int report(Exception exception) throws Exception {
        Exception cause =
                exception instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : exception;
        if (cause instanceof StandardOutput.Closed) {
            return DONE;
        }
        if (!(cause instanceof BadInputException
                || cause instanceof JournalException
                || cause instanceof ExchangeException
                || cause instanceof IOException)) {
            throw exception;
        }
        System.err.println("continua: " + explain(cause));
        return cause instanceof DamagedJournalException || cause instanceof DamagedSnapshotException
                ? CHECK_FAILED
                : BAD_INPUT;
    }

    /** The messages of these exceptions are just the file's name. */
    private static String explain(Exception cause) {
        if (cause instanceof NoSuchFileException) {
            return cause.getMessage() + " does not exist";
        }
        if (cause instanceof AccessDeniedException) {
            return cause.getMessage() + ": permission denied";
        }
        return cause instanceof FileAlreadyExistsException
                ? cause.getMessage() + " is in the way: it is not a folder"
                : String.valueOf(cause.getMessage());
    }
}
