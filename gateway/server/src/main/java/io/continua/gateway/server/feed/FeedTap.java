package io.continua.gateway.server.feed;

import io.continua.gateway.server.ring.Ring;
import io.continua.gateway.server.ring.Slot;
import io.continua.gateway.server.ring.Stage;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Hands the committed events from the ring to the feed's thread, many commands' worth in one buffer. The feed then
 * reads memory in order rather than slot by slot, and can fall some way behind without holding up the ring.
 */
public final class FeedTap extends Stage {
    private static final int USUAL_BYTES = 4 << 20;

    /** With this much waiting for the feed, the ring waits too. */
    private static final int MAX_BYTES = USUAL_BYTES / 2;

    private final MessageCursor mark = new MessageCursor();
    private final Ring ring;

    /** How many commands the feed has taken in, and how many it will have once it gives the buffer back. */
    private final AtomicLong followed = new AtomicLong();

    private long handedCount;
    private MessageBuffer filling = new MessageBuffer(USUAL_BYTES);
    private long fillingTime;

    // These belong to the feed's thread while the flag is set.
    private MessageBuffer handed = new MessageBuffer(USUAL_BYTES);
    private long handedTime;
    private volatile boolean isHanded;

    public FeedTap(Ring ring) {
        super("feed tap", ring.committedCommands());
        this.ring = ring;
    }

    /** How many committed commands the feed has yet to take in. Any thread may ask. */
    public long lag() {
        long done = followed.get();
        return ring.committedCount() - done;
    }

    @Override
    protected boolean isReady() {
        return filling.length() < MAX_BYTES;
    }

    @Override
    protected void onSlot(Slot slot, long position) {
        if (slot.isMark()) {
            slot.command(mark).copyTo(filling);
        }
        filling.appendFramed(slot.events().bytes(), 0, slot.events().length());
        fillingTime = slot.time();
    }

    @Override
    protected int afterPoll(long lastPosition) {
        if (isHanded) {
            return 0;
        }
        followed.lazySet(filling.length() > 0 ? handedCount : lastPosition + 1);
        handedCount = lastPosition + 1;
        if (filling.length() > 0) {
            MessageBuffer full = filling;
            filling = handed;
            handed = full;
            handedTime = fillingTime;
            isHanded = true;
        }
        return 0;
    }

    /** The next events, which end with a command's last; or null. Only the feed's thread calls this and the next two. */
    @Nullable
    MessageBuffer take() {
        return isHanded ? handed : null;
    }

    /** The time of the last command in what was taken. */
    long time() {
        return handedTime;
    }

    void giveBack() {
        handed.reset(USUAL_BYTES);
        isHanded = false;
    }
}
