package io.continua.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.agrona.IoUtil;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * A small file that says how far the journal must reach: its newest segment, and the last command committed. Without
 * it, the loss of the journal's end could not be told from its having ended there. It may lag after a power cut, but
 * never leads.
 */
final class Head implements AutoCloseable {
    private static final int SEGMENT = 0;
    private static final int SEQUENCE = 8;
    private static final int LENGTH = 16;

    private final MappedByteBuffer mapped;
    private final UnsafeBuffer fields;

    /** What a head says. */
    record Reach(int segment, long sequence) {}

    Head(Path file) throws IOException {
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            if (channel.size() < LENGTH) {
                // Written, not left sparse: a store to a hole on a full disk would crash the process.
                channel.write(ByteBuffer.allocate(LENGTH), 0);
                channel.force(true);
            }
            mapped = channel.map(FileChannel.MapMode.READ_WRITE, 0, LENGTH);
        }
        fields = new UnsafeBuffer(mapped);
    }

    static Reach read(Path file) throws IOException {
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        if (bytes.length < LENGTH) {
            return new Reach(0, 0);
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return new Reach(buffer.getInt(SEGMENT), buffer.getLong(SEQUENCE));
    }

    /** As {@link #read}, for a journal that has segments and is known to be whole up to a sequence number. */
    static Reach require(Path file, long sequence) throws IOException {
        if (!Files.exists(file) || Files.size(file) < LENGTH) {
            throw new DamagedJournalException(
                    sequence + 1, file + " is missing or cut short, so nothing shows where the journal should end");
        }
        return read(file);
    }

    static void write(Path file, Reach reach) throws IOException {
        FileCopy.write(
                ByteBuffer.allocate(LENGTH)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(SEGMENT, reach.segment())
                        .putLong(SEQUENCE, reach.sequence())
                        .array(),
                file);
    }

    void segmentBegun(int segment) {
        fields.putInt(SEGMENT, segment, ByteOrder.LITTLE_ENDIAN);
        mapped.force();
    }

    /** Costs a store to memory. The system writes it out in its own time. */
    void committed(long sequence) {
        fields.putLong(SEQUENCE, sequence, ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() {
        mapped.force();
        IoUtil.unmap(mapped);
    }
}
