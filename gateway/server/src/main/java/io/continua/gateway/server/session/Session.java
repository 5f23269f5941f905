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
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.session.ChallengeEncoder;
import io.continua.schemas.session.LoggedOnEncoder;
import io.continua.schemas.session.LoggedOutEncoder;
import io.continua.schemas.session.RefusedEncoder;
import io.continua.schemas.type.Reason;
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
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final int MAX_BACKLOG_BYTES = 128 << 20;
    private static final int POLL_LIMIT = 256;
    private static final int MAX_CAUSE_CHARS = LoggedOutEncoder.causeLength() / 4;
    private static final long LOGON_TIMEOUT_NS = TimeUnit.SECONDS.toNanos(10);
    private static final long FAREWELL_NS = TimeUnit.SECONDS.toNanos(2);

    enum State {
        AWAITING_HELLO,
        AWAITING_PUBLICATION,
        AWAITING_LOGON,
        LOGGED_ON,
        LOGGED_OUT,
        CLOSED
    }

    final Image image;
    final ReportWriter reports = new ReportWriter(this);
    final byte[] clientNonce = new byte[Credentials.DIGEST_BYTES];
    final byte[] exchangeNonce = new byte[Credentials.DIGEST_BYTES];
    String claimedUser = "";
    long publicationId;
    State state = State.AWAITING_HELLO;

    private final MessageBuffer out = new MessageBuffer(512);
    private final ImageControlledFragmentAssembler assembler;
    private @Nullable Outbox outbox;
    private @Nullable Identity identity;
    private long deadlineNs = System.nanoTime() + LOGON_TIMEOUT_NS;

    /** Takes a session's messages. Returning false leaves one to be offered again. */
    interface Receiver {
        boolean onMessage(Session session, DirectBuffer buffer, int offset, int length);
    }

    Session(Image image, Receiver receiver) {
        this.image = image;
        this.assembler = new ImageControlledFragmentAssembler(
                (buffer, offset, length, header) -> isEnding() || receiver.onMessage(this, buffer, offset, length)
                        ? ControlledFragmentHandler.Action.CONTINUE
                        : ControlledFragmentHandler.Action.ABORT);
    }

    Identity identity() {
        return requireNonNull(identity, "not logged on");
    }

    boolean isEnding() {
        return state == State.LOGGED_OUT || state == State.CLOSED;
    }

    /** Takes in messages, sends what is queued, and ends the session when its time is up or its client has gone. */
    int poll(long nowNs) {
        int work = isEnding() ? 0 : image.controlledPoll(assembler, POLL_LIMIT);
        if (outbox != null && outbox.drain()) {
            work++;
        }
        if (work == 0 && image.isClosed()) {
            close();
        } else if (state != State.LOGGED_ON && nowNs - deadlineNs > 0) {
            close();
        }
        return work;
    }

    void connect(ExclusivePublication replies) {
        outbox = new Outbox(replies, MAX_BACKLOG_BYTES);
        state = State.AWAITING_LOGON;
        out.clear().append(new ChallengeEncoder()).putNonce(exchangeNonce, 0, exchangeNonce.length);
        send(out);
    }

    void logOn(Identity who) {
        identity = who;
        state = State.LOGGED_ON;
    }

    void confirmLogon() {
        out.clear()
                .append(new LoggedOnEncoder())
                .user(identity().user())
                .operatorId(identity().operator())
                .role(identity().role());
        send(out);
    }

    void refuse(long request, Reason reason, String cause) {
        out.clear().append(new RefusedEncoder()).request(request).reason(reason).cause(fit(cause));
        send(out);
    }

    /** Tells the client why, if it can be told, and closes the session a little later. */
    void logOut(String cause) {
        if (!isEnding()) {
            LOG.info(
                    "Logged out {} from {}: {}",
                    identity == null ? "a client" : claimedUser,
                    image.sourceIdentity(),
                    cause);
            state = State.LOGGED_OUT;
            deadlineNs = System.nanoTime() + FAREWELL_NS;
            out.clear().append(new LoggedOutEncoder()).cause(fit(cause));
            send(out);
        }
    }

    void send(MessageBuffer message) {
        if (outbox != null && !outbox.send(message)) {
            outbox.dropBacklog();
            logOut("the client is " + (MAX_BACKLOG_BYTES >> 20) + " MiB of reports behind");
        }
    }

    @Override
    public void close() {
        state = State.CLOSED;
        CloseHelper.close(outbox);
        outbox = null;
    }

    private static String fit(String cause) {
        return cause.getBytes(UTF_8).length <= LoggedOutEncoder.causeLength()
                ? cause
                : cause.substring(0, MAX_CAUSE_CHARS);
    }
}
