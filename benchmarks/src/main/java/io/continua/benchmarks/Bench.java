package io.continua.benchmarks;

import io.continua.tools.Continua;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code continua bench} command. */
@Command(
        name = "continua bench",
        description = "Measures Continua beside its peers. The last line of each benchmark is JSON.",
        mixinStandardHelpOptions = true,
        versionProvider = Continua.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            CoreCommand.class,
            WireCommand.class,
            ReplayCommand.class,
            CurveCommand.class,
            DayCommand.class,
            ClusterCommand.class
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] args) {
        System.exit(Continua.execute(new CommandLine(new Bench()), args));
    }
}
