package io.continua.gateway.server.ring;

import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.Sequence;
import io.continua.journal.JournalWriter;
import io.continua.schemas.MessageCursor;
import java.io.IOException;

/** Appends whatever the engine has finished, commits it as one batch, and only then lets the next stages see it. */
final class JournalAgent extends Stage {
    private final JournalWriter journal;
    private final MessageCursor command = new MessageCursor();

    /** Not the poller's own sequence, which moves on before the commit, and even after an exception. */
    private final Sequence committed;

    JournalAgent(EventPoller<Slot> poller, JournalWriter journal, Sequence committed) {
        super("journal", poller);
        this.journal = journal;
        this.committed = committed;
    }

    @Override
    protected void onSlot(Slot slot, long position) throws IOException {
        if (!slot.isMark) {
            journal.append(slot.time, slot.user, slot.request, slot.command(command), slot.events);
        }
        slot.sequence = journal.sequence();
        slot.checksum = journal.checksum();
    }

    @Override
    protected int afterPoll(long lastPosition) throws IOException {
        if (lastPosition != committed.get()) {
            journal.commit();
            committed.set(lastPosition);
        }
        return 0;
    }
}
