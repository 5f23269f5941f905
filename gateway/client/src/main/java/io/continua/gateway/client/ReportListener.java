package io.continua.gateway.client;

import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.AcceptedDecoder;
import io.continua.schemas.event.CancelledDecoder;
import io.continua.schemas.event.FillDecoder;
import io.continua.schemas.event.ModifiedDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.type.Reason;

/**
 * Hears what the exchange reports, on the thread that calls {@link ExchangeClient#poll}. A decoder is valid only during
 * the call. A listener may send requests, but must not poll.
 */
public interface ReportListener {
    default void onAccepted(AcceptedDecoder accepted) {}

    default void onModified(ModifiedDecoder modified) {}

    default void onFill(FillDecoder fill) {}

    default void onCancelled(CancelledDecoder cancelled) {}

    /** The market's rules refused a request. */
    default void onRejected(RejectedDecoder rejected) {}

    /** The gateway refused a request, which never reached the market. Nothing else is reported for it. */
    default void onRefused(long request, Reason reason, String cause) {}

    /**
     * Every event, before the method for its kind: answers to questions and rarer reports come only here.
     *
     * @param request the request of this session that caused it, or 0
     */
    default void onEvent(long request, MessageCursor event) {}

    /** A request is in the journal, and all that it caused has been reported. */
    default void onDone(long request) {}

    /** The session is up, missed reports have been heard, and requests can be sent: after logon and each reconnection. */
    default void onConnected() {}

    /** The session is lost. The client is trying again, and will then send any unanswered requests again. */
    default void onDisconnected(String cause) {}
}
