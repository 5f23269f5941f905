package io.continua.gateway.server.ring;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import io.continua.engine.Engine;
import io.continua.journal.JournalWriter;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import org.agrona.concurrent.Agent;

/**
 * The ring and the order of its stages: the engine, then the journal, and then, once a command is committed, whoever
 * tells the world. Stages poll, so that they can share a thread or have their own. All must be made before the first
 * command is published.
 */
public final class Ring {
    /** Few enough to stay in a core's own cache. It also bounds a batch of the journal. */
    private static final int SLOTS = 1024;

    // Nobody waits on the ring, so the strategy is only there to signal nothing.
    private final RingBuffer<Slot> slots =
            RingBuffer.createSingleProducer(Slot::new, SLOTS, new BusySpinWaitStrategy());
    private final EventPoller<Slot> toExecute = slots.newPoller();
    private final Sequence committed = new Sequence();

    public Agent engineAgent(Engine engine) {
        return new EngineAgent(slots, toExecute, engine);
    }

    public Agent journalAgent(JournalWriter journal) {
        return new JournalAgent(slots.newPoller(toExecute.getSequence()), journal, committed);
    }

    /** A reader of committed commands. A slot is not reused until every such reader has passed it. */
    public EventPoller<Slot> committedCommands() {
        EventPoller<Slot> poller = slots.newPoller(committed);
        slots.addGatingSequences(poller.getSequence());
        return poller;
    }

    /** How many commands have been committed since the start. Any thread may ask. */
    public long committedCount() {
        return committed.get() + 1;
    }

    /** How many commands some stage has yet to pass. Any thread may ask. */
    public long depth() {
        long passed = slots.getMinimumGatingSequence();
        return slots.getCursor() - passed;
    }

    /** How many commands have been through the engine, and are not committed. Any thread may ask. */
    public long journalLag() {
        long done = committed.get();
        return toExecute.getSequence().get() - done;
    }

    /** Whether every command published has been through every stage. Any thread may ask. */
    public boolean isDrained() {
        return slots.getMinimumGatingSequence() == slots.getCursor();
    }

    /** One thread alone may call this and the next two. */
    public boolean hasRoom() {
        return slots.hasAvailableCapacity(1);
    }

    /** Publishes a valid command. There must be room. */
    public void publish(MessageCursor command, long time, int user, long request) {
        publish(command, time, user, request, false);
    }

    public void publishMark(MessageCursor mark, long time) {
        publish(mark, time, Units.NO_ID, 0, true);
    }

    private void publish(MessageCursor message, long time, int user, long request, boolean isMark) {
        long position = slots.next();
        Slot slot = slots.get(position);
        slot.clear();
        message.copyTo(slot.command);
        slot.time = time;
        slot.user = user;
        slot.request = request;
        slot.isMark = isMark;
        slots.publish(position);
    }
}
