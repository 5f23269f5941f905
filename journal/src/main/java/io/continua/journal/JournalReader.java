package io.continua.journal;

import static java.util.Objects.requireNonNull;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.journal.BatchStartDecoder;
import io.continua.schemas.journal.EntryDecoder;
import io.continua.schemas.journal.SegmentStartDecoder;
import io.continua.schemas.type.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a journal's commands in order, each with all of its events. It writes nothing, and is safe on a journal that a
 * server is adding to.
 *
 * <p>The journal ends where no whole command follows and nothing says that one was committed. Anywhere else, a command
 * that is missing or unsound is damage.
 */
public final class JournalReader implements AutoCloseable {
    private final JournalFolder folder;
    private final EntryDecoder entry = new EntryDecoder();
    private final UnsafeBuffer part = new UnsafeBuffer(new byte[0]);
    private final MessageBuffer commandBytes = new MessageBuffer(1024);
    private final MessageCursor command = new MessageCursor();
    private final MessageBuffer events = new MessageBuffer(4096);
    private @Nullable SegmentReader segment;
    private int segmentNumber;
    private long sequence;
    private int checksum;
    private long time;
    private int user;
    private long request;
    private boolean tornTail;

    private @Nullable Bookmarks bookmarks;
    private long nextBookmark;

    /** Stands before the journal's first command; or, if its archive cannot be read, before the first that is left. */
    public JournalReader(JournalFolder folder) throws IOException {
        this.folder = folder;
        Archive archive = Archive.of(folder);
        if (!archive.isReachable()) {
            startAt(archive.firstLive());
        }
    }

    private JournalReader(JournalFolder folder, Bookmarks.@Nullable Mark mark, int firstLive) throws IOException {
        this.folder = folder;
        if (mark != null && mark.tip().segment() >= firstLive) {
            segmentNumber = mark.tip().segment();
            sequence = mark.tip().sequence();
            checksum = mark.tip().checksum();
            segment = new SegmentReader(queueFile(segmentNumber));
            segment.seek(mark.position(), mark.documentEnd());
        } else if (firstLive > 1) {
            startAt(firstLive);
        }
    }

    /** Stands at a bookmark; or, if there is none or it has been archived, before the first command that has not. */
    static JournalReader at(JournalFolder folder, Bookmarks.@Nullable Mark mark) throws IOException {
        return new JournalReader(folder, mark, Archive.of(folder).firstLive());
    }

    /** Checks all that is left, and stands at the end. */
    public void skipToEnd() throws IOException {
        boolean more = true;
        while (more) {
            more = next();
        }
    }

    /** The last command that the writer is known to have committed. Any after it may not have been reported. */
    public long committed() throws IOException {
        return Head.read(folder.head()).sequence();
    }

    /** Moves to the next command, or returns false at the end of the journal. */
    public boolean next() throws IOException {
        return advance(true);
    }

    /** As {@link #next}, for following a live journal: it does not search the rest of the file at each end. */
    public boolean poll() throws IOException {
        return advance(false);
    }

    public long sequence() {
        return sequence;
    }

    public long time() {
        return time;
    }

    /** Who sent the command; none for the exchange's own. */
    public int user() {
        return user;
    }

    public long request() {
        return request;
    }

    public MessageCursor command() {
        return command.first(commandBytes);
    }

    public MessageBuffer events() {
        return events;
    }

    public Tip tip() {
        return new Tip(segmentNumber, sequence, checksum);
    }

    /** Where the bytes of an unfinished write lie, if {@link #next} found any at the end. */
    public Optional<String> tornTail() {
        return tornTail ? Optional.of(place()) : Optional.empty();
    }

    @Override
    public void close() throws IOException {
        if (segment != null) {
            segment.close();
        }
    }

    /** Where the last command ends, in its segment's file. */
    long position() {
        return requireNonNull(segment).position();
    }

    void noteBookmarksIn(Bookmarks list) {
        bookmarks = list;
    }

    private void startAt(int number) throws IOException {
        Path file = folder.queueFile(number);
        if (!Files.exists(file)) {
            throw damage(file + ", the first after the archive, is missing");
        }
        segment = new SegmentReader(file);
        segmentNumber = number;
        SegmentStartDecoder start = readStart(segment, file);
        sequence = start.firstSequence() - 1;
        checksum = start.previousChecksum();
    }

    private Path queueFile(int number) throws IOException {
        Archive archive = Archive.of(folder);
        return number < archive.firstLive() ? archive.queueFile(number) : folder.queueFile(number);
    }

