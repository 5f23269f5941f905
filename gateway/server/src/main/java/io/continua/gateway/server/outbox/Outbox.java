package io.continua.gateway.server.outbox;

import io.aeron.ExclusivePublication;
import io.continua.schemas.MessageBuffer;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableRingBuffer;

/** A publication with a bounded queue before it, for what the receiver is not yet ready to take. */
public final class Outbox implements AutoCloseable {
    private static final int DRAIN_LIMIT = 256;

    private final ExclusivePublication publication;
    private final ExpandableRingBuffer backlog;
    private final ExpandableRingBuffer.MessageConsumer offerQueued =
            (buffer, offset, length, head) -> offer(buffer, offset, length);

    private boolean held;

    public Outbox(ExclusivePublication publication, int maxBacklogBytes) {
        this.publication = publication;
        this.backlog = new ExpandableRingBuffer(0, maxBacklogBytes, false);
    }

    public ExclusivePublication publication() {
        return publication;
    }

    /** Sends or queues the one message in a buffer. Returns false, and does neither, if the queue is full. */
    public boolean send(MessageBuffer message) {
        int length = message.length() - MessageBuffer.LENGTH_BYTES;
        return (backlog.isEmpty() && !held && offer(message.bytes(), MessageBuffer.LENGTH_BYTES, length))
                || backlog.append(message.bytes(), MessageBuffer.LENGTH_BYTES, length);
    }

    /** Sends what it can of the queue, and returns whether that was anything. */
    public boolean drain() {
        return !held && !backlog.isEmpty() && backlog.consume(offerQueued, DRAIN_LIMIT) > 0;
    }

    /** While it is held, everything is queued, and another thread may use the publication. */
    public void setHeld(boolean isHeld) {
        held = isHeld;
    }

    public int backlogBytes() {
        return backlog.size();
    }

    public void dropBacklog() {
        backlog.reset(0);
    }

    @Override
    public void close() {
        publication.close();
    }

    private boolean offer(DirectBuffer buffer, int offset, int length) {
        return publication.offer(buffer, offset, length) > 0;
    }
}
