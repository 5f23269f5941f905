package io.continua.tools;

import io.continua.gateway.cluster.ClusterConfig;
import io.continua.gateway.cluster.Status;
import io.continua.gateway.cluster.StatusSurvey;
import io.continua.gateway.server.session.Keys;
import io.continua.schemas.type.MemberRole;
import io.continua.tools.json.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "cluster", description = "Sets up and watches a cluster. 'serve --member' runs each of its members.")
final class ClusterCommand {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    @Command(
            name = "init",
            description = "Makes the master.key of a new cluster, to be copied into every member's folder.")
    int init(@Mixin Folder folder) throws IOException {
        if (Keys.hasMaster(folder.dir)) {
            throw new BadInputException(folder.dir + " has a master.key already");
        }
        Keys.makeMaster(folder.dir);
        System.out.println("Made " + folder.dir.resolve("master.key") + ". Copy it into every other member's folder.");
        return Continua.DONE;
    }

    @Command(
            name = "status",
            description = "Shows the leader, each member and its lag. Exits 1 unless every member leads or follows.")
    int status(
            @Mixin Folder folder,
            @Option(names = "--config", paramLabel = "F", required = true, description = "The cluster's settings.")
                    Path file)
            throws IOException {
        ClusterConfig config = new ConfigFile(file).read(settings -> {
            ClusterConfig cluster = ClusterConfig.of(settings);
            cluster.server(folder.dir, 1);
            return cluster;
        });
        SortedMap<Integer, Status> answers = StatusSurvey.take(folder.dir, config, PATIENCE);
        long furthest =
                answers.values().stream().mapToLong(Status::sequence).max().orElse(0);
        String row = "%-7s %-22s %-10s %14s %12s  %s%n";
        System.out.printf(row, "Member", "Address", "Role", "Sequence", "Lag", "Last state hash");
        for (int member = 1; member <= config.members().size(); member++) {
            Status status = answers.get(member);
            if (status == null) {
                System.out.printf("%-7s %-22s no answer%n", member, config.address(member));
            } else {
                System.out.printf(
                        row,
                        member,
                        config.address(member),
                        status.role().name().toLowerCase(Locale.ROOT),
                        status.sequence(),
                        furthest - status.sequence(),
                        status.state().sequence() == 0
                                ? "none yet"
                                : status.state().digest().substring(0, 16) + " at "
                                        + status.state().sequence());
            }
        }
        List<MemberRole> roles = answers.values().stream().map(Status::role).toList();
        if (!roles.contains(MemberRole.LEADER)) {
            System.out.println("No member that answers leads.");
        }
        return roles.contains(MemberRole.LEADER)
                        && Collections.frequency(roles, MemberRole.FOLLOWER)
                                == config.members().size() - 1
                ? Continua.DONE
                : Continua.CHECK_FAILED;
    }

    /** The folder that has, or is to have, the cluster's key. */
    static final class Folder {
        @Option(
                names = "--dir",
                paramLabel = "D",
                defaultValue = ServeCommand.DEFAULT_DIR,
                description = "The folder with the cluster's master.key (default: ${DEFAULT-VALUE}).")
        Path dir;
    }
}
