package io.continua.gateway.server.ring;

import com.lmax.disruptor.EventPoller;
import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;

/** Runs each command through the engine. */
final class EngineAgent extends Stage {
    private final Engine engine;
    private final MessageCursor command = new MessageCursor();

    EngineAgent(EventPoller<Slot> poller, Engine engine) {
        super("engine", poller);
        this.engine = engine;
    }

    @Override
    protected void onSlot(Slot slot) {
        MessageBuffer events = engine.apply(slot.time, slot.command(command));
        slot.events.appendFramed(events.bytes(), 0, events.length());
        slot.nextDeadline = engine.nextDeadline();
    }
}
