package io.continua.gateway.server.ring;

import io.continua.engine.Engine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.TickEncoder;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.EpochNanoClock;

/** Puts commands in order, stamped with a time that never goes back, and adds a tick when a deadline is due. */
public final class Sequencer {
    /** The wall clock is read this often, and the monotonic one fills in. */
    private static final long WALL_CLOCK_NS = TimeUnit.MILLISECONDS.toNanos(1);

    private final Intake intake;
    private final EpochNanoClock clock;

    private final MessageCursor tick;
    private long nanoTime = System.nanoTime();
    private long wallClockReadNs = nanoTime;
    private long wallClock;
    private long time;
    private long nextDeadline;
    private long tickedFor = Units.NO_TIME;
    private long tickedInOpening;

    /** Carries on from where the engine stands. */
    public Sequencer(Intake intake, EpochNanoClock clock, Engine engine) {
        this.intake = intake;
        this.clock = clock;
        this.wallClock = clock.nanoTime();
        this.time = engine.time();
        this.nextDeadline = engine.nextDeadline();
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
        if (time < nextDeadline || (tickedFor == nextDeadline && tickedInOpening == intake.opening()) || !hasRoom()) {
            return 0;
        }
        tickedFor = nextDeadline;
        tickedInOpening = intake.opening();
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

    /** How far the clock was behind the stamps when it was last read. */
    public long lagNs() {
        return time > wallClock ? time - wallClock : 0;
    }

    public Intake intake() {
        return intake;
    }

    /** Takes in a command that has come round the ring. In a cluster, another member may have stamped it. */
    public void follow(Slot slot) {
        nextDeadline = slot.nextDeadline;
        time = Math.max(time, slot.time);
        intake.follow(slot);
    }

    public boolean hasRoom() {
        return intake.hasRoom();
    }

    /** Publishes a valid command. There must be room. */
    public void publish(MessageCursor command, int user, long request) {
        intake.publish(command, time, user, request);
    }
}
