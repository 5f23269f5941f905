package io.continua.gateway.client;

import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.FragmentAssembler;
import io.aeron.Subscription;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.FragmentHandler;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.session.ChallengeDecoder;
import io.continua.schemas.session.HelloEncoder;
import io.continua.schemas.session.LogonEncoder;
import io.continua.schemas.type.Flag;
import java.security.SecureRandom;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** One attempt at a session with one gateway: its two Aeron streams, and the logon over them. It never waits. */
final class Link implements AutoCloseable {
    private static final int POLL_LIMIT = 256;

    private final Aeron aeron;
    private final Endpoint endpoint;
    private final Credentials credentials;
    private final FragmentAssembler assembler;
    private final MessageBuffer out = new MessageBuffer(256);
    private final byte[] nonce = new byte[Credentials.DIGEST_BYTES];
    private final long requestsId;
    private long repliesId = Aeron.NULL_VALUE;
    private @Nullable ExclusivePublication requests;
    private @Nullable Subscription replies;
    private boolean greeted;

    Link(Aeron aeron, Endpoint endpoint, Credentials credentials, FragmentHandler handler) {
        this.aeron = aeron;
        this.endpoint = endpoint;
        this.credentials = credentials;
        this.assembler = new FragmentAssembler(handler);
        this.requestsId = aeron.asyncAddExclusivePublication(endpoint.channel(), Streams.REQUESTS);
        new SecureRandom().nextBytes(nonce);
    }

    /** Takes the logon a step further, or hands over what has come. Returns how many messages that was. */
    int poll() {
        if (out.length() > 0
                && offer(out.bytes(), MessageBuffer.LENGTH_BYTES, out.length() - MessageBuffer.LENGTH_BYTES)) {
            out.clear();
        }
        if (greeted && replies != null) {
            return replies.poll(assembler, POLL_LIMIT);
        }
        greet();
        return 0;
    }

    void answer(ChallengeDecoder challenge, long resumeAfter, boolean cancelOnDisconnect) {
        byte[] theirs = new byte[Credentials.DIGEST_BYTES];
        challenge.getNonce(theirs, 0, theirs.length);
        byte[] proof = credentials.proof(nonce, theirs);
        out.clear()
                .append(new LogonEncoder())
                .putProof(proof, 0, proof.length)
                .resumeAfter(resumeAfter)
                .cancelOnDisconnect(cancelOnDisconnect ? Flag.TRUE : Flag.FALSE);
    }

    boolean offer(DirectBuffer message, int offset, int length) {
        return requests != null && requests.offer(message, offset, length) > 0;
    }

    boolean isConnected() {
        return requests != null && requests.isConnected();
    }

    /** Whether a session that was logged on has lost the stream of its replies. */
    boolean isBroken() {
        return replies == null || replies.hasNoImages();
    }

    @Override
    public void close() {
        try {
            if (requests == null) {
                aeron.asyncRemovePublication(requestsId);
            } else if (replies == null && repliesId != Aeron.NULL_VALUE) {
                aeron.asyncRemoveSubscription(repliesId);
            }
        } catch (AeronException e) {
            System.getLogger(Link.class.getName()).log(System.Logger.Level.DEBUG, "The media driver has gone", e);
        }
        CloseHelper.quietCloseAll(requests, replies);
    }

    /** The replies come on a stream that is named after the requests' Aeron session. */
    private void greet() {
        if (requests == null) {
            requests = aeron.getExclusivePublication(requestsId);
        } else if (repliesId == Aeron.NULL_VALUE) {
            repliesId = aeron.asyncAddSubscription(endpoint.replyChannel(), requests.sessionId());
        } else if (replies == null) {
            replies = aeron.getSubscription(repliesId);
        } else {
            String address = endpoint.isIpc() ? ":0" : replies.resolvedEndpoint();
            if (address != null) {
                int port = Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
                out.append(new HelloEncoder())
                        .user(credentials.user())
                        .replyPort(port)
                        .putNonce(nonce, 0, nonce.length);
                greeted = true;
            }
        }
    }
}
