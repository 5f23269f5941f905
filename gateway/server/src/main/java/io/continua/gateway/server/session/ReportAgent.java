package io.continua.gateway.server.session;

import com.lmax.disruptor.EventPoller;
import io.continua.gateway.server.monitor.Meters;
import io.continua.gateway.server.ring.Intake;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.gateway.server.ring.Slot;
import io.continua.gateway.server.ring.Stage;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.event.KeyChangedDecoder;
import io.continua.schemas.type.LogoutReason;

/** Follows the committed commands, for the gateway: its sessions, its reference data and its clock. */
final class ReportAgent extends Stage {
    private final Sessions sessions;
    private final ReferenceData reference;
    private final Sequencer sequencer;
    private final MessageCursor cursor = new MessageCursor();
    private final Meters meters;
    private long sequence;

    // The commands of this round, and when the oldest was taken; and the same for the round before.
    private int batch;
    private long batchTime;
    private int lastBatch;
    private long lastBatchTime;

    ReportAgent(
            EventPoller<Slot> committed,
            long sequence,
            Sessions sessions,
            ReferenceData reference,
            Sequencer sequencer,
            Meters meters) {
        super("reports", committed);
        this.sequence = sequence;
        this.sessions = sessions;
        this.reference = reference;
        this.sequencer = sequencer;
        this.meters = meters;
        meters.reported(sequence);
    }

    /** The last command reported. */
    long sequence() {
        return sequence;
    }

    /** A key's file is written before anyone hears of it, and its sessions end after they have heard why. */
    @Override
    protected void onSlot(Slot slot, long position) {
        sequencer.follow(slot);
        sequence = slot.sequence();
        if (!slot.isMark() && batch++ == 0) {
            batchTime = slot.time();
        }
        int changedUser = Units.NO_ID;
        if (Templates.isSetUp(slot.command(cursor).templateId())) {
            for (cursor.over(slot.events()); cursor.next(); ) {
                reference.learn(cursor);
                changedUser = cursor.templateId() == KeyChangedDecoder.TEMPLATE_ID
                        ? cursor.as(new KeyChangedDecoder()).user()
                        : changedUser;
            }
            reference.writeKeyFiles();
        }
        sessions.router().route(sequence, slot.time(), slot.user(), slot.request(), slot.events());
        if (changedUser != Units.NO_ID) {
            sessions.logOut(changedUser, LogoutReason.KEY_CHANGED, "this user's key has been rotated or revoked");
        }
    }

    /** A batch is timed a round late, by the clock that the gateway reads anyway. */
    @Override
    protected int afterPoll(long lastPosition) {
        if (lastBatch > 0) {
            meters.reported(sequence);
            if (sequencer.intake().standing() == Intake.Standing.OPEN) {
                meters.took(lastBatch, sequencer.time() - lastBatchTime);
            }
        }
        lastBatch = batch;
        lastBatchTime = batchTime;
        batch = 0;
        return 0;
    }
}
