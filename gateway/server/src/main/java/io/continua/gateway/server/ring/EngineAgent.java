package io.continua.gateway.server.ring;

import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.RingBuffer;
import io.continua.engine.Engine;
import io.continua.engine.trading.Lookahead;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.cluster.MarkDecoder;
import io.continua.schemas.type.Flag;

/** Runs each command through the engine. */
final class EngineAgent extends Stage {
    private final RingBuffer<Slot> slots;
    private final Engine engine;
    private final MessageCursor command = new MessageCursor();
    private final MarkDecoder mark = new MarkDecoder();
    private long lookedAheadTo = -1;

    EngineAgent(RingBuffer<Slot> slots, EventPoller<Slot> poller, Engine engine) {
        super("engine", poller);
        this.slots = slots;
        this.engine = engine;
    }

    @Override
    protected void onSlot(Slot slot, long position) {
        if (slot.isMark) {
            slot.stateHash = slot.command(command).as(mark).hashState() == Flag.TRUE ? engine.stateHash() : null;
            slot.nextDeadline = engine.nextDeadline();
            return;
        }
        if (position > lookedAheadTo && engine.lookahead().isWorthwhile()) {
            lookAhead(position);
        }
        MessageBuffer events = engine.apply(slot.time, slot.command(command));
        slot.events.appendFramed(events.bytes(), 0, events.length());
        slot.nextDeadline = engine.nextDeadline();
    }

    private void lookAhead(long position) {
        lookedAheadTo = Math.min(slots.getCursor(), position + Lookahead.BATCH - 1);
        if (lookedAheadTo > position) {
            for (long waiting = position; waiting <= lookedAheadTo; waiting++) {
                engine.lookahead().add(slots.get(waiting).command(command));
            }
            engine.lookahead().fetch();
        }
    }
}
