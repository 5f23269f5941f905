package io.continua.schemas;

import io.continua.schemas.type.MessageHeaderDecoder;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.sbe.MessageDecoderFlyweight;

/** Points at one SBE message, or steps through several as a {@link MessageBuffer} holds them. Allocates nothing. */
public final class MessageCursor {
    private static final int TEMPLATE_OFFSET = MessageHeaderDecoder.templateIdEncodingOffset();
    private static final int VERSION_OFFSET = MessageHeaderDecoder.versionEncodingOffset();

    private DirectBuffer buffer = new UnsafeBuffer(new byte[0]);
    private long header;
    private int offset;
    private int length;
    private int next;
    private int end;

    /** Stands before the first message. */
    public MessageCursor over(MessageBuffer messages) {
        return over(messages.bytes(), 0, messages.length());
    }

    /** Stands before the first of the messages in these bytes. */
    public MessageCursor over(DirectBuffer framed, int from, int framedLength) {
        point(framed);
        next = from;
        end = from + framedLength;
        return this;
    }

    /** Points at the first message, which must exist. */
    public MessageCursor first(MessageBuffer messages) {
        if (!over(messages).next()) {
            throw new IllegalArgumentException("there is no message");
        }
        return this;
    }

    /** Points at one message that has no length before it. */
    public MessageCursor at(DirectBuffer message, int from, int messageLength) {
        point(message);
        offset = from;
        length = messageLength;
        header = message.getLong(from, ByteOrder.LITTLE_ENDIAN);
        next = end;
        return this;
    }

    /** Stands where another does, to read ahead of it. */
    public MessageCursor from(MessageCursor other) {
        return over(other.buffer, other.next, other.end - other.next);
    }

    public boolean hasNext() {
        return next < end;
    }

    /** Moves to the next message, if there is one. */
    public boolean next() {
        if (next >= end) {
            return false;
        }
        length = buffer.getInt(next, ByteOrder.LITTLE_ENDIAN);
        offset = next + MessageBuffer.LENGTH_BYTES;
        if (length < MessageBuffer.HEADER_BYTES || length > end - offset) {
            throw new IllegalArgumentException("a message of " + length + " bytes does not fit its frame");
        }
        header = buffer.getLong(offset, ByteOrder.LITTLE_ENDIAN);
        next = offset + length;
        return true;
    }

    public int templateId() {
        return uint16(TEMPLATE_OFFSET);
    }

    public int blockLength() {
        return uint16(0);
    }

    /** Wraps the decoder of this message's template around it. */
    public <T extends MessageDecoderFlyweight> T as(T decoder) {
        decoder.wrap(buffer, bodyOffset(), blockLength(), uint16(VERSION_OFFSET));
        return decoder;
    }

    /** The operator of a message that has one as its first field. */
    public int operator() {
        return buffer.getInt(bodyOffset(), ByteOrder.LITTLE_ENDIAN);
    }

    public void copyTo(MessageBuffer out) {
        out.append(buffer, offset, length);
    }

    public DirectBuffer buffer() {
        return buffer;
    }

    /** Where the message's header starts. */
    public int offset() {
        return offset;
    }

    /** Where the message's first field starts. */
    public int bodyOffset() {
        return offset + MessageBuffer.HEADER_BYTES;
    }

    /** The message's length, header included. */
    public int length() {
        return length;
    }

    private int uint16(int at) {
        return (int) (header >>> (Byte.SIZE * at)) & 0xFFFF;
    }

    @SuppressWarnings("ReferenceEquality") // An unneeded store would cost the collector's write barrier.
    private void point(DirectBuffer other) {
        if (buffer != other) {
            buffer = other;
        }
    }
}
