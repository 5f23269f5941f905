package io.continua.tools;

import io.continua.gateway.cluster.ClusterConfig;
import io.continua.gateway.cluster.ClusterMember;
import io.continua.gateway.cluster.MemberException;
import io.continua.gateway.server.Endpoints;
import io.continua.gateway.server.Exchange;
import io.continua.gateway.server.ExchangeServer;
import io.continua.gateway.server.ServerConfig;
import io.continua.gateway.server.session.Keys;
import io.continua.journal.Durability;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.Italy;
import io.continua.tools.scenario.ShiftedClock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.agrona.concurrent.EpochNanoClock;
import org.agrona.concurrent.OffsetEpochNanoClock;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Runs the exchange until it is stopped. A new one starts with Italy's zones and a staff user.")
final class ServeCommand implements Callable<Integer> {
    static final String DEFAULT_DIR = "continua-data";

    @Option(
            names = "--dir",
            paramLabel = "D",
            defaultValue = DEFAULT_DIR,
            description = "The folder for the journal and keys (default: ${DEFAULT-VALUE}).")
    private Path dir;

    @Option(names = "--config", paramLabel = "F", description = "A file of settings, each as key=value.")
    private @Nullable Path configFile;

    @Option(
            names = "--member",
            paramLabel = "N",
            description = "In a cluster, which of cluster.members this is, from 1.")
    private @Nullable Integer member;

    @Option(
            names = "--durability",
            paramLabel = "disk|os",
            description =
                    "What a reported command survives: a power cut (disk, the default), or only a killed process.")
    private @Nullable Durability durability;

    @Option(
            names = "--start-at",
            paramLabel = "TIME",
            description = "For rehearsals: the clock starts at this time, and runs on from there.")
    private @Nullable String startAt;

    @Override
    public Integer call() throws IOException {
        Exchange server = new ConfigFile(configFile).read(this::check).start();
        Endpoints endpoints = server.endpoints();
        Throwable failure = UntilStopped.run(
                server::close,
                server.failure(),
                List.of(
                        "Folder:      " + dir,
                        "Staff key:   " + Keys.file(dir, Exchange.FIRST_USER),
                        "IPC:         " + endpoints.aeronDir(),
                        "Orders, UDP: " + (endpoints.orders().isEmpty() ? "off" : endpoints.orders()),
                        "Feed, UDP:   " + (endpoints.feed().isEmpty() ? "off" : endpoints.feed()),
                        "Metrics:     "
                                + (endpoints.monitor().isEmpty()
                                        ? "off"
                                        : "http://" + endpoints.monitor() + "/metrics")));
        if (failure instanceof MemberException) {
            LoggerFactory.getLogger(ServeCommand.class).error("Stopping: {}", failure.getMessage());
        } else {
            LoggerFactory.getLogger(ServeCommand.class)
                    .error("The exchange has stopped; nothing uncommitted was reported", failure);
        }
        return Continua.CHECK_FAILED;
    }

    private EpochNanoClock clock() {
        return startAt == null
                ? new OffsetEpochNanoClock()
                : new ShiftedClock(Times.parseOption("--start-at", startAt));
    }

    private Starter check(Map<String, String> settings) {
        if (durability != null) {
            settings.put("durability", durability.name());
        }
        if (!ClusterConfig.isIn(settings)) {
            if (member != null) {
                throw new BadInputException("--member needs a --config that has " + ClusterConfig.MEMBERS);
            }
            ServerConfig config = ServerConfig.of(dir, settings);
            return () -> new ExchangeServer(config, clock(), Italy.commands());
        }
        ClusterConfig cluster = ClusterConfig.of(settings);
        int number = member == null ? 0 : member;
        if (number < 1 || number > cluster.members().size()) {
            throw new BadInputException("a member of this cluster needs --member, from 1 to "
                    + cluster.members().size());
        }
        ServerConfig config = cluster.server(dir, number);
        return () -> new ClusterMember(cluster, config, number, clock(), Italy.commands());
    }

    private interface Starter {
        Exchange start() throws IOException;
    }
}
