package io.continua.gateway.client;

import static java.util.Objects.requireNonNull;

import io.continua.schemas.Directory;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.session.RequestEncoder;
import java.time.Duration;
import java.util.List;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/**
 * A user's session for order entry. It logs on again by itself when the connection is lost; every request then takes
 * effect once, and every report is heard once. It belongs to one thread, which must call {@link #poll} often.
 */
public final class ExchangeClient implements AutoCloseable {
    /** The request was not sent, because the exchange is busy or out of reach. Poll, and send it again if it still holds. */
    public static final long BACK_PRESSURED = -1;

    private static final Duration LOGON_PATIENCE = Duration.ofSeconds(10);
    private static final int MAX_COMMAND_BYTES = 32 * 1024;

    private final Directory directory = new Directory();
    private final MessageBuffer out = new MessageBuffer(1024);
    private final RequestEncoder request = new RequestEncoder();
    private final Duration patience;
    private final ReportAdapter reports;
    private final Unanswered unanswered;
    private final ClientSession session;
    private long lastRequest;

    private ExchangeClient(
            Connection connection,
            List<Endpoint> gateways,
            Credentials credentials,
            ClientOptions options,
            ReportListener listener) {
        this.patience = options.patience();
        this.reports = new ReportAdapter(listener, directory, options.resumeAfter());
        this.unanswered = reports.unanswered();
        this.session = new ClientSession(connection, gateways, credentials, options, listener, reports);
    }

    /** Logs on to one gateway, with the default options. */
    public static ExchangeClient logOn(
            Connection connection, Endpoint gateway, Credentials credentials, ReportListener listener) {
        return logOn(connection, List.of(gateway), credentials, ClientOptions.DEFAULT, listener);
    }

    /**
     * Logs on to whichever of an exchange's gateways answers, or throws an {@link ExchangeException}. It returns once the
     * listener has heard any missed reports, and requests can be sent.
     */
    public static ExchangeClient logOn(
            Connection connection,
            List<Endpoint> gateways,
            Credentials credentials,
            ClientOptions options,
            ReportListener listener) {
        ExchangeClient client = new ExchangeClient(connection, gateways, credentials, options, listener);
        try {
            IdleStrategy idle = new BackoffIdleStrategy();
            while (client.session.readyLink() == null) {
                idle.idle(client.session.poll(LOGON_PATIENCE));
            }
            client.lastRequest = client.session.lastTaken();
            return client;
        } catch (RuntimeException e) {
            client.close();
            throw e;
        }
    }

    public Identity identity() {
        return requireNonNull(session.identity());
    }

    /** The ids of the zones and operators, and of the accounts that this user may see. */
    public Directory directory() {
        return directory;
    }

    public boolean isConnected() {
        return session.readyLink() != null;
    }

    /** The exchange's clock at its last heartbeat, in nanoseconds since 1970. Gates close by this clock. */
    public long time() {
        return session.exchangeTime();
    }

    /** Every report up to this has been heard. Store it with what they changed, to resume from after a restart. */
    public long sequence() {
        return reports.sequence();
    }

    /** The number of the user's last request. Just after logon, it says how far an earlier run's requests got. */
    public long lastRequest() {
        return lastRequest;
    }

    /** Whether every request has been answered. */
    public boolean isIdle() {
        return unanswered.isEmpty();
    }

    /** Sends a command, and returns its request number or {@link #BACK_PRESSURED}. It allocates nothing. */
    public long send(MessageCursor command) {
        if (command.length() > MAX_COMMAND_BYTES) {
            throw new IllegalArgumentException("a command may have at most " + MAX_COMMAND_BYTES + " bytes");
        }
        Link link = session.readyLink();
        if (link == null || session.lastTaken() < lastRequest || !unanswered.hasRoom()) {
            return BACK_PRESSURED;
        }
        long number = session.lastTaken() + 1;
        out.clear()
                .append(request, RequestEncoder.commandHeaderLength() + command.length())
                .number(number)
                .putCommand(command.buffer(), command.offset(), command.length());
        int length = out.length() - MessageBuffer.LENGTH_BYTES;
        if (!link.offer(out.bytes(), MessageBuffer.LENGTH_BYTES, length)) {
            return BACK_PRESSURED;
        }
        unanswered.add(out.bytes(), MessageBuffer.LENGTH_BYTES, length);
        session.sent(number);
        lastRequest = number;
        return number;
    }

    /**
     * Hands any reports to the listener, and returns how many messages there were. It does not wait. It throws an {@link
     * ExchangeException} if the user is logged out for good, or the exchange stays out of reach.
     */
    public int poll() {
        int messages = session.poll(patience);
        Link link = session.readyLink();
        if (link != null && session.lastTaken() < lastRequest) {
            session.sent(unanswered.resend(session.lastTaken(), lastRequest, link));
        }
        return messages;
    }

    @Override
    public void close() {
        session.close();
    }
}
