package io.continua.journal;

import io.continua.schemas.MessageBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** The frame of a record: its length, an SBE message of that length, and the CRC32C of both. */
final class Records {
    /** Goes up when older releases could no longer read the files. */
    static final int FORMAT_VERSION = 1;

    static final int CHECKSUM_BYTES = Integer.BYTES;
    static final int FRAME_BYTES = MessageBuffer.LENGTH_BYTES + CHECKSUM_BYTES;

    /** A command's events are split among entries of at most this many bytes. */
    static final int MAX_PART_BYTES = 256 * 1024;

    static final int MAX_RECORD_BYTES = 2 * MAX_PART_BYTES;

    private final CRC32C crc = new CRC32C();
    private final UnsafeBuffer trailer = new UnsafeBuffer(new byte[CHECKSUM_BYTES]);

    /** Appends the checksum of the message whose length is at this offset, and returns it. */
    int seal(MessageBuffer out, int start) {
        int checksum = checksum(out.bytes(), start, out.length() - start);
        trailer.putInt(0, checksum, ByteOrder.LITTLE_ENDIAN);
        out.appendFramed(trailer, 0, CHECKSUM_BYTES);
        return checksum;
    }

    /** Whether a record of this many bytes, frame included, has its right checksum. */
    boolean isSound(UnsafeBuffer bytes, int start, int length) {
        return checksum(bytes, start, length - CHECKSUM_BYTES) == storedChecksum(bytes, start, length);
    }

    static int storedChecksum(DirectBuffer bytes, int start, int length) {
        return bytes.getInt(start + length - CHECKSUM_BYTES, ByteOrder.LITTLE_ENDIAN);
    }

    private int checksum(UnsafeBuffer bytes, int start, int length) {
        crc.reset();
        crc.update(bytes.byteArray(), start, length);
        return (int) crc.getValue();
    }
}
