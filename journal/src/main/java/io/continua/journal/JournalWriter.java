package io.continua.journal;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.journal.BatchStartEncoder;
import io.continua.schemas.journal.EntryEncoder;
import io.continua.schemas.journal.SegmentStartEncoder;
import io.continua.schemas.type.Flag;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Appends commands with their events, and commits them in groups. One thread at a time may use it. After any
 * exception it must not be used again, and nothing appended since the last commit may be reported.
 */
public final class JournalWriter implements AutoCloseable {
    private static final int DOCUMENT_BYTES = 1 << 20;

    private final JournalFolder folder;
    private final Durability durability;
    private final long segmentBytes;
    private final Head head;
    private final Records records = new Records();
    private final MessageBuffer document = new MessageBuffer(DOCUMENT_BYTES + Records.MAX_RECORD_BYTES);
    private final ByteBuffer scratch =
            ByteBuffer.allocateDirect(document.bytes().capacity());
    private final BatchStartEncoder batchStart = new BatchStartEncoder();
    private final EntryEncoder entry = new EntryEncoder();
    private SegmentWriter segment;
    private int segmentNumber;
    private long sequence;
    private long committed;
    private int checksum;

    private final RequestNumbers requests;
    private final Bookmarks bookmarks;
    private long time;
    private long nextBookmark;
    private int lastUsedSegment;

    /** The segment before, while another thread syncs and unmaps it. That can take a good part of a second. */
    private CompletableFuture<?> closing = CompletableFuture.completedFuture(null);

    /** Starts a new segment after the tip. The caller holds the folder's lock. */
    JournalWriter(JournalFolder folder, Checkpoint from, Bookmarks bookmarks, Durability durability, long segmentBytes)
            throws IOException {
        Tip tip = from.tip();
        this.requests = from.requests();
        this.bookmarks = bookmarks;
        this.lastUsedSegment = tip.segment();
        this.folder = folder;
        this.durability = durability;
        this.segmentBytes = segmentBytes;
        this.segmentNumber = tip.segment();
        this.sequence = tip.sequence();
        this.committed = tip.sequence();
        this.checksum = tip.checksum();
        this.head = new Head(folder.head());
        this.segment = beginSegment();
    }

    /** The last command appended. */
    public long sequence() {
        return sequence;
    }

    /** That of the last command appended. It is chained to every record before. */
    public int checksum() {
        return checksum;
    }

    /**
     * Appends a command and returns its sequence number.
     *
     * @param user who sent it, if anyone
     * @param request that user's number for it
     */
    public long append(long timeNs, int user, long request, MessageCursor command, MessageBuffer events)
            throws IOException {
        sequence++;
        time = timeNs;
        lastUsedSegment = segmentNumber;
        requests.note(user, request);
        int commandBytes = command.length();
        int done = 0;
        do {
            int part = Math.min(Records.MAX_PART_BYTES, events.length() - done);
            int start = startRecord();
            document.append(
                            entry,
                            EntryEncoder.commandHeaderLength()
                                    + commandBytes
                                    + EntryEncoder.eventsHeaderLength()
                                    + part)
                    .previousChecksum(checksum)
                    .sequence(sequence)
                    .time(timeNs)
                    .user(user)
                    .request(request)
                    .last(done + part == events.length() ? Flag.TRUE : Flag.FALSE)
                    .putCommand(command.buffer(), command.offset(), commandBytes)
                    .putEvents(events.bytes(), done, part);
            checksum = records.seal(document, start);
            commandBytes = 0;
            done += part;
        } while (done < events.length());
        return sequence;
    }

    /** Returns once everything appended is as durable as was asked for. Only then may it be reported. */
    public void commit() throws IOException {
        if (committed == sequence) {
            return;
        }
        if (closing.isCompletedExceptionally()) {
            awaitClosing();
        }
        writeDocument();
        if (durability == Durability.DISK) {
            segment.sync();
        }
        committed = sequence;
        head.committed(committed);
        if (segment.position() >= nextBookmark) {
            bookmarks.add(sequence, time, segmentNumber, checksum, segment.position(), segment.position());
            nextBookmark = segment.position() + Bookmarks.SPACING_BYTES;
        }
        if (segment.position() >= segmentBytes) {
            roll();
        }
    }

    /** Whatever was appended but not committed may be lost. */
    @Override
    public void close() throws IOException {
        SegmentWriter last = segment;
        try (head;
                last) {
            awaitClosing();
        }
    }

    Tip tip() {
        return new Tip(lastUsedSegment, sequence, checksum);
    }

    private void roll() throws IOException {
        awaitClosing();
        SegmentWriter full = segment;
        nextBookmark = 0;
        segment = beginSegment();
        closing = CompletableFuture.runAsync(
                () -> {
                    try {
                        full.close();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> new Thread(task, "continua-roll").start());
    }

    private void awaitClosing() throws IOException {
        try {
            closing.join();
        } catch (CompletionException e) {
            throw new IOException("cannot finish the segment before " + folder.segment(segmentNumber), e.getCause());
        }
    }

    private int startRecord() throws IOException {
        if (document.length() >= DOCUMENT_BYTES) {
            writeDocument();
        }
        if (document.length() == 0) {
            document.append(batchStart).committed(committed);
            records.seal(document, 0);
        }
        return document.length();
    }

    private void writeDocument() throws IOException {
        segment.write(document);
        document.clear();
    }

    private SegmentWriter beginSegment() throws IOException {
        MessageBuffer start = new MessageBuffer(64);
        start.append(new SegmentStartEncoder())
                .formatVersion(Records.FORMAT_VERSION)
                .rulesVersion(Engine.RULES_VERSION)
                .firstSequence(sequence + 1)
                .previousChecksum(checksum);
        records.seal(start, 0);
        SegmentWriter begun = new SegmentWriter(folder.segment(++segmentNumber), start, scratch);
        head.segmentBegun(segmentNumber);
        head.committed(committed);
        return begun;
    }
}
