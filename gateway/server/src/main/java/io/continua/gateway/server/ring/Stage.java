package io.continua.gateway.server.ring;

import com.lmax.disruptor.EventPoller;
import java.io.IOException;
import org.agrona.concurrent.Agent;

/** An agent that handles every slot that is ready for it. */
public abstract class Stage implements Agent {
    private final String name;
    private final EventPoller<Slot> poller;
    private final EventPoller.Handler<Slot> handler = this::handle;
    private int handled;

    protected Stage(String name, EventPoller<Slot> poller) {
        this.name = name;
        this.poller = poller;
    }

    protected abstract void onSlot(Slot slot, long position) throws IOException;

    /** Whether it can take more slots now. */
    protected boolean isReady() {
        return true;
    }

    /** Follows each poll, even an empty one, and returns how much more work it did. */
    protected int afterPoll(long lastPosition) throws IOException {
        return 0;
    }

    @Override
    public final int doWork() throws Exception {
        handled = 0;
        if (isReady()) {
            poller.poll(handler);
        }
        return handled + afterPoll(poller.getSequence().get());
    }

    @Override
    public final String roleName() {
        return name;
    }

    private boolean handle(Slot slot, long position, boolean endOfBatch) throws IOException {
        onSlot(slot, position);
        handled++;
        return true;
    }
}
