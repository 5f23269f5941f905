package io.continua.journal;

import static java.util.Objects.requireNonNull;

import io.continua.schemas.MessageBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.wire.DocumentContext;

/** Appends documents to a new Chronicle queue, and puts them on the disk. One thread at a time may use it. */
final class SegmentWriter implements AutoCloseable {
    /** The file grows by this much at a time. A document may be a quarter of it. */
    static final int BLOCK_BYTES = 16 << 20;

    /** Disk space is claimed this much at a time. With more, the system caches it as one piece, and syncs all of that. */
    private static final int CLAIM_BYTES = 16 << 10;

    /** It is claimed this far ahead, which leaves room for Chronicle's own indexes. */
    private static final int AHEAD_BYTES = 80 << 10;

    /** From this size on, a system call costs less than a fault in each page of the mapping. */
    private static final int LARGE_DOCUMENT_BYTES = 8 << 10;

    /** Making a queue writes its header and metadata before any space can be claimed. */
    private static final int BYTES_TO_BEGIN = 2 << 20;

    static {
        // Chronicle reports usage over the network unless told not to before it loads.
        System.setProperty("chronicle.analytics.disable", "true");
        System.setProperty("chronicle.announcer.disable", "true");
        System.setProperty("chronicle.disk.monitor.disable", "true");
    }

    private final Path folder;
    private final ChronicleQueue queue;
    private final ExcerptAppender appender;
    private final FileChannel channel;
    private final ByteBuffer zeros = ByteBuffer.allocateDirect(CLAIM_BYTES);
    private final ByteBuffer large;
    private long position;
    private long claimed;

    /** Makes the segment, with its first document and its directory entries on the disk. Any document must fit the scratch. */
    SegmentWriter(Path folder, MessageBuffer firstDocument, ByteBuffer scratch) throws IOException {
        this.large = scratch;
        if (Files.getFileStore(folder.resolve("..").normalize()).getUsableSpace() < BYTES_TO_BEGIN) {
            throw new IOException("cannot begin " + folder + ": the disk is full");
        }
        this.folder = Files.createDirectory(folder);
        // A clock that stands still keeps Chronicle from rolling to a file that nobody syncs.
        queue = SingleChronicleQueueBuilder.binary(folder)
                .rollCycle(RollCycles.FAST_DAILY)
                .timeProvider(() -> 0)
                .blockSize(BLOCK_BYTES)
                .syncMode(SyncMode.NONE)
                .build();
        appender = queue.createAppender();
        appender.singleThreadedCheckDisabled(true);
        append(firstDocument);
        claimed = position;
        channel = FileChannel.open(folder.resolve(JournalFolder.QUEUE_FILE), StandardOpenOption.WRITE);
        sync();
        JournalFolder.sync(folder);
        JournalFolder.sync(folder.resolve(".."));
    }

    /** Where the last document ends. */
    long position() {
        return position;
    }

    void write(MessageBuffer document) throws IOException {
        claim(position + document.length() + AHEAD_BYTES);
        append(document);
    }

    private void append(MessageBuffer document) throws IOException {
        try (DocumentContext context = appender.writingDocument()) {
            Bytes<?> mapped = requireNonNull(context.wire()).bytes();
            if (document.length() < LARGE_DOCUMENT_BYTES) {
                mapped.write(document.bytes().byteArray(), 0, document.length());
            } else {
                writeThroughChannel(document, mapped.writePosition());
                mapped.writeSkip(document.length());
            }
            position = mapped.writePosition();
        }
    }

    private void writeThroughChannel(MessageBuffer document, long at) throws IOException {
        large.clear().put(document.bytes().byteArray(), 0, document.length()).flip();
        while (large.hasRemaining()) {
            channel.write(large, at + large.position());
        }
    }

    /** Chronicle's file is sparse and mapped, so a full disk would crash the process. Writing zeros first reports it. */
    private void claim(long end) throws IOException {
        try {
            while (claimed < end) {
                claimed += channel.write(zeros.clear().limit(CLAIM_BYTES - (int) (claimed % CLAIM_BYTES)), claimed);
            }
        } catch (IOException e) {
            throw new IOException("cannot extend " + folder + ": " + e.getMessage(), e);
        }
    }

    /**
     * Forces the whole file, whichever mappings were written. Chronicle's own sync covers only the current one, and
     * merely logs a failure.
     */
    void sync() throws IOException {
        try {
            channel.force(false);
        } catch (IOException e) {
            throw new IOException("cannot sync " + folder + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        try (queue;
                appender;
                channel) {
            sync();
        }
    }
}
