package io.continua.schemas;

import static java.util.Objects.requireNonNull;

import io.continua.schemas.type.MessageHeaderEncoder;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.sbe.MessageEncoderFlyweight;
import org.jspecify.annotations.Nullable;

/**
 * SBE messages one after another, each after its length as an int32. It grows as needed and allocates nothing
 * otherwise. It belongs to one thread at a time. {@link MessageCursor} reads it.
 */
public final class MessageBuffer {
    public static final int LENGTH_BYTES = Integer.BYTES;
    public static final int HEADER_BYTES = MessageHeaderEncoder.ENCODED_LENGTH;

    private static final int MAX_CAPACITY = Integer.MAX_VALUE - 64;

    private final HeapBuffer bytes;
    private final @Nullable Consumer<MessageBuffer> drain;
    private int length;

    public MessageBuffer(int capacity) {
        this(capacity, null);
    }

    /** A buffer for a long stream: when full, it is handed to the drain and emptied. */
    public MessageBuffer(int capacity, @Nullable Consumer<MessageBuffer> drain) {
        this.bytes = new HeapBuffer(new byte[capacity]);
        this.drain = drain;
    }

    /** Starts a message of fixed size. The caller must set every field: the space holds old bytes. */
    public <T extends MessageEncoderFlyweight> T append(T encoder) {
        return append(encoder, 0);
    }

    /** Starts a message whose groups or variable data take this many bytes after its block. */
    public <T extends MessageEncoderFlyweight> T append(T encoder, int tailBytes) {
        int offset = claim(HEADER_BYTES + encoder.sbeBlockLength() + tailBytes);
        bytes.putLong(offset, header(encoder), ByteOrder.LITTLE_ENDIAN);
        encoder.wrap(bytes, offset + HEADER_BYTES);
        return encoder;
    }

    /** Copies a whole message, header included. */
    public void append(DirectBuffer message, int offset, int messageLength) {
        int at = claim(messageLength);
        bytes.putBytes(at, message, offset, messageLength);
    }

    /** Copies bytes that are, or will add up to, messages with their lengths. */
    public void appendFramed(DirectBuffer framed, int offset, int framedLength) {
        ensureRoom(framedLength);
        bytes.putBytes(length, framed, offset, framedLength);
        length += framedLength;
    }

    public HeapBuffer bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    /** Drops what was appended since the buffer had this length. */
    public void truncate(int earlierLength) {
        length = earlierLength;
    }

    public MessageBuffer clear() {
        length = 0;
        return this;
    }

    /** Empties the buffer, and lets go of its memory if an outsize use has grown it past this capacity. */
    public void reset(int maxCapacity) {
        length = 0;
        if (bytes.capacity() > maxCapacity) {
            bytes.wrap(new byte[maxCapacity]);
        }
    }

    /** Hands what is left to the drain. */
    public void flush() {
        requireNonNull(drain, "this buffer has no drain").accept(this);
        length = 0;
    }

    private static long header(MessageEncoderFlyweight encoder) {
        return encoder.sbeBlockLength()
                | (long) encoder.sbeTemplateId() << 16
                | (long) encoder.sbeSchemaId() << 32
                | (long) encoder.sbeSchemaVersion() << 48;
    }

    private int claim(int messageLength) {
        ensureRoom(LENGTH_BYTES + messageLength);
        int offset = length + LENGTH_BYTES;
        bytes.putInt(length, messageLength, ByteOrder.LITTLE_ENDIAN);
        length = offset + messageLength;
        return offset;
    }

    private void ensureRoom(int more) {
        if (more > bytes.capacity() - length) {
            makeRoom(more);
        }
    }

    private void makeRoom(int more) {
        if (drain != null) {
            flush();
        }
        int needed = Math.addExact(length, more);
        if (needed > bytes.capacity()) {
            int capacity = (int) Math.min(MAX_CAPACITY, Math.max(needed, 2L * bytes.capacity()));
            bytes.wrap(Arrays.copyOf(bytes.byteArray(), capacity));
        }
    }
}
