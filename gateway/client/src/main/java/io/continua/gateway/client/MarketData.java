package io.continua.gateway.client;

import io.aeron.Aeron;
import io.aeron.ChannelUri;
import io.aeron.CommonContext;
import io.aeron.FragmentAssembler;
import io.aeron.Subscription;
import io.aeron.logbuffer.Header;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import java.util.List;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A subscriber that keeps the books. It joins late and recovers from gaps by itself, through the snapshot stream. It
 * belongs to one thread, which must call {@link #poll} often.
 */
public final class MarketData implements AutoCloseable {
    private static final int POLL_LIMIT = 256;

    private final Aeron aeron;
    private final String channel;
    private final FeedState state;
    private final MessageCursor message = new MessageCursor();
    private final FragmentAssembler onLive = new FragmentAssembler(this::onLive);
    private final FragmentAssembler onSnapshot = new FragmentAssembler(this::onSnapshot);
    private final Subscription live;
    private @Nullable Subscription snapshots;
    private int liveSession;

    public MarketData(Connection connection, Endpoint feed, MarketListener listener) {
        this.aeron = connection.aeron();
        this.state = new FeedState(listener);
        ChannelUri uri = ChannelUri.parse(feed.channel());
        // Untethered, a subscriber that falls behind is left behind, and holds up nobody else.
        uri.put(CommonContext.TETHER_PARAM_NAME, "false");
        this.channel = uri.toString();
        this.live = aeron.addSubscription(channel, Streams.FEED);
    }

    /** Takes in what has arrived, and returns how many messages there were. It does not wait. */
    public int poll() {
        int messages = live.poll(onLive, POLL_LIMIT);
        if (messages == 0 && live.hasNoImages()) {
            state.lose();
        }
        if (!state.isInSync()) {
            if (snapshots == null) {
                snapshots = aeron.addSubscription(channel, Streams.FEED_SNAPSHOTS);
            }
            return messages + snapshots.poll(onSnapshot, POLL_LIMIT);
        }
        if (snapshots != null) {
            snapshots.close();
            snapshots = null;
        }
        return messages;
    }

    /** Whether the books are complete. */
    public boolean isInSync() {
        return state.isInSync();
    }

    /** The zones' codes and ids. */
    public Directory directory() {
        return state.directory();
    }

    /** A contract that is trading, or null. */
    public @Nullable ListedContract contract(int id) {
        return state.find(id);
    }

    /** The contracts that are trading, in a new list. */
    public List<ListedContract> contracts() {
        return state.open();
    }

    @Override
    public void close() {
        CloseHelper.closeAll(live, snapshots);
    }

    private void onLive(DirectBuffer buffer, int offset, int length, Header header) {
        if (header.sessionId() != liveSession) {
            liveSession = header.sessionId();
            state.lose();
        }
        state.onLive(message.at(buffer, offset, length));
    }

    private void onSnapshot(DirectBuffer buffer, int offset, int length, Header header) {
        state.onSnapshot(message.at(buffer, offset, length));
    }
}
