package io.continua.gateway.server.ring;

import com.lmax.disruptor.RingBuffer;
import io.continua.journal.JournalledEngine;
import io.continua.journal.RequestNumbers;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.TickEncoder;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.EpochNanoClock;

/** Puts commands on the ring, stamped with a time that never goes back, and adds a tick when a deadline is due. */
public final class Sequencer {
    /** The wall clock is read this often, and the monotonic one fills in. */
    private static final long WALL_CLOCK_NS = TimeUnit.MILLISECONDS.toNanos(1);

    private final RingBuffer<Slot> slots;
    private final EpochNanoClock clock;
    private final RequestNumbers requests;
    private final MessageCursor tick;
    private long nanoTime = System.nanoTime();
    private long wallClockReadNs = nanoTime;
    private long wallClock;
    private long time;
    private long nextDeadline;
    private long tickedFor = Units.NO_TIME;

    /** Carries on from where the journal stands. */
    public Sequencer(Ring ring, EpochNanoClock clock, JournalledEngine journalled) {
        this.slots = ring.slots();
        this.clock = clock;
        this.wallClock = clock.nanoTime();
        this.requests = journalled.requests().copy();
        this.time = journalled.engine().time();
        this.nextDeadline = journalled.engine().nextDeadline();
        MessageBuffer bytes = new MessageBuffer(16);
        bytes.append(new TickEncoder());
        this.tick = new MessageCursor().first(bytes);
    }

    /** Reads the clock for the commands that follow, and returns how many ticks it sent. */
    public int readClock() {
        nanoTime = System.nanoTime();
        if (nanoTime - wallClockReadNs > WALL_CLOCK_NS) {
            wallClockReadNs = nanoTime;
            wallClock = clock.nanoTime();
        }
        time = Math.max(time, wallClock + (nanoTime - wallClockReadNs));
        if (time < nextDeadline || tickedFor == nextDeadline || !hasRoom()) {
            return 0;
        }
        tickedFor = nextDeadline;
        publish(tick, Units.NO_ID, 0);
        return 1;
    }

    /** The monotonic clock, as last read. */
    public long nanoTime() {
        return nanoTime;
    }

    /** The time that commands are being stamped with. */
    public long time() {
        return time;
    }

    /** The highest of a user's requests that it has taken. */
    public long lastRequest(int user) {
        return requests.last(user);
    }

    /** Takes in what the engine said after a command that has come round the ring. */
    public void noteDeadline(Slot slot) {
        nextDeadline = slot.nextDeadline;
    }

    public boolean hasRoom() {
        return slots.hasAvailableCapacity(1);
    }

    /** Publishes a valid command. There must be room. */
    public void publish(MessageCursor command, int user, long request) {
        requests.note(user, request);
        long position = slots.next();
        Slot slot = slots.get(position);
        slot.clear();
        command.copyTo(slot.command);
        slot.time = time;
        slot.user = user;
        slot.request = request;
        slots.publish(position);
    }
}
