package io.continua.gateway.client;

import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.FillDecoder;
import io.continua.schemas.event.ModifiedDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.session.ChallengeDecoder;
import io.continua.schemas.session.LoggedOnDecoder;
import io.continua.schemas.session.LoggedOutDecoder;
import io.continua.schemas.session.RefusedDecoder;
import io.continua.schemas.session.ReportDecoder;
import io.continua.schemas.type.Flag;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** Decodes what the exchange sends on a session, for the client and its listener. */
final class ReportAdapter implements FragmentHandler {
    private final ReportListener listener;
    private final Directory directory;
    private final MessageCursor message = new MessageCursor();
    private final MessageCursor event = new MessageCursor();
    private final UnsafeBuffer events = new UnsafeBuffer(new byte[0]);
    private final ReportDecoder report = new ReportDecoder();
    private final RefusedDecoder refused = new RefusedDecoder();
    private final AcceptedDecoder accepted = new AcceptedDecoder();
    private final ModifiedDecoder modified = new ModifiedDecoder();
    private final FillDecoder fill = new FillDecoder();
    private final CancelledDecoder cancelled = new CancelledDecoder();
    private final RejectedDecoder rejected = new RejectedDecoder();

    byte @Nullable [] challenge;

    @Nullable
    Identity identity;

    @Nullable
    String logoutCause;

    ReportAdapter(ReportListener listener, Directory directory) {
        this.listener = listener;
        this.directory = directory;
    }

    /** Templates from a later version are passed over. */
    @Override
    public void onFragment(DirectBuffer buffer, int offset, int length, Header header) {
        switch (message.at(buffer, offset, length).templateId()) {
            case ReportDecoder.TEMPLATE_ID -> onReport(message.as(report));
            case RefusedDecoder.TEMPLATE_ID ->
                listener.onRefused(message.as(refused).request(), refused.reason(), refused.cause());
            case ChallengeDecoder.TEMPLATE_ID -> {
                challenge = new byte[Credentials.DIGEST_BYTES];
                message.as(new ChallengeDecoder()).getNonce(challenge, 0, challenge.length);
            }
            case LoggedOnDecoder.TEMPLATE_ID -> {
                LoggedOnDecoder loggedOn = message.as(new LoggedOnDecoder());
                identity = new Identity(loggedOn.user(), loggedOn.operatorId(), loggedOn.role());
            }
            case LoggedOutDecoder.TEMPLATE_ID ->
                logoutCause = message.as(new LoggedOutDecoder()).cause();
            default -> {}
        }
    }

    private void onReport(ReportDecoder decoded) {
        long request = decoded.request();
        decoded.wrapEvents(events);
        for (event.over(events, 0, events.capacity()); event.next(); ) {
            directory.learn(event);
            if (identity != null) {
                listener.onEvent(request, event);
                dispatch();
            }
        }
        if (request != 0 && decoded.last() == Flag.TRUE) {
            listener.onDone(request);
        }
    }

    private void dispatch() {
        switch (event.templateId()) {
            case AcceptedDecoder.TEMPLATE_ID -> listener.onAccepted(event.as(accepted));
            case ModifiedDecoder.TEMPLATE_ID -> listener.onModified(event.as(modified));
            case FillDecoder.TEMPLATE_ID -> listener.onFill(event.as(fill));
            case CancelledDecoder.TEMPLATE_ID -> listener.onCancelled(event.as(cancelled));
            case RejectedDecoder.TEMPLATE_ID -> listener.onRejected(event.as(rejected));
            default -> {}
        }
    }
}
