package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.aeron.FragmentAssembler;
import io.aeron.Subscription;
import io.aeron.logbuffer.Header;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import io.continua.gateway.client.Streams;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.feed.FeedHeartbeatDecoder;
import io.continua.schemas.feed.PublicTradeDecoder;
import java.util.Arrays;
import java.util.List;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;

/** Subscribes to every member of a cluster, as a subscriber would; and checks that they all use each number for the same bytes. */
final class FeedWitness implements MarketListener, AutoCloseable {
    private static final int KEPT = 1 << 18;

    final MarketData market;
    int gaps;
    long trades;
    long compared;
    private final List<Subscription> members;
    private final FragmentAssembler comparer = new FragmentAssembler(this::compare);
    private final long[] numbers = new long[KEPT];
    private final int[] hashes = new int[KEPT];
    private long lastTrade;

    FeedWitness(Connection connection, List<Endpoint> feeds) {
        market = new MarketData(connection, feeds, this);
        members = feeds.stream()
                .map(feed -> connection.aeron().addSubscription(feed.channel() + "|tether=false", Streams.FEED))
                .toList();
    }

    void poll() {
        market.poll();
        members.forEach(member -> member.poll(comparer, 1_000));
    }

    @Override
    public void onTrade(PublicTradeDecoder trade) {
        if (lastTrade != 0) {
            assertThat(trade.tradeId()).isEqualTo(lastTrade + 1);
        }
        lastTrade = trade.tradeId();
        trades++;
    }

    @Override
    public void onGap() {
        gaps++;
        lastTrade = 0;
    }

    @Override
    public void close() {
        market.close();
        CloseHelper.closeAll(members);
    }

    private void compare(DirectBuffer buffer, int offset, int length, Header header) {
        if (new MessageCursor().at(buffer, offset, length).templateId() == FeedHeartbeatDecoder.TEMPLATE_ID) {
            return;
        }
        long number = buffer.getLong(offset + MessageBuffer.HEADER_BYTES);
        byte[] bytes = new byte[length];
        buffer.getBytes(offset, bytes);
        int slot = (int) (number % KEPT);
        if (numbers[slot] == number) {
            assertThat(Arrays.hashCode(bytes)).as("feed message %d", number).isEqualTo(hashes[slot]);
            compared++;
        }
        numbers[slot] = number;
        hashes[slot] = Arrays.hashCode(bytes);
    }
}
