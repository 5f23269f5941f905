package io.continua.gateway.server.session;

import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.exceptions.RegistrationException;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Identity;
import io.continua.gateway.client.Streams;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.session.HelloDecoder;
import io.continua.schemas.session.LogonDecoder;
import java.security.SecureRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The logon: a hello, a challenge on a private publication, and its answer. */
final class Logons {
    private static final Logger LOG = LoggerFactory.getLogger(Logons.class);

    private final Aeron aeron;
    private final ReferenceData reference;
    private final Sessions sessions;
    private final SecureRandom random = new SecureRandom();

    Logons(Aeron aeron, ReferenceData reference, Sessions sessions) {
        this.aeron = aeron;
        this.reference = reference;
        this.sessions = sessions;
    }

    void onHello(Session session, HelloDecoder hello) {
        session.claimedUser = hello.user();
        hello.getNonce(session.clientNonce, 0, session.clientNonce.length);
        random.nextBytes(session.exchangeNonce);
        int stream = session.image.sessionId();
        if (stream >= Streams.REQUESTS && stream <= Streams.FEED_SNAPSHOTS) {
            session.logOut("its Aeron session id is one of the exchange's stream ids");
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
            session.logOut("there is no way to reply: " + e.getMessage());
        }
    }

    void onLogon(Session session, LogonDecoder logon) {
        byte[] proof = new byte[Credentials.DIGEST_BYTES];
        logon.getProof(proof, 0, proof.length);
        Identity identity =
                reference.authenticate(session.claimedUser, session.clientNonce, session.exchangeNonce, proof);
        if (identity == null) {
            session.logOut("unknown user or wrong key");
            return;
        }
        session.logOn(identity);
        sessions.add(session);
        sendReferenceData(session);
        session.confirmLogon();
        LOG.info("Logged on {} from {}", session.claimedUser, session.image.sourceIdentity());
    }

    private void sendReferenceData(Session session) {
        int operator = session.identity().operator();
        session.reports.begin(0, Units.NO_TIME, 0);
        for (MessageCursor event = new MessageCursor().over(reference.announcements()); event.next(); ) {
            if (operator == Units.NO_ID
                    || !Templates.isForOperator(event.templateId())
                    || event.operator() == operator) {
                session.reports.add(event);
            }
        }
        session.reports.end();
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
