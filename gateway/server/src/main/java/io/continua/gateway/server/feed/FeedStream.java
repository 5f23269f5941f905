package io.continua.gateway.server.feed;

import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.continua.gateway.server.outbox.Outbox;
import io.continua.schemas.MessageBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the feed's streams, on every channel. A subscriber never holds it up: what a channel cannot take is queued up
 * to a limit and then dropped, which its subscribers see as a gap.
 */
final class FeedStream {
    private static final int MAX_BACKLOG_BYTES = 32 << 20;

    private final List<Outbox> outboxes = new ArrayList<>();

    private boolean muted;

    /** While it is muted, nothing is sent. */
    void setMuted(boolean isMuted) {
        muted = isMuted;
    }

    ExclusivePublication add(Aeron aeron, String channel, int stream) {
        ExclusivePublication publication = aeron.addExclusivePublication(channel, stream);
        outboxes.add(new Outbox(publication, MAX_BACKLOG_BYTES));
        return publication;
    }

    void send(MessageBuffer message) {
        for (int i = 0; !muted && i < outboxes.size(); i++) {
            Outbox outbox = outboxes.get(i);
            if (outbox.publication().isConnected() && !outbox.send(message)) {
                outbox.dropBacklog();
            }
        }
    }

    int drain() {
        int work = 0;
        for (int i = 0; i < outboxes.size(); i++) {
            Outbox outbox = outboxes.get(i);
            if (outbox.backlogBytes() > 0 && !outbox.publication().isConnected()) {
                outbox.dropBacklog();
            }
            work += outbox.drain() ? 1 : 0;
        }
        return work;
    }

    /** Whether some channel has a subscriber and nothing queued. */
    boolean isReady() {
        for (int i = 0; !muted && i < outboxes.size(); i++) {
            if (outboxes.get(i).publication().isConnected() && outboxes.get(i).backlogBytes() == 0) {
                return true;
            }
        }
        return false;
    }
}
