package io.continua.journal;

import java.io.IOException;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;

/** Places in a journal at which a reader can start, about a megabyte apart. Any thread may use it. */
public final class Bookmarks {
    static final int SPACING_BYTES = 1 << 20;

    private static final int STRIDE = 6;
    private static final int SEQUENCE = 0;
    private static final int TIME = 1;

    /** Numbers rather than objects, so that the journal's thread allocates only when the list grows. */
    private final LongArrayList marks = new LongArrayList(STRIDE << 12, LongArrayList.DEFAULT_NULL_VALUE);

    /** Where a command ends. */
    record Mark(Tip tip, long position, long documentEnd) {}

    synchronized void add(long sequence, long time, int segment, int checksum, long position, long documentEnd) {
        marks.addLong(sequence);
        marks.addLong(time);
        marks.addLong(segment);
        marks.addLong(checksum);
        marks.addLong(position);
        marks.addLong(documentEnd);
    }

    /** A reader that stands at or before this sequence number, unless that has been archived. */
    public JournalReader readerAfter(JournalFolder folder, long sequence) throws IOException {
        return JournalReader.at(folder, lastUpTo(SEQUENCE, sequence));
    }

    /** A reader that stands before every command from this time on that has not been archived. */
    public JournalReader readerSince(JournalFolder folder, long timeNs) throws IOException {
        return JournalReader.at(folder, lastUpTo(TIME, timeNs - 1));
    }

    private synchronized @Nullable Mark lastUpTo(int column, long value) {
        int low = 0;
        for (int high = marks.size() / STRIDE; low < high; ) {
            int middle = (low + high) >>> 1;
            if (marks.getLong(middle * STRIDE + column) <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int at = (low - 1) * STRIDE;
        return low == 0
                ? null
                : new Mark(
                        new Tip((int) marks.getLong(at + 2), marks.getLong(at), (int) marks.getLong(at + 3)),
                        marks.getLong(at + 4),
                        marks.getLong(at + 5));
    }
}
