package io.continua.journal;

import io.continua.schemas.HeapBuffer;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.journal.BatchStartDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.agrona.BitUtil;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of one segment with plain file reads.
 *
 * <p>Chronicle's own tailer maps the file and trusts its lengths and indexes, so a cut or damaged file can crash or
 * stall it. All that is needed of its format is this: each document follows a 32-bit header, at a multiple of 4
 * bytes, with the length in the low 30 bits, then a bit for Chronicle's own metadata, then a bit for "unfinished".
 */
final class SegmentReader implements AutoCloseable {
    private static final int HEADER_BYTES = Integer.BYTES;
    private static final int METADATA = 1 << 30;
    private static final int WINDOW_BYTES = 1 << 16;
    private static final int BATCH_START_BYTES =
            Records.FRAME_BYTES + MessageBuffer.HEADER_BYTES + BatchStartDecoder.BLOCK_LENGTH;

    private final Path file;
    private final FileChannel channel;
    private final HeapBuffer window = new HeapBuffer(new byte[WINDOW_BYTES]);
    private final Records records = new Records();
    private final MessageCursor record = new MessageCursor();
    private long windowStart;
    private int windowLength;
    private long position;
    private long documentEnd;
    private long markedPosition;
    private long markedDocumentEnd;
    private int checksum;

    SegmentReader(Path file) throws IOException {
        this.file = file;
        this.channel = FileChannel.open(file, StandardOpenOption.READ);
    }

    /** The next record, valid until the next call; or null if no sound one is there. */
    @Nullable
    MessageCursor next() throws IOException {
        if (position >= documentEnd && !enterDocument()) {
            return null;
        }
        int length = soundRecordAt(position, documentEnd - position);
        position += length;
        return length == 0 ? null : record;
    }

    /** The checksum of the last record read. */
    int checksum() {
        return checksum;
    }

    long position() {
        return position;
    }

    long documentEnd() {
        return documentEnd;
    }

    Path file() {
        return file;
    }

    void seek(long toPosition, long inDocumentEnding) {
        position = toPosition;
        documentEnd = inDocumentEnding;
    }

    void mark() {
        markedPosition = position;
        markedDocumentEnd = documentEnd;
    }

    /** Goes back to the mark, and reads afresh from there: a writer may have added to the file. */
    void rewind() {
        position = markedPosition;
        documentEnd = markedDocumentEnd;
        windowLength = 0;
    }

    /** What lies after the present position. */
    record Remainder(boolean isBlank, long committed) {}

    /** Searches the rest of the file, ignoring its structure, for a later batch that says what had been committed. */
    Remainder searchRemainder() throws IOException {
        boolean blank = true;
        long committed = 0;
        for (long at = BitUtil.align(position, HEADER_BYTES); load(at, HEADER_BYTES); at += HEADER_BYTES) {
            int word = intAt(at);
            blank &= word == 0;
            if (word == BATCH_START_BYTES - Records.FRAME_BYTES
                    && soundRecordAt(at, BATCH_START_BYTES) > 0
                    && record.templateId() == BatchStartDecoder.TEMPLATE_ID) {
                committed =
                        Math.max(committed, record.as(new BatchStartDecoder()).committed());
            }
        }
        windowLength = 0;
        return new Remainder(blank, committed);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private boolean enterDocument() throws IOException {
        for (long at = BitUtil.align(position, HEADER_BYTES);
                load(at, HEADER_BYTES);
                at = BitUtil.align(position, HEADER_BYTES)) {
            int header = intAt(at);
            if (header <= 0) {
                return false;
            }
            documentEnd = at + HEADER_BYTES + (header & ~METADATA);
            if ((header & METADATA) == 0) {
                position = at + HEADER_BYTES;
                return true;
            }
            position = documentEnd;
        }
        return false;
    }

    /** Points at the record here and returns its length, frame included; or returns 0. */
    private int soundRecordAt(long at, long room) throws IOException {
        if (!load(at, MessageBuffer.LENGTH_BYTES)) {
            return 0;
        }
        int messageLength = intAt(at);
        int length = messageLength + Records.FRAME_BYTES;
        boolean plausible = messageLength >= MessageBuffer.HEADER_BYTES
                && messageLength <= Records.MAX_RECORD_BYTES
                && length <= room;
        if (!plausible || !load(at, length) || !records.isSound(window, offset(at), length)) {
            return 0;
        }
        checksum = Records.storedChecksum(window, offset(at), length);
        record.at(window, offset(at) + MessageBuffer.LENGTH_BYTES, messageLength);
        return length;
    }

    private int intAt(long at) {
        return window.getInt(offset(at), ByteOrder.LITTLE_ENDIAN);
    }

    private int offset(long at) {
        return (int) (at - windowStart);
    }

    /** Brings these bytes of the file into the window, and returns whether the file has them. */
    private boolean load(long at, int length) throws IOException {
        if (at < windowStart || at + length > windowStart + windowLength) {
            if (length > window.capacity()) {
                window.wrap(new byte[2 * length]);
            }
            ByteBuffer target = ByteBuffer.wrap(window.byteArray());
            int read = 0;
            while (target.position() < length && read >= 0) {
                read = channel.read(target, at + target.position());
            }
            windowStart = at;
            windowLength = target.position();
        }
        return at + length <= windowStart + windowLength;
    }
}
