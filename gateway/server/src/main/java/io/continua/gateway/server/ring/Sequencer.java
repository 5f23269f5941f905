package io.continua.gateway.server.ring;

import com.lmax.disruptor.RingBuffer;
import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.TickEncoder;
import java.nio.ByteOrder;
import org.agrona.concurrent.EpochNanoClock;

/** Puts commands on the ring, stamped with a time that never goes back, and adds a tick when a deadline is due. */
public final class Sequencer {
    private final RingBuffer<Slot> slots;
    private final EpochNanoClock clock;
    private final MessageCursor tick;
    private long time;
    private long nextDeadline;
    private long tickedFor = Units.NO_TIME;

    /** Carries on from where the engine stands. */
    public Sequencer(Ring ring, EpochNanoClock clock, Engine engine) {
        this.slots = ring.slots();
        this.clock = clock;
        this.time = engine.time();
        this.nextDeadline = engine.nextDeadline();
        MessageBuffer bytes = new MessageBuffer(16);
        bytes.append(new TickEncoder());
        this.tick = new MessageCursor().first(bytes);
    }

    /** Reads the clock for the commands that follow, and returns how many ticks it sent. */
    public int readClock() {
        time = Math.max(time, clock.nanoTime());
        if (time < nextDeadline || tickedFor == nextDeadline || !hasRoom()) {
            return 0;
        }
        tickedFor = nextDeadline;
        publish(tick, Units.NO_ID, 0, Units.NO_ID);
        return 1;
    }

    /** Takes in what the engine said after a command that has come round the ring. */
    public void noteDeadline(Slot slot) {
        nextDeadline = slot.nextDeadline;
    }

    public boolean hasRoom() {
        return slots.hasAvailableCapacity(1);
    }

    /**
     * Publishes a valid command. There must be room.
     *
     * @param operator if not none, replaces the command's first field
     */
    public void publish(MessageCursor command, int user, long request, int operator) {
        long position = slots.next();
        Slot slot = slots.get(position);
        slot.clear();
        command.copyTo(slot.command);
        if (operator != Units.NO_ID) {
            slot.command
                    .bytes()
                    .putInt(MessageBuffer.LENGTH_BYTES + MessageBuffer.HEADER_BYTES, operator, ByteOrder.LITTLE_ENDIAN);
        }
        slot.time = time;
        slot.user = user;
        slot.request = request;
        slots.publish(position);
    }
}
