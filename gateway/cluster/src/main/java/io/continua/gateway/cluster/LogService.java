package io.continua.gateway.cluster;

import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.logbuffer.Header;
import io.continua.gateway.server.Node;
import io.continua.gateway.server.ring.Ring;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.cluster.LoggedCommandDecoder;
import io.continua.schemas.cluster.MarkDecoder;
import io.continua.schemas.cluster.SavedLogDecoder;
import io.continua.schemas.cluster.SavedLogEncoder;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.AgentTerminationException;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.NoOpIdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * The clustered service. It puts what a majority has on this member's ring, passing over what the journal already holds.
 * The journal's own snapshots hold the market, so Aeron's need only say where in the log to start again.
 */
final class LogService implements ClusteredService {
    private final Node node;
    private final Ring ring;
    private final MemberKey key;
    private final MessageCursor message = new MessageCursor();
    private final MessageCursor command = new MessageCursor();
    private final LoggedCommandDecoder logged = new LoggedCommandDecoder();
    private final MarkDecoder mark = new MarkDecoder();
    private IdleStrategy idle = NoOpIdleStrategy.INSTANCE;

    /** The last command that is in the journal or on its way there. */
    private long sequence;

    /** Only the newest session counts. An older one's last messages may come after a newer one has numbered its own. */
    private long gatewaySession;

    private long token;

    /** Make it before the node starts. */
    LogService(Node node, MemberKey key) {
        this.key = key;
        this.node = node;
        this.ring = node.ring();
        this.sequence = node.journalled().writer().sequence();
    }

    @Override
    public void onStart(Cluster cluster, @Nullable Image snapshot) {
        idle = cluster.idleStrategy();
        while (snapshot != null && !snapshot.isEndOfStream()) {
            idle.idle(snapshot.poll(
                    (buffer, offset, length, header) -> gatewaySession = message.at(buffer, offset, length)
                            .as(new SavedLogDecoder())
                            .gatewaySession(),
                    1));
        }
        token = key.token(gatewaySession);
    }

    @Override
    public void onSessionOpen(ClientSession session, long timestamp) {
        gatewaySession = session.id();
        token = key.token(gatewaySession);
    }

    /** Aeron would log an exception and go on to the next entry. */
    @Override
    public void onSessionMessage(
            ClientSession session, long timestamp, DirectBuffer buffer, int offset, int length, Header header) {
        if (!LogEntry.hasToken(buffer, offset, length, token)) {
            return;
        }
        try {
            for (message.over(buffer, offset, length).next(); message.next(); ) {
                onMessage();
            }
        } catch (AgentTerminationException stopping) {
            throw stopping;
        } catch (RuntimeException e) {
            node.fail(e);
            throw new AgentTerminationException(e);
        }
    }

    /** A restart will not see the log before this point again, so the journal must have all of it. */
    @Override
    public void onTakeSnapshot(ExclusivePublication snapshot) {
        while (!ring.isDrained()) {
            pause();
        }
        MessageBuffer out = new MessageBuffer(32);
        out.append(new SavedLogEncoder()).gatewaySession(gatewaySession);
        while (snapshot.offer(out.bytes(), MessageBuffer.LENGTH_BYTES, out.length() - MessageBuffer.LENGTH_BYTES) < 0) {
            pause();
        }
    }

    @Override
    public void onSessionClose(ClientSession session, long timestamp, CloseReason reason) {}

    @Override
    public void onTimerEvent(long correlationId, long timestamp) {}

    @Override
    public void onRoleChange(Cluster.Role role) {}

    @Override
    public void onTerminate(Cluster cluster) {}

    private void onMessage() {
        if (message.templateId() == LoggedCommandDecoder.TEMPLATE_ID) {
            if (isNext(message.as(logged).sequence() - 1)) {
                command.at(
                        message.buffer(),
                        logged.limit() + LoggedCommandDecoder.commandHeaderLength(),
                        logged.commandLength());
                ring.publish(command, logged.time(), logged.user(), logged.request());
                sequence++;
            }
        } else if (message.templateId() != MarkDecoder.TEMPLATE_ID) {
            throw new MemberException("the log has an entry from a later release; upgrade this member");
        } else if (isNext(message.as(mark).sequence() < 0 ? sequence : mark.sequence())) {
            ring.publishMark(message, mark.time());
        }
    }

    /** Whether what follows this command is new. If so, it waits for room on the ring. */
    private boolean isNext(long after) {
        if (after > sequence) {
            throw new MemberException(
                    "this member's journal ends at sequence " + sequence + ", but its log goes on after " + after
                            + ". Start it from an empty folder, filled with 'continua journal backup' of another member");
        }
        while (after == sequence && !ring.hasRoom()) {
            pause();
        }
        return after == sequence;
    }

    private void pause() {
        if (node.failure().isDone()) {
            throw new AgentTerminationException("the member has stopped");
        }
        idle.idle();
    }
}
