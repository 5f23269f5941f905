package io.continua.gateway.cluster;

import io.continua.gateway.server.OwnCommands;
import io.continua.gateway.server.ring.Intake;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.gateway.server.ring.Slot;
import io.continua.journal.JournalledEngine;
import io.continua.journal.RequestNumbers;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.cluster.MarkDecoder;
import io.continua.schemas.command.AddUserDecoder;
import io.continua.schemas.type.MemberRole;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.agrona.CloseHelper;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.EpochNanoClock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A member's intake. While the member leads, it writes the gateway's commands to the log. It opens only when its first mark
 * has come round the ring, since it then knows all that any earlier leader took. It shares the gateway's thread.
 */
final class LogIntake implements Intake, Agent {
    private static final Logger LOG = LoggerFactory.getLogger(LogIntake.class);

    /** With so many commands on their way through the log, clients are held back. */
    private static final int MAX_IN_FLIGHT = 8_192;

    private static final long RETRY_NS = TimeUnit.MILLISECONDS.toNanos(100);

    /** What it works with. The first commands set up an exchange whose journal is empty. */
    record Parts(
            Supplier<Ingress> connect,
            Consensus consensus,
            Peers peers,
            Progress progress,
            MarkSchedule marks,
            MessageBuffer firstCommands,
            Duration snapshotInterval) {}

    private final Parts parts;
    private final Sequencer sequencer;
    private final RequestNumbers journalled;
    private final LogEntry entry = new LogEntry();
    private final MessageCursor cursor = new MessageCursor();
    private final MarkDecoder mark = new MarkDecoder();
    private RequestNumbers taken = new RequestNumbers();
    private @Nullable Ingress ingress;
    private long election;
    private boolean begun;
    private boolean open;
    private boolean hasUsers;
    private boolean confirmationWanted;
    private long openings;
    private long markReached;
    private long snapshotNs;
    private long closedNs = System.nanoTime();

    /** Make it before the node starts. */
    LogIntake(Parts parts, JournalledEngine exchange, EpochNanoClock clock) {
        this.parts = parts;
        this.journalled = exchange.requests().copy();
        this.hasUsers = exchange.engine().hasUsers();
        this.sequencer = new Sequencer(this, clock, exchange.engine());
    }

    Sequencer sequencer() {
        return sequencer;
    }

    @Override
    public boolean hasRoom() {
        return open
                && !entry.isFull()
                && !parts.marks().holdsCommands()
                && entry.sequence() - parts.progress().sequence() < MAX_IN_FLIGHT;
    }

    @Override
    public void publish(MessageCursor command, long time, int user, long request) {
        taken.note(user, request);
        entry.add(command, time, user, request);
    }

    @Override
    public long lastRequest(int user) {
        return taken.last(user);
    }

    @Override
    public Standing standing() {
        return open
                ? Standing.OPEN
                : ingress == null && parts.peers().anotherLeads() ? Standing.ELSEWHERE : Standing.UNDECIDED;
    }

    @Override
    public long opening() {
        return openings;
    }

    /** Logons that come together share a mark. */
    @Override
    public long confirm() {
        confirmationWanted = true;
        return entry.lastMark() + 1;
    }

    @Override
    public boolean isConfirmed(long ticket) {
        return markReached >= ticket;
    }

    @Override
    public void follow(Slot slot) {
        parts.progress().follow(slot);
        journalled.note(slot.user(), slot.request());
        if (slot.isMark()) {
            markReached = slot.command(cursor).as(mark).id();
        } else if (!hasUsers) {
            hasUsers = slot.command(cursor).templateId() == AddUserDecoder.TEMPLATE_ID;
        }
    }

    @Override
    public int doWork() {
        Ingress session = connection();
        if (session == null) {
            return 0;
        }
        if (!begun) {
            begun = true;
            entry.begin(session, sequencer.time());
        } else if (open) {
            addMarks();
        } else if (markReached == entry.lastMark()) {
            open();
        }
        return entry.sendTo(session) ? 1 : 0;
    }

    @Override
    public void onClose() {
        CloseHelper.quietClose(ingress);
    }

    @Override
    public String roleName() {
        return "intake";
    }

    /** Any election may have lost requests, so it ends the session even if this member wins. */
    private @Nullable Ingress connection() {
        long elections = parts.consensus().elections();
        boolean leads = parts.consensus().role() == MemberRole.LEADER;
        if (ingress != null && (!leads || elections != election || ingress.isBroken())) {
            if (open) {
                LOG.warn("This member no longer takes orders");
            }
            closedNs = sequencer.nanoTime();
            ingress.close();
            ingress = null;
            begun = false;
            open = false;
        } else if (ingress == null && leads && sequencer.nanoTime() - closedNs > RETRY_NS) {
            election = elections;
            ingress = parts.connect().get();
        } else if (ingress != null) {
            ingress.poll(sequencer.nanoTime());
        }
        return ingress != null && ingress.isConnected() && !ingress.isBroken() ? ingress : null;
    }

    private void open() {
        open = true;
        openings++;
        taken = journalled.copy();
        snapshotNs = sequencer.nanoTime();
        entry.continueAfter(parts.progress().sequence());
        parts.marks().restart(sequencer.nanoTime());
        LOG.info("This member leads, and takes orders after sequence {}", entry.sequence());
        if (entry.sequence() == 0) {
            for (MessageCursor command = new MessageCursor().over(parts.firstCommands()); command.next(); ) {
                sequencer.publish(command, Units.NO_ID, 0);
            }
        }
        sequencer.publish(hasUsers ? OwnCommands.disconnectEveryone() : OwnCommands.addFirstUser(), Units.NO_ID, 0);
    }

    private void addMarks() {
        long nowNs = sequencer.nanoTime();
        if (confirmationWanted && !entry.isFull()) {
            confirmationWanted = false;
            entry.addMark(sequencer.time());
        }
        parts.marks().addIfDue(entry, sequencer.time(), nowNs);
        if (!parts.snapshotInterval().isZero()
                && nowNs - snapshotNs >= parts.snapshotInterval().toNanos()) {
            snapshotNs = nowNs;
            parts.consensus().requestSnapshot();
        }
    }
}
