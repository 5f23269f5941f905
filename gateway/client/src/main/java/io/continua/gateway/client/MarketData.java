package io.continua.gateway.client;

import io.aeron.Aeron;
import io.aeron.ChannelUri;
import io.aeron.CommonContext;
import io.aeron.FragmentAssembler;
import io.aeron.Subscription;
import io.aeron.exceptions.AeronException;
import io.aeron.exceptions.RegistrationException;
import io.aeron.logbuffer.Header;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A subscriber that keeps the books. It joins late, and recovers from gaps and from a restart of the exchange, by itself.
 * It belongs to one thread, which must call {@link #poll} often.
 */
public final class MarketData implements AutoCloseable {
    private static final int POLL_LIMIT = 256;
    private static final long SILENCE_NS = TimeUnit.SECONDS.toNanos(3);

    private final Connection connection;
    private final String channel;
    private final FeedState state;
    private final MessageCursor message = new MessageCursor();
    private final FragmentAssembler onLive = new FragmentAssembler(this::onLive);
    private final FragmentAssembler onSnapshot = new FragmentAssembler(this::onSnapshot);
    private @Nullable Subscription live;
    private @Nullable Subscription snapshots;
    private int liveSession;
    private boolean heard;
    private long heardAtNs = System.nanoTime();

    public MarketData(Connection connection, Endpoint feed, MarketListener listener) {
        this.connection = connection;
        this.state = new FeedState(listener);
        ChannelUri uri = ChannelUri.parse(feed.channel());
        // Untethered, a subscriber that falls behind is left behind, and holds up nobody else.
        uri.put(CommonContext.TETHER_PARAM_NAME, "false");
        this.channel = uri.toString();
        this.live = subscribe(Streams.FEED);
    }

    /** Takes in what has arrived, and returns how many messages there were. It does not wait. */
    public int poll() {
        int messages = live == null ? 0 : live.poll(onLive, POLL_LIMIT);
        if (messages > 0) {
            heard = true;
        } else {
            watchSilence();
        }
        if (state.needsSnapshot()) {
            snapshots = snapshots == null ? subscribe(Streams.FEED_SNAPSHOTS) : snapshots;
            return messages + (snapshots == null ? 0 : snapshots.poll(onSnapshot, POLL_LIMIT));
        }
        CloseHelper.quietClose(snapshots);
        snapshots = null;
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
        CloseHelper.quietCloseAll(live, snapshots);
    }

    private void watchSilence() {
        long nowNs = System.nanoTime();
        if (heard) {
            heard = false;
            heardAtNs = nowNs;
        } else if (nowNs - heardAtNs > SILENCE_NS) {
            state.lose();
            close();
            snapshots = null;
            live = subscribe(Streams.FEED);
            heardAtNs = System.nanoTime();
        }
    }

    private @Nullable Subscription subscribe(int stream) {
        Aeron aeron = connection.aeron();
        try {
            return aeron == null ? null : aeron.addSubscription(channel, stream);
        } catch (RegistrationException e) {
            throw new ExchangeException("cannot subscribe to " + channel + ": " + e.getMessage(), e);
        } catch (AeronException driverHasGone) {
            return null;
        }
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
