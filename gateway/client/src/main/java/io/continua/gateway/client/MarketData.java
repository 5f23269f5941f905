package io.continua.gateway.client;

import io.aeron.Aeron;
import io.aeron.ChannelUri;
import io.aeron.CommonContext;
import io.aeron.ControlledFragmentAssembler;
import io.aeron.FragmentAssembler;
import io.aeron.Subscription;
import io.aeron.exceptions.AeronException;
import io.aeron.exceptions.RegistrationException;
import io.aeron.logbuffer.ControlledFragmentHandler;
import io.aeron.logbuffer.Header;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import java.util.ArrayList;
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

    /** How long a source that is ahead waits for another to fill in what lies between. */
    private static final long FILL_IN_NS = TimeUnit.SECONDS.toNanos(1);

    private final Connection connection;
    private final List<String> channels;
    private final FeedState state;
    private final MessageCursor message = new MessageCursor();
    private final ControlledFragmentAssembler onLive = new ControlledFragmentAssembler(this::onLive);
    private final FragmentAssembler onSnapshot = new FragmentAssembler(this::onSnapshot);
    private final List<Subscription> live = new ArrayList<>();
    private final List<Subscription> snapshots = new ArrayList<>();
    private int sources;
    private boolean heard;
    private boolean waiting;
    private boolean waitedBefore;
    private long waitingSinceNs;
    private long heardAtNs = System.nanoTime();

    public MarketData(Connection connection, Endpoint feed, MarketListener listener) {
        this(connection, List.of(feed), listener);
    }

    /** Listens to several members of a cluster. They all say the same, and each message is taken from whichever is first. */
    public MarketData(Connection connection, List<Endpoint> feeds, MarketListener listener) {
        this.connection = connection;
        this.state = new FeedState(listener);
        this.channels = feeds.stream().map(MarketData::untethered).distinct().toList();
        subscribe(Streams.FEED, live);
    }

    /** Takes in what has arrived, and returns how many messages there were. It does not wait. */
    public int poll() {
        int messages = pollLive();
        if (messages == 0) {
            watchSilence();
        }
        if (!state.needsSnapshot()) {
            unsubscribe(snapshots);
        } else if (snapshots.isEmpty()) {
            subscribe(Streams.FEED_SNAPSHOTS, snapshots);
        }
        for (int i = 0; i < snapshots.size(); i++) {
            messages += snapshots.get(i).poll(onSnapshot, POLL_LIMIT);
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
        unsubscribe(live);
        unsubscribe(snapshots);
    }

    /** Untethered, a subscriber that falls behind is left behind, and holds up nobody else. */
    private static String untethered(Endpoint feed) {
        ChannelUri uri = ChannelUri.parse(feed.channel());
        uri.put(CommonContext.TETHER_PARAM_NAME, "false");
        return uri.toString();
    }

    private int pollLive() {
        sources = 0;
        for (int i = 0; i < live.size(); i++) {
            sources += live.get(i).imageCount();
        }
        waitedBefore = waiting;
        waiting = false;
        int messages = 0;
        for (int i = 0; i < live.size(); i++) {
            messages += live.get(i).controlledPoll(onLive, POLL_LIMIT);
        }
        return messages;
    }

    private void watchSilence() {
        long nowNs = System.nanoTime();
        if (heard) {
            heard = false;
            heardAtNs = nowNs;
        } else if (nowNs - heardAtNs > SILENCE_NS) {
            state.lose();
            close();
            subscribe(Streams.FEED, live);
            heardAtNs = System.nanoTime();
        }
    }

    private void subscribe(int stream, List<Subscription> into) {
        Aeron aeron = connection.aeron();
        for (int i = 0; aeron != null && i < channels.size(); i++) {
            try {
                into.add(aeron.addSubscription(channels.get(i), stream));
            } catch (RegistrationException e) {
                throw new ExchangeException("cannot subscribe to " + channels.get(i) + ": " + e.getMessage(), e);
            } catch (AeronException driverHasGone) {
                return;
            }
        }
    }

    private static void unsubscribe(List<Subscription> subscriptions) {
        if (!subscriptions.isEmpty()) {
            CloseHelper.quietCloseAll(subscriptions);
            subscriptions.clear();
        }
    }

    private ControlledFragmentHandler.Action onLive(DirectBuffer buffer, int offset, int length, Header header) {
        long missed = state.missedBefore(message.at(buffer, offset, length));
        if (missed > 0 && sources > 1) {
            long nowNs = System.nanoTime();
            waitingSinceNs = waiting || waitedBefore ? waitingSinceNs : nowNs;
            if (nowNs - waitingSinceNs < FILL_IN_NS) {
                waiting = true;
                return ControlledFragmentHandler.Action.ABORT;
            }
        }
        if (missed >= 0) {
            heard = true;
            state.onLive(message);
        }
        return ControlledFragmentHandler.Action.CONTINUE;
    }

    private void onSnapshot(DirectBuffer buffer, int offset, int length, Header header) {
        state.onSnapshot(header.sessionId(), message.at(buffer, offset, length));
    }
}
