package io.continua.gateway.cluster;

import io.continua.schemas.MessageCursor;
import io.continua.schemas.cluster.MemberStatusDecoder;
import io.continua.schemas.cluster.StatusQueryDecoder;
import io.continua.schemas.type.MemberRole;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.agrona.concurrent.Agent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells the other members this one's status, hears theirs, and stops this one if it differs from them. It has no part in
 * elections. Any thread may ask what it has heard.
 */
final class Peers implements Agent {
    private static final Logger LOG = LoggerFactory.getLogger(Peers.class);
    private static final long INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long STALE_NS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long COMPLAINT_NS = TimeUnit.SECONDS.toNanos(10);
    private static final int RECEIVE_LIMIT = 100;

    private record Heard(Status status, long atNs) {}

    private final ClusterConfig config;
    private final int self;
    private final SignedSocket socket;
    private final Supplier<Status> own;
    private final Agreement journals;
    private final Agreement states;
    private final Map<Integer, Heard> heard = new HashMap<>();
    private long nextSendNs = System.nanoTime();
    private long nextComplaintNs = System.nanoTime();
    private volatile boolean hasMajority;
    private volatile boolean anotherLeads;
    private volatile long unnumbered;

    Peers(ClusterConfig config, int self, SignedSocket socket, Supplier<Status> own) {
        this.config = config;
        this.self = self;
        this.socket = socket;
        this.own = own;
        this.journals = new Agreement("journal checksum", self, config.majority());
        this.states = new Agreement("state hash", self, config.majority());
    }

    /** Whether it has lately heard from enough members to make a majority with this one. */
    boolean hasMajority() {
        return hasMajority;
    }

    boolean anotherLeads() {
        return anotherLeads;
    }

    /** Stands for the runs of other members whose feeds lack the numbering; 0 if there are none. */
    long unnumbered() {
        return unnumbered;
    }

    @Override
    public int doWork() throws IOException {
        long nowNs = System.nanoTime();
        int work = 0;
        for (SignedSocket.Received next; work < RECEIVE_LIMIT && (next = socket.receive()) != null; work++) {
            onDatagram(next, nowNs);
        }
        if (nowNs - nextSendNs >= 0) {
            nextSendNs = nowNs + INTERVAL_NS;
            Status status = own.get();
            note(status, nowNs);
            IntStream.rangeClosed(1, config.members().size())
                    .filter(member -> member != self)
                    .forEach(member ->
                            socket.send(status.encode(), config.address(member).resolve()));
            sumUp(nowNs);
        }
        return work;
    }

    @Override
    public String roleName() {
        return "peers";
    }

    private void onDatagram(SignedSocket.Received datagram, long nowNs) {
        MessageCursor message = datagram.message();
        if (message == null) {
            complain(
                    datagram.from() + " has another master.key, number of members or feed.depth than this member",
                    nowNs);
        } else if (message.templateId() == StatusQueryDecoder.TEMPLATE_ID) {
            socket.send(own.get().encode(), datagram.from());
        } else if (message.templateId() == MemberStatusDecoder.TEMPLATE_ID) {
            Status status = Status.of(message.as(new MemberStatusDecoder()));
            if (status.member() == self) {
                complain(datagram.from() + " also says that it is member " + self, nowNs);
            } else {
                if (heard.put(status.member(), new Heard(status, nowNs)) == null) {
                    LOG.info("Member {} is up", status.member());
                }
                note(status, nowNs);
            }
        }
    }

    private void note(Status status, long nowNs) {
        journals.note(status.member(), status.journal(), nowNs);
        states.note(status.member(), status.state(), nowNs);
    }

    private void sumUp(long nowNs) {
        for (Heard last : List.copyOf(heard.values())) {
            if (nowNs - last.atNs() > STALE_NS) {
                heard.remove(last.status().member());
                LOG.warn("Member {} is silent", last.status().member());
            }
        }
        List<Status> others = heard.values().stream().map(Heard::status).toList();
        hasMajority = others.size() + 1 >= config.majority();
        anotherLeads = others.stream().anyMatch(other -> other.role() == MemberRole.LEADER);
        unnumbered = others.stream()
                .filter(other -> !other.feeding())
                .mapToLong(Status::startedAt)
                .sum();
        journals.objection(nowNs).or(() -> states.objection(nowNs)).ifPresent(cause -> {
            throw new MemberException(cause + ". Keep its folder for study, and let it rejoin with an empty one");
        });
    }

    private void complain(String cause, long nowNs) {
        if (nowNs - nextComplaintNs >= 0) {
            nextComplaintNs = nowNs + COMPLAINT_NS;
            LOG.warn("Ignoring a datagram: {}", cause);
        }
    }
}