    /** A writer may be at work, so each sign that more must exist is followed by one more read before it is believed. */
    private boolean advance(boolean searchRemainder) throws IOException {
        while (!readCommand()) {
            Head.Reach head = Head.read(folder.head());
            boolean laterSegment = head.segment() > segmentNumber || nextSegmentWasUsed();
            long committed = Math.max(head.sequence(), searchRemainder && !laterSegment ? searchRemainder() : 0);
            if (readCommand()) {
                return true;
            }
            if (laterSegment) {
                enterNextSegment();
            } else if (committed > sequence) {
                throw damage("it was committed, but is not whole and sound in " + place());
            } else {
                if (segmentNumber > 0) {
                    Head.require(folder.head(), sequence);
                }
                return false;
            }
        }
        return true;
    }

    private long searchRemainder() throws IOException {
        if (segment == null) {
            return 0;
        }
        SegmentReader.Remainder remainder = segment.searchRemainder();
        tornTail = !remainder.isBlank();
        return remainder.committed();
    }

    /** A crash while a segment is being made can leave one that never held a command. */
    private boolean nextSegmentWasUsed() throws IOException {
        Path file = folder.queueFile(segmentNumber + 1);
        if (folder.segments().higher(segmentNumber + 1) != null) {
            return true;
        }
        if (!Files.exists(file)) {
            return false;
        }
        try (SegmentReader next = new SegmentReader(file)) {
            return next.next() != null || next.searchRemainder().committed() > 0;
        }
    }

    private void enterNextSegment() throws IOException {
        Path file = queueFile(segmentNumber + 1);
        nextBookmark = 0;
        if (!Files.exists(file)) {
            throw damage(file + " is missing");
        }
        String ended = place();
        close();
        segment = new SegmentReader(file);
        segmentNumber++;
        tornTail = false;
        SegmentStartDecoder start = readStart(segment, file);
        if (start.firstSequence() > sequence + 1 && segmentNumber > 1) {
            throw damage("it was committed, but is not whole and sound in " + ended);
        }
        if (start.firstSequence() != sequence + 1 || start.previousChecksum() != checksum) {
            throw damage(file + " does not follow from the segment before it");
        }
    }

    private SegmentStartDecoder readStart(SegmentReader reader, Path file) throws IOException {
        MessageCursor record = reader.next();
        if (record == null || record.templateId() != SegmentStartDecoder.TEMPLATE_ID) {
            throw damage("the first record of " + file + " is not sound");
        }
        SegmentStartDecoder start = record.as(new SegmentStartDecoder());
        if (start.formatVersion() > Records.FORMAT_VERSION || start.rulesVersion() > Engine.RULES_VERSION) {
            throw new JournalException(file + " was written by a later release, with format " + start.formatVersion()
                    + " and rules " + start.rulesVersion() + "; this one knows format " + Records.FORMAT_VERSION
                    + " and rules " + Engine.RULES_VERSION);
        }
        return start;
    }

    /** Reads all the entries of the next command, or none. */
    private boolean readCommand() throws IOException {
        if (segment == null) {
            return false;
        }
        segment.mark();
        commandBytes.clear();
        events.clear();
        int chained = checksum;
        for (MessageCursor record = segment.next(); record != null; record = segment.next()) {
            if (record.templateId() == BatchStartDecoder.TEMPLATE_ID) {
                continue;
            }
            if (record.templateId() != EntryDecoder.TEMPLATE_ID
                    || record.as(entry).sequence() != sequence + 1
                    || entry.previousChecksum() != chained) {
                break;
            }
            chained = segment.checksum();
            takeEntry();
            if (entry.last() == Flag.TRUE) {
                sequence++;
                checksum = chained;
                time = entry.time();
                user = entry.user();
                request = entry.request();
                if (bookmarks != null && segment.position() >= nextBookmark) {
                    bookmarks.add(sequence, time, segmentNumber, checksum, segment.position(), segment.documentEnd());
                    nextBookmark = segment.position() + Bookmarks.SPACING_BYTES;
                }
                return true;
            }
        }
        segment.rewind();
        return false;
    }

    private void takeEntry() {
        entry.wrapCommand(part);
        if (part.capacity() > 0) {
            commandBytes.append(part, 0, part.capacity());
        }
        entry.wrapEvents(part);
        events.appendFramed(part, 0, part.capacity());
    }

    private String place() {
        return segment == null ? folder.journal().toString() : segment.file() + " after byte " + segment.position();
    }

    private DamagedJournalException damage(String cause) {
        return new DamagedJournalException(sequence + 1, cause);
    }
}
