package io.continua.gateway.server.session;

import static java.util.Objects.requireNonNull;

import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.exceptions.RegistrationException;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Identity;
import io.continua.gateway.client.Streams;
import io.continua.gateway.server.report.ReportWriter;
import io.continua.gateway.server.report.Welcome;
import io.continua.gateway.server.ring.Intake;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.session.HelloDecoder;
import io.continua.schemas.session.LoggedOnEncoder;
import io.continua.schemas.session.LogonDecoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.LogoutReason;
import io.continua.schemas.type.Role;
import java.security.SecureRandom;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The logon: a hello, a challenge on a private publication, and its answer. */
final class Logons {
    private static final Logger LOG = LoggerFactory.getLogger(Logons.class);

    /** Less than a client waits, so that it hears why. */
    private static final long ELECTION_PATIENCE_NS = TimeUnit.MILLISECONDS.toNanos(1_700);

    /** A logon whose proof has come, and the ticket with which the intake confirms it, once it is open. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Pending(byte[] proof, long resumeAfter, boolean cancelOnDisconnect, long sinceNs, OptionalLong ticket) {}

    private final Aeron aeron;
    private final ReferenceData reference;
    private final Sessions sessions;
    private final SecureRandom random = new SecureRandom();

    private final Sequencer sequencer;
    private final ReportAgent reports;

    Logons(Aeron aeron, ReferenceData reference, Sessions sessions, Sequencer sequencer, ReportAgent reports) {
        this.aeron = aeron;
        this.reference = reference;
        this.sessions = sessions;
        this.sequencer = sequencer;
        this.reports = reports;
    }

    void onHello(Session session, HelloDecoder hello) {
        session.claimedUser = hello.user();
        hello.getNonce(session.clientNonce, 0, session.clientNonce.length);
        random.nextBytes(session.exchangeNonce);
        int stream = session.image.sessionId();
        if (stream >= 0 && stream <= Streams.FEED_SNAPSHOTS) {
            session.logOut(LogoutReason.UNAVAILABLE, "its Aeron session id is one of the exchange's stream ids");
            return;
        }
        session.publicationId =
                aeron.asyncAddExclusivePublication(replyChannel(session.image, hello.replyPort()), stream);
        session.state = Session.State.AWAITING_PUBLICATION;
    }

    /** Sends the challenge once the driver has made the publication. */
    void pollPublication(Session session) {
        try {
            ExclusivePublication replies = aeron.getExclusivePublication(session.publicationId);
            if (replies != null) {
                session.connect(replies);
            }
        } catch (RegistrationException e) {
            session.logOut(LogoutReason.BAD_MESSAGE, "there is no way to reply: " + e.getMessage());
        }
    }

    void onLogon(Session session, LogonDecoder logon) {
        byte[] proof = new byte[Credentials.DIGEST_BYTES];
        logon.getProof(proof, 0, proof.length);
        session.logon = new Pending(
                proof,
                logon.resumeAfter(),
                logon.cancelOnDisconnectRaw() == Flag.TRUE.value(),
                sequencer.nanoTime(),
                OptionalLong.empty());
        session.state = Session.State.AWAITING_LEADER;
        pollLeader(session);
    }

    /** A leader that has been deposed unawares would tell the client old numbers, so a logon waits until it is confirmed. */
    void pollLeader(Session session) {
        Pending logon = requireNonNull(session.logon);
        Intake intake = sequencer.intake();
        if (intake.standing() == Intake.Standing.ELSEWHERE) {
            session.logOut(LogoutReason.UNAVAILABLE, "another member of the cluster leads");
        } else if (sequencer.nanoTime() - logon.sinceNs() > ELECTION_PATIENCE_NS) {
            session.logOut(LogoutReason.UNAVAILABLE, "the cluster has no leader");
        } else if (intake.standing() == Intake.Standing.OPEN) {
            if (logon.ticket().isEmpty()) {
                // A stranger must not be able to add to the log.
                long ticket = authenticate(session, logon) == null ? 0 : intake.confirm();
                logon = new Pending(
                        logon.proof(),
                        logon.resumeAfter(),
                        logon.cancelOnDisconnect(),
                        logon.sinceNs(),
                        OptionalLong.of(ticket));
                session.logon = logon;
            }
            if (intake.isConfirmed(logon.ticket().getAsLong())) {
                finish(session, logon);
            }
        }
    }

    private @Nullable Identity authenticate(Session session, Pending logon) {
        return reference.authenticate(session.claimedUser, session.clientNonce, session.exchangeNonce, logon.proof());
    }

    private void finish(Session session, Pending logon) {
        Identity identity = authenticate(session, logon);
        if (identity == null) {
            session.logOut(LogoutReason.BAD_LOGON, "unknown user, or a wrong or revoked key");
            return;
        }
        if (logon.resumeAfter() > reports.sequence()) {
            session.logOut(
                    LogoutReason.NO_HISTORY,
                    "the client has sequence " + logon.resumeAfter() + ", but this journal ends at "
                            + reports.sequence());
            return;
        }
        if (sessions.hasLaterThan(session, identity.user())) {
            session.logOut(LogoutReason.UNAVAILABLE, "a later attempt has overtaken this one");
            return;
        }
        // The old session's client may have died unnoticed.
        sessions.logOut(identity.user(), LogoutReason.REPLACED, "this user has logged on again");
        if (sessions.isFull(identity.operator())) {
            session.logOut(LogoutReason.TOO_MANY_SESSIONS, "the operator has as many sessions as it may");
            return;
        }
        welcome(session, identity, logon);
        LOG.info("Logged on {} from {}", session.claimedUser, session.image.sourceIdentity());
    }

    private void welcome(Session session, Identity identity, Pending logon) {
        boolean cancelOnDisconnect = logon.cancelOnDisconnect() && identity.role() == Role.TRADER;
        session.logOn(new Session.User(
                identity,
                new ReportWriter(identity, reports.sequence(), session::report),
                sessions.throttle(identity.operator()),
                cancelOnDisconnect));
        sessions.add(session);
        MessageBuffer loggedOn = new MessageBuffer(64);
        loggedOn.append(new LoggedOnEncoder())
                .user(identity.user())
                .operatorId(identity.operator())
                .role(identity.role())
                .lastRequest(sequencer.intake().lastRequest(identity.user()))
                .heartbeatMs(Session.HEARTBEAT_MS)
                .time(sequencer.time());
        session.lookUp(new Welcome(
                session.publication(),
                reports.sequence(),
                new Welcome.Terms(identity, reference.announcements(), loggedOn, logon.resumeAfter())));
    }

    /** The host is the one that the hello came from, so nobody can have replies sent to another. */
    private static String replyChannel(Image image, int port) {
        String source = image.sourceIdentity();
        if (source.equals(CommonContext.IPC_CHANNEL)) {
            return source;
        }
        String host = source.substring(0, source.lastIndexOf(':'));
        return "aeron:udp?endpoint=" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + port;
    }
}
