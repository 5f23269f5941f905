package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.cluster.Status;
import io.continua.schemas.type.MemberRole;
import io.continua.tools.Cli;
import io.continua.tools.demo.LocalCluster;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Three members, each in a network namespace of its own, with a multicast feed. The leader is cut off from the other two,
 * while clients can still reach it. It must be started in a new namespace, and fails by its exit status.
 */
final class PartitionRun {
    private PartitionRun() {}

    public static void main(String[] args) throws Exception {
        Hub hub = new Hub();
        List<List<String>> hosts = List.of(hub.addHost(11, "true"), hub.addHost(12, "true"), hub.addHost(13, "true"));
        Map<String, String> settings = new HashMap<>(LoadedCluster.SETTINGS);
        settings.put("feed.udp", "aeron:udp?endpoint=239.255.77.1:20200|ttl=1|interface=" + Hub.NETWORK + "0/24");
        LocalCluster cluster = new LocalCluster(
                Path.of(args[0]),
                List.of(Hub.NETWORK + 11, Hub.NETWORK + 12, Hub.NETWORK + 13),
                settings,
                LoadedCluster.START_NS,
                member -> Hub.on(hosts.get(member - 1), Cli.command().command()));
        try (LoadedCluster exchange = new LoadedCluster(cluster)) {
            exchange.open();
            for (int seconds : new int[] {1, 12}) {
                int leader = exchange.leader();
                String members = Hub.NETWORK + "11-" + Hub.NETWORK + "13";
                Hub.shell(
                        hosts.get(leader - 1),
                        ("nft 'add table ip cut; add chain ip cut in { type filter hook input priority 0; };"
                                        + " add chain ip cut out { type filter hook postrouting priority 0; };"
                                        + " add rule ip cut in iif eth0 ip saddr @ drop; add rule ip cut out oif eth0 ip daddr @ drop'")
                                .replace("@", members));
                exchange.run(1_000);
                long stuckAt = status(exchange, leader).sequence();
                exchange.runFor(Duration.ofSeconds(seconds));
                exchange.run(1_000);
                assertThat(status(exchange, leader).sequence()).isEqualTo(stuckAt);
                assertThat(status(exchange, leader).role()).isEqualTo(MemberRole.JOINING);
                Hub.shell(hosts.get(leader - 1), "nft delete table ip cut");
            }
            assertThat(exchange.audit(cluster.members())).isPositive();
            assertThat(exchange.feed.gaps).isZero();
        }
    }

    private static Status status(LoadedCluster exchange, int member) {
        List<Status> answer = new ArrayList<>();
        exchange.runUntil(
                "its status",
                () -> answer.addAll(exchange.cluster.survey().stream()
                        .filter(status -> status.member() == member)
                        .toList()));
        return answer.get(0);
    }
}
