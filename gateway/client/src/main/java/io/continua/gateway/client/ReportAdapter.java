package io.continua.gateway.client;

import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.FillDecoder;
import io.continua.schemas.event.ModifiedDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.session.RefusedDecoder;
import io.continua.schemas.session.ReportDecoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.Reason;
import org.agrona.collections.LongArrayList;

/** Hands reports to the listener: each exactly once and in order, over any number of sessions. */
final class ReportAdapter {
    private final ReportListener listener;
    private final Directory directory;
    private final LongArrayList lost = new LongArrayList();
    private final Unanswered unanswered = new Unanswered(lost::addLong);
    private final MessageCursor event = new MessageCursor();
    private final AcceptedDecoder accepted = new AcceptedDecoder();
    private final ModifiedDecoder modified = new ModifiedDecoder();
    private final FillDecoder fill = new FillDecoder();
    private final CancelledDecoder cancelled = new CancelledDecoder();
    private final RejectedDecoder rejected = new RejectedDecoder();

    /** Every report up to this has been handed over, and so many parts of the next. */
    private long sequence;

    private int parts;

    ReportAdapter(ReportListener listener, Directory directory, long resumeAfter) {
        this.listener = listener;
        this.directory = directory;
        this.sequence = resumeAfter;
    }

    long sequence() {
        return sequence;
    }

    Unanswered unanswered() {
        return unanswered;
    }

    /** The exchange says that there is no further report up to here. */
    void reached(long reachedSequence) {
        sequence = Math.max(sequence, reachedSequence);
    }

    /** Returns false if a report before this one is missing. */
    boolean onReport(ReportDecoder report) {
        long request = report.request();
        boolean last = report.last() == Flag.TRUE;
        boolean journalled = report.sequence() != 0;
        if (journalled && (report.previous() != sequence || report.part() > parts)) {
            return false;
        }
        if (journalled && report.part() < parts) {
            return true;
        }
        if (journalled) {
            parts = last ? 0 : parts + 1;
            sequence = last ? report.sequence() : sequence;
        }
        handOver(report, journalled || request != 0);
        if (request != 0 && last) {
            done(request, journalled);
        }
        return true;
    }

    void onRefused(RefusedDecoder refused) {
        unanswered.answeredByGateway(refused.request());
        listener.onRefused(refused.request(), refused.reason(), refused.cause());
    }

    private void handOver(ReportDecoder report, boolean isNews) {
        long request = report.request();
        for (event.over(report.buffer(), report.limit() + ReportDecoder.eventsHeaderLength(), report.eventsLength());
                event.next(); ) {
            directory.learn(event);
            if (isNews) {
                listener.onEvent(request, event);
                dispatch(report.sequence() != 0);
            }
        }
    }

    private void done(long request, boolean journalled) {
        if (journalled) {
            unanswered.journalled(request);
        } else {
            unanswered.answeredByGateway(request);
        }
        for (int i = 0; i < lost.size(); i++) {
            listener.onRefused(
                    lost.getLong(i),
                    Reason.LOST,
                    "it was refused or answered while the connection was down, and had no effect");
        }
        lost.clear();
        listener.onDone(request);
    }

    /** A past trade, asked for, is no new fill. */
    private void dispatch(boolean journalled) {
        switch (journalled ? event.templateId() : 0) {
            case AcceptedDecoder.TEMPLATE_ID -> listener.onAccepted(event.as(accepted));
            case ModifiedDecoder.TEMPLATE_ID -> listener.onModified(event.as(modified));
            case FillDecoder.TEMPLATE_ID -> listener.onFill(event.as(fill));
            case CancelledDecoder.TEMPLATE_ID -> listener.onCancelled(event.as(cancelled));
            case RejectedDecoder.TEMPLATE_ID -> listener.onRejected(event.as(rejected));
            default -> {}
        }
    }
}
