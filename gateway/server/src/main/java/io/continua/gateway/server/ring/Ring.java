package io.continua.gateway.server.ring;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import io.continua.engine.Engine;
import io.continua.journal.JournalWriter;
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

    /** Whether every command published has been through every stage. Any thread may ask. */
    public boolean isDrained() {
        return slots.getMinimumGatingSequence() == slots.getCursor();
    }

    RingBuffer<Slot> slots() {
        return slots;
    }
}
