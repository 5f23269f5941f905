package io.continua.gateway.server.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.ImageControlledFragmentAssembler;
import io.aeron.logbuffer.ControlledFragmentHandler;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Identity;
import io.continua.gateway.server.outbox.Outbox;
import io.continua.gateway.server.report.Lookup;
import io.continua.gateway.server.report.LookupAgent;
import io.continua.gateway.server.report.ReportWriter;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.session.ChallengeEncoder;
import io.continua.schemas.session.LoggedOutEncoder;
import io.continua.schemas.session.RefusedEncoder;
import io.continua.schemas.type.LogoutReason;
import io.continua.schemas.type.Reason;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One client's connection. It is tied to the Aeron image that the client's messages come on: who the client is, is
 * settled at logon and never read from a message.
 */
final class Session implements AutoCloseable {
    static final int HEARTBEAT_MS = 250;

    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final int POLL_LIMIT = 512;
    private static final int MAX_WAITING_LOOKUPS = 4;
    private static final int MAX_CAUSE_CHARS = LoggedOutEncoder.causeLength() / 4;
    private static final long LOGON_TIMEOUT_NS = TimeUnit.SECONDS.toNanos(10);
    private static final long FAREWELL_NS = TimeUnit.SECONDS.toNanos(2);

    enum State {
        AWAITING_HELLO,
        AWAITING_PUBLICATION,
        AWAITING_LOGON,
        AWAITING_LEADER,
        LOGGED_ON,
        LOGGED_OUT,
        CLOSED
    }

    /** Who is logged on, and on what terms. */
    record User(
            Identity identity,
            ReportWriter reports,
            @Nullable Throttle throttle,
            boolean cancelOnDisconnect) {}

    /** Takes a session's messages. Returning false leaves one to be offered again. */
    interface Receiver {
        boolean onMessage(Session session, DirectBuffer buffer, int offset, int length);
    }

    final Image image;

    /** When its first message came. */
    final long startNs = System.nanoTime();

    final byte[] clientNonce = new byte[Credentials.DIGEST_BYTES];
    final byte[] exchangeNonce = new byte[Credentials.DIGEST_BYTES];
    String claimedUser = "";
    long publicationId;
    Logons.@Nullable Pending logon;
    State state = State.AWAITING_HELLO;

    private final Limits limits;
    private final LookupAgent lookupAgent;
    private final MessageBuffer out = new MessageBuffer(512);
    private final RefusedEncoder refused = new RefusedEncoder();
    private final ImageControlledFragmentAssembler assembler;

    /** The first is running. */
    private final Queue<Lookup> lookups = new ArrayDeque<>();

    private @Nullable Outbox outbox;
    private @Nullable User user;
    private boolean heard;
    private long deadlineNs = System.nanoTime() + LOGON_TIMEOUT_NS;

    Session(Image image, Receiver receiver, Limits limits, LookupAgent lookupAgent) {
        this.image = image;
        this.limits = limits;
        this.lookupAgent = lookupAgent;
        this.assembler = new ImageControlledFragmentAssembler((buffer, offset, length, header) -> {
            heard = true;
            return isEnding() || receiver.onMessage(this, buffer, offset, length)
                    ? ControlledFragmentHandler.Action.CONTINUE
                    : ControlledFragmentHandler.Action.ABORT;
        });
    }

    User user() {
        return requireNonNull(user, "not logged on");
    }

    boolean hasLoggedOn() {
        return user != null;
    }

    boolean isEnding() {
        return state == State.LOGGED_OUT || state == State.CLOSED;
    }

    ExclusivePublication publication() {
        return requireNonNull(outbox).publication();
    }

    /** Takes in messages, and sends what is queued. */
    int poll() {
        if (!lookups.isEmpty() && lookups.element().isOver()) {
            endLookup();
        }
        return (isEnding() ? 0 : image.controlledPoll(assembler, POLL_LIMIT))
                + (outbox != null && outbox.drain() ? 1 : 0);
    }

    /** Sends a heartbeat, and ends the session if its time is up or its client has gone. */
    void keepAlive(long nowNs, long reportedSequence, long exchangeTime) {
        if (state == State.LOGGED_ON && heard) {
            deadlineNs = nowNs + limits.silence().toNanos();
        }
        boolean quiet = !heard;
        heard = false;
        if ((quiet && image.isClosed()) || (state != State.LOGGED_ON && nowNs - deadlineNs > 0)) {
            close();
        } else if (nowNs - deadlineNs > 0) {
            logOut(LogoutReason.SILENT, "nothing came for " + limits.silence().toSeconds() + " s");
        } else if (state == State.LOGGED_ON && requireNonNull(outbox).backlogBytes() == 0) {
            user().reports().heartbeat(reportedSequence, exchangeTime);
        }
    }

    void connect(ExclusivePublication replies) {
        outbox = new Outbox(replies, limits.backlogBytes());
        state = State.AWAITING_LOGON;
        out.clear().append(new ChallengeEncoder()).putNonce(exchangeNonce, 0, exchangeNonce.length);
        send(out);
    }

    void logOn(User who) {
        user = who;
        state = State.LOGGED_ON;
    }

    /** Returns false if too many are waiting. Everything else for the client waits until they are over. */
    boolean lookUp(Lookup lookup) {
        if (lookups.size() == MAX_WAITING_LOOKUPS) {
            return false;
        }
        lookups.add(lookup);
        if (lookups.size() == 1) {
            requireNonNull(outbox).setHeld(true);
            lookupAgent.submit(lookup);
        }
        return true;
    }

    void report(MessageBuffer message) {
        if (state == State.LOGGED_ON) {
            send(message);
        }
    }

    void refuse(long request, Reason reason, String cause) {
        out.clear().append(refused).request(request).reason(reason).cause(fit(cause));
        send(out);
    }

    /** Tells the client why, if it can be told, and closes the session a little later. */
    void logOut(LogoutReason reason, String cause) {
        if (!isEnding()) {
            LOG.info(
                    "Logged out {} from {}: {}",
                    user == null ? "a client" : claimedUser,
                    image.sourceIdentity(),
                    cause);
            state = State.LOGGED_OUT;
            deadlineNs = System.nanoTime() + FAREWELL_NS;
            cancelLookups();
            out.clear().append(new LoggedOutEncoder()).reason(reason).cause(fit(cause));
            send(out);
        }
    }

    @Override
    public void close() {
        state = State.CLOSED;
        cancelLookups();
        CloseHelper.close(outbox);
        outbox = null;
    }

    private void send(MessageBuffer message) {
        if (outbox != null && !outbox.send(message)) {
            outbox.dropBacklog();
            logOut(LogoutReason.TOO_SLOW, "the client is " + (limits.backlogBytes() >> 20) + " MiB of reports behind");
        }
    }

    private void endLookup() {
        String failure = lookups.element().failure();
        if (failure != null) {
            logOut(LogoutReason.NO_HISTORY, failure);
        }
        lookups.remove();
        if (!lookups.isEmpty()) {
            lookupAgent.submit(lookups.element());
        } else if (outbox != null) {
            outbox.setHeld(false);
        }
    }

    /** What was queued behind a lookup would seem to follow on from it, so that goes too. */
    private void cancelLookups() {
        lookups.forEach(Lookup::cancel);
        if (!lookups.isEmpty() && outbox != null) {
            outbox.dropBacklog();
        }
    }

    private static String fit(String cause) {
        return cause.getBytes(UTF_8).length <= LoggedOutEncoder.causeLength()
                ? cause
                : cause.substring(0, MAX_CAUSE_CHARS);
    }
}
