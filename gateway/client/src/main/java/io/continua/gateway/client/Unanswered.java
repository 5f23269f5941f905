package io.continua.gateway.client;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.session.RequestDecoder;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableRingBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.collections.LongHashSet;

/** The requests that have had no answer yet, oldest first, kept so that they can be sent again. */
final class Unanswered {
    private static final int MAX_BYTES = 1 << 20;
    private static final int NUMBER_OFFSET = MessageBuffer.HEADER_BYTES + RequestDecoder.numberEncodingOffset();

    /** Room for a request's header in the queue, and for the padding at the queue's end. */
    private static final int SLACK_BYTES = 128 * 1024;

    private final ExpandableRingBuffer queue = new ExpandableRingBuffer(4096, MAX_BYTES, false);

    /** The gateway's own answers overtake the journal's, so those requests wait here until they are the oldest. */
    private final LongHashSet answeredEarly = new LongHashSet();

    private final ExpandableRingBuffer.MessageConsumer dropIfAnswered = this::dropIfAnswered;
    private final LongConsumer onLost;
    private long lastJournalled;

    /** The consumer is told of each request that was passed over, and so will never be answered. */
    Unanswered(LongConsumer onLost) {
        this.onLost = onLost;
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    boolean hasRoom() {
        return queue.size() < MAX_BYTES - SLACK_BYTES;
    }

    void add(DirectBuffer request, int offset, int length) {
        if (!queue.append(request, offset, length)) {
            throw new IllegalStateException("a request was sent with no room to keep it");
        }
    }

    /** The exchange takes requests in order, so no earlier one can follow this. */
    void journalled(long request) {
        lastJournalled = request;
        queue.consume(dropIfAnswered, Integer.MAX_VALUE);
    }

    void answeredByGateway(long request) {
        answeredEarly.add(request);
        queue.consume(dropIfAnswered, Integer.MAX_VALUE);
    }

    /** Sends those after a number again, and returns the last number or, if the link is full, how far it got. */
    long resend(long after, long last, Link link) {
        long[] reached = {last};
        queue.forEach(
                (buffer, offset, length, head) -> {
                    long number = number(buffer, offset);
                    boolean done =
                            number <= after || answeredEarly.contains(number) || link.offer(buffer, offset, length);
                    reached[0] = done ? last : number - 1;
                    return done;
                },
                Integer.MAX_VALUE);
        return reached[0];
    }

    private boolean dropIfAnswered(MutableDirectBuffer buffer, int offset, int length, int head) {
        long number = number(buffer, offset);
        if (!answeredEarly.isEmpty() && answeredEarly.remove(number)) {
            return true;
        }
        if (number < lastJournalled) {
            onLost.accept(number);
        }
        return number <= lastJournalled;
    }

    private static long number(DirectBuffer request, int offset) {
        return request.getLong(offset + NUMBER_OFFSET, ByteOrder.LITTLE_ENDIAN);
    }
}
