package io.continua.gateway.server.report;

import io.aeron.ExclusivePublication;
import io.continua.gateway.server.outbox.Outbox;
import io.continua.journal.Bookmarks;
import io.continua.journal.JournalException;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.schemas.MessageBuffer;
import java.io.IOException;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/**
 * Something that a session is told from the journal. The {@link LookupAgent} does it a little at a time, no faster than
 * the client reads, and has the session's publication to itself until it {@link #isOver is over}.
 */
public abstract class Lookup {
    private static final int COMMANDS_PER_STEP = 256;
    private static final int MAX_BACKLOG_BYTES = 1 << 30;

    private final Outbox outbox;
    private final long lastSequence;
    private @Nullable JournalReader journal;
    private boolean started;
    private boolean finished;
    private volatile boolean cancelled;
    private volatile @Nullable String failure;
    private volatile boolean over;

    /** It reads up to this command, which has been committed. */
    Lookup(ExclusivePublication publication, long lastSequence) {
        this.outbox = new Outbox(publication, MAX_BACKLOG_BYTES);
        this.lastSequence = lastSequence;
    }

    /** Sends what comes first, and returns where to read from; or null if there is no need. */
    abstract @Nullable JournalReader start(JournalFolder folder, Bookmarks bookmarks) throws IOException;

    abstract void onCommand(JournalReader command);

    abstract void finish();

    /** Keeps the client from giving up during a long search. */
    abstract void heartbeat();

    /** Asks it to end early. Any thread may call this and the next two. */
    public final void cancel() {
        cancelled = true;
    }

    public final boolean isOver() {
        return over;
    }

    public final @Nullable String failure() {
        return failure;
    }

    final long lastSequence() {
        return lastSequence;
    }

    final void send(MessageBuffer message) {
        if (!outbox.send(message)) {
            throw new JournalException("one command's reports are too large to send again");
        }
    }

    /** Returns whether it did anything. A journal that cannot be read ends only this session. */
    final boolean step(JournalFolder folder, Bookmarks bookmarks, boolean heartbeatIsDue) {
        try {
            if (cancelled || (finished && outbox.backlogBytes() == 0)) {
                end();
            } else if (outbox.backlogBytes() > 0) {
                return outbox.drain();
            } else if (!started) {
                started = true;
                journal = start(folder, bookmarks);
            } else {
                read(heartbeatIsDue);
            }
        } catch (IOException | JournalException e) {
            failure = String.valueOf(e.getMessage());
            end();
        }
        return true;
    }

    private void read(boolean heartbeatIsDue) throws IOException {
        for (int i = 0; i < COMMANDS_PER_STEP && outbox.backlogBytes() == 0; i++) {
            if (journal == null || journal.sequence() >= lastSequence) {
                finish();
                finished = true;
                return;
            }
            if (!journal.next()) {
                throw new JournalException("the journal ends at sequence " + journal.sequence());
            }
            onCommand(journal);
        }
        if (heartbeatIsDue) {
            heartbeat();
        }
    }

    private void end() {
        CloseHelper.quietClose(journal);
        over = true;
    }
}
