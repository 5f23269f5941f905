package io.continua.gateway.cluster;

import io.continua.gateway.server.Address;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.cluster.MemberStatusDecoder;
import io.continua.schemas.cluster.StatusQueryEncoder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Asks a cluster's members how they are. */
public final class StatusSurvey {
    private static final long RETRY_NS = TimeUnit.MILLISECONDS.toNanos(100);

    private StatusSurvey() {}

    /**
     * The status of each member that answers in time, by its number.
     *
     * @param dir a folder with the cluster's {@code master.key}
     */
    public static SortedMap<Integer, Status> take(Path dir, ClusterConfig config, Duration patience)
            throws IOException {
        MessageBuffer query = new MessageBuffer(16);
        query.append(new StatusQueryEncoder());
        List<InetSocketAddress> members =
                config.members().stream().map(Address::resolve).toList();
        boolean loopback = members.stream()
                .allMatch(to -> to.isUnresolved() || to.getAddress().isLoopbackAddress());
        SortedMap<Integer, Status> answers = new TreeMap<>();
        try (SignedSocket socket = new SignedSocket(
                new MemberKey(dir, config),
                loopback ? new InetSocketAddress(config.address(1).host(), 0) : new InetSocketAddress(0))) {
            long startNs = System.nanoTime();
            long askedNs = startNs - RETRY_NS;
            while (answers.size() < members.size() && System.nanoTime() - startNs < patience.toNanos()) {
                if (System.nanoTime() - askedNs >= RETRY_NS) {
                    askedNs = System.nanoTime();
                    members.forEach(member -> socket.send(query, member));
                }
                SignedSocket.Received answer = socket.receive();
                if (answer == null) {
                    LockSupport.parkNanos(1_000_000);
                } else if (answer.message() != null
                        && answer.message().templateId() == MemberStatusDecoder.TEMPLATE_ID) {
                    Status status = Status.of(answer.message().as(new MemberStatusDecoder()));
                    answers.put(status.member(), status);
                }
            }
        }
        return answers;
    }
}
