package io.continua.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.continua.tools.importer.DateOrder;
import io.continua.tools.importer.DecimalMark;
import io.continua.tools.importer.Importer;
import io.continua.tools.importer.Kind;
import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.TextInput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Prints a CSV, xlsx or GME XML file as commands, to pipe into 'send'. A bad file prints none.")
final class ImportCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String kind;

    @Parameters(index = "1", paramLabel = "FILE", description = "The file, or - for standard input.")
    private Path file;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the file does not show which it is.")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--dates",
            paramLabel = "dmy|mdy",
            description = "Whether the day or the month comes first, where the file does not show it.")
    private @Nullable DateOrder dates;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, where several have the columns.")
    private @Nullable String sheet;

    @Option(names = "--ignore", paramLabel = "COLUMN", description = "A column to pass over. It may be given again.")
    private List<String> ignored = new ArrayList<>();

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Kind.values()).map(Kind::word).iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        Kind known = Kind.named(kind);
        List<String> commands;
        // A failure to open names the file itself.
        InputStream in = TextInput.open(file);
        try (in) {
            commands = new Importer(
                            known,
                            new Importer.Choices(decimal, dates, sheet, ignored),
                            note -> System.err.println("continua: " + note))
                    .read(in);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage());
        }
        Writer out = new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8));
        for (String command : commands) {
            out.append(command).append('\n');
        }
        out.flush();
        return Continua.DONE;
    }
}
