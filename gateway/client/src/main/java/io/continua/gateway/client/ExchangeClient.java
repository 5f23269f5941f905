package io.continua.gateway.client;

import static java.util.Objects.requireNonNull;

import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.FragmentAssembler;
import io.aeron.Publication;
import io.aeron.Subscription;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.session.HelloEncoder;
import io.continua.schemas.session.LogonEncoder;
import io.continua.schemas.session.RequestEncoder;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.agrona.CloseHelper;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/** A user's session for order entry. It belongs to one thread, which must call {@link #poll} often. */
public final class ExchangeClient implements AutoCloseable {
    /** The request was not sent, because the exchange has not yet taken the earlier ones. Poll, and send it again. */
    public static final long BACK_PRESSURED = -1;

    private static final Duration LOGON_TIMEOUT = Duration.ofSeconds(10);
    private static final int POLL_LIMIT = 256;

    private final Directory directory = new Directory();
    private final MessageBuffer out = new MessageBuffer(1024);
    private final RequestEncoder request = new RequestEncoder();
    private final Endpoint endpoint;
    private final ExclusivePublication requests;
    private final Subscription replies;
    private final ReportAdapter adapter;
    private final FragmentAssembler assembler;
    private long lastRequest;

    private ExchangeClient(Aeron aeron, Endpoint endpoint, ReportListener listener) {
        this.endpoint = endpoint;
        this.requests = aeron.addExclusivePublication(endpoint.channel(), Streams.REQUESTS);
        this.replies = aeron.addSubscription(endpoint.replyChannel(), requests.sessionId());
        this.adapter = new ReportAdapter(listener, directory);
        this.assembler = new FragmentAssembler(adapter);
    }

    /** Logs on, and returns once the user's reference data has come; or throws an {@link ExchangeException}. */
    public static ExchangeClient logOn(
            Connection connection, Endpoint endpoint, Credentials credentials, ReportListener listener) {
        ExchangeClient client = new ExchangeClient(connection.aeron(), endpoint, listener);
        try {
            client.logOn(credentials);
            return client;
        } catch (RuntimeException e) {
            client.close();
            throw e;
        }
    }

    public Identity identity() {
        return requireNonNull(adapter.identity);
    }

    /** The ids of the zones, and of the operators and accounts that this user may see. */
    public Directory directory() {
        return directory;
    }

    /** Sends a command, and returns its request number or {@link #BACK_PRESSURED}. */
    public long send(MessageCursor command) {
        out.clear()
                .append(request, RequestEncoder.commandHeaderLength() + command.length())
                .number(lastRequest + 1)
                .putCommand(command.buffer(), command.offset(), command.length());
        long result = offer();
        if (result > 0) {
            return ++lastRequest;
        }
        if (result == Publication.BACK_PRESSURED || result == Publication.ADMIN_ACTION) {
            return BACK_PRESSURED;
        }
        throw new ExchangeException("the connection to the exchange is lost");
    }

    /** Hands any reports to the listener, and returns how many messages there were. It does not wait. */
    public int poll() {
        int messages = replies.poll(assembler, POLL_LIMIT);
        if (adapter.logoutCause != null) {
            throw new ExchangeException("logged out: " + adapter.logoutCause);
        }
        if (messages == 0 && adapter.identity != null && replies.hasNoImages()) {
            throw new ExchangeException("the connection to the exchange is lost");
        }
        return messages;
    }

    @Override
    public void close() {
        CloseHelper.closeAll(requests, replies);
    }

    private void logOn(Credentials credentials) {
        long deadline = System.nanoTime() + LOGON_TIMEOUT.toNanos();
        byte[] nonce = new byte[Credentials.DIGEST_BYTES];
        new SecureRandom().nextBytes(nonce);
        await(() -> endpoint.isIpc() || replies.resolvedEndpoint() != null, deadline);
        out.clear()
                .append(new HelloEncoder())
                .user(credentials.user())
                .replyPort(replyPort())
                .putNonce(nonce, 0, nonce.length);
        await(() -> offer() > 0, deadline);
        await(() -> adapter.challenge != null, deadline);
        byte[] proof = credentials.proof(nonce, requireNonNull(adapter.challenge));
        out.clear().append(new LogonEncoder()).putProof(proof, 0, proof.length);
        await(() -> offer() > 0, deadline);
        await(() -> adapter.identity != null, deadline);
    }

    private int replyPort() {
        String address = endpoint.isIpc() ? ":0" : replies.resolvedEndpoint();
        return Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
    }

    private long offer() {
        return requests.offer(out.bytes(), MessageBuffer.LENGTH_BYTES, out.length() - MessageBuffer.LENGTH_BYTES);
    }

    private void await(BooleanSupplier done, long deadlineNs) {
        IdleStrategy idle = new BackoffIdleStrategy();
        while (!done.getAsBoolean()) {
            if (System.nanoTime() - deadlineNs > 0) {
                throw new ExchangeException("no exchange answers on " + endpoint.channel());
            }
            idle.idle(poll());
        }
    }
}
