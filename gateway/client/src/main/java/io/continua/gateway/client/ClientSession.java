package io.continua.gateway.client;

import static java.util.Objects.requireNonNull;

import io.aeron.Aeron;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.session.CaughtUpDecoder;
import io.continua.schemas.session.ChallengeDecoder;
import io.continua.schemas.session.ClientHeartbeatEncoder;
import io.continua.schemas.session.HeartbeatDecoder;
import io.continua.schemas.session.LoggedOnDecoder;
import io.continua.schemas.session.LoggedOutDecoder;
import io.continua.schemas.session.LogoutEncoder;
import io.continua.schemas.session.RefusedDecoder;
import io.continua.schemas.session.ReportDecoder;
import io.continua.schemas.type.LogoutReason;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** Keeps a user logged on: it sends heartbeats, notices when a gateway has gone, and tries the gateways in turn. */
final class ClientSession implements FragmentHandler, AutoCloseable {
    private static final long ATTEMPT_NS = TimeUnit.SECONDS.toNanos(2);

    /** Where there are other gateways to try, one that Aeron cannot reach in this time is passed over. */
    private static final long CONNECT_NS = TimeUnit.MILLISECONDS.toNanos(400);

    private static final long PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int MISSED_HEARTBEATS = 6;

    /** While messages flow, the clock is read only once in so many polls. */
    private static final int POLLS_PER_CLOCK = 64;

    private final Connection connection;
    private final List<Endpoint> gateways;
    private final Credentials credentials;
    private final ClientOptions options;
    private final ReportListener listener;
    private final ReportAdapter reports;
    private final MessageCursor message = new MessageCursor();
    private final ReportDecoder report = new ReportDecoder();
    private final HeartbeatDecoder heartbeat = new HeartbeatDecoder();
    private final MessageBuffer ownHeartbeat = new MessageBuffer(16);
    private @Nullable Link link;
    private @Nullable Identity identity;
    private @Nullable String trouble;
    private @Nullable String fatal;
    private String lastTrouble;
    private int attempts;
    private int unreached;
    private int polls;
    private boolean loggedOn;
    private boolean caughtUp;
    private boolean heard;
    private long lastTaken;
    private long exchangeTime;
    private @Nullable LogoutReason fatalReason;
    private long heartbeatNs = ATTEMPT_NS;
    private long heardAtNs;
    private long sentAtNs;
    private long lostAtNs = System.nanoTime();
    private long nextAttemptNs = lostAtNs;

    ClientSession(
            Connection connection,
            List<Endpoint> gateways,
            Credentials credentials,
            ClientOptions options,
            ReportListener listener,
            ReportAdapter reports) {
        this.connection = connection;
        this.gateways = List.copyOf(gateways);
        this.credentials = credentials;
        this.options = options;
        this.listener = listener;
        this.reports = reports;
        this.lastTrouble = silence(gateways.get(0));
        ownHeartbeat.append(new ClientHeartbeatEncoder());
    }

    @Nullable
    Identity identity() {
        return identity;
    }

    /** The link, while requests may be sent on it. */
    @Nullable
    Link readyLink() {
        return caughtUp ? link : null;
    }

    /** The highest request that the exchange had taken at the last logon, and then the highest sent. */
    long lastTaken() {
        return lastTaken;
    }

    long exchangeTime() {
        return exchangeTime;
    }

    void sent(long request) {
        lastTaken = request;
    }

    /** It throws an {@link ExchangeException} once there is no point in trying again. */
    int poll(Duration patience) {
        int messages = 0;
        try {
            messages = link == null ? 0 : link.poll();
        } catch (AeronException e) {
            trouble = silence(e);
        }
        heard |= messages > 0;
        if (fatal != null) {
            throw new ExchangeException(fatal, fatalReason);
        }
        if (trouble != null || messages == 0 || ++polls % POLLS_PER_CLOCK == 0) {
            keepAlive(System.nanoTime(), patience);
        }
        return messages;
    }

    /** Templates from a later version are passed over. */
    @Override
    public void onFragment(DirectBuffer buffer, int offset, int length, Header header) {
        switch (trouble != null ? 0 : message.at(buffer, offset, length).templateId()) {
            case ReportDecoder.TEMPLATE_ID ->
                trouble = reports.onReport(message.as(report)) ? null : "a report is missing";
            case HeartbeatDecoder.TEMPLATE_ID -> {
                reports.reached(message.as(heartbeat).sequence());
                exchangeTime = Math.max(exchangeTime, heartbeat.time());
            }
            case RefusedDecoder.TEMPLATE_ID -> reports.onRefused(message.as(new RefusedDecoder()));
            case ChallengeDecoder.TEMPLATE_ID ->
                requireNonNull(link)
                        .answer(message.as(new ChallengeDecoder()), reports.sequence(), options.cancelOnDisconnect());
            case LoggedOnDecoder.TEMPLATE_ID -> onLoggedOn(message.as(new LoggedOnDecoder()));
            case CaughtUpDecoder.TEMPLATE_ID -> {
                reports.reached(message.as(new CaughtUpDecoder()).sequence());
                caughtUp = true;
                listener.onConnected();
            }
            case LoggedOutDecoder.TEMPLATE_ID -> onLoggedOut(message.as(new LoggedOutDecoder()));
            default -> {}
        }
    }

    @Override
    public void close() {
        if (link != null && loggedOn) {
            MessageBuffer logout = new MessageBuffer(16);
            logout.append(new LogoutEncoder());
            link.offer(logout.bytes(), MessageBuffer.LENGTH_BYTES, MessageBuffer.HEADER_BYTES);
        }
        CloseHelper.close(link);
        link = null;
        fatal = "the client is closed";
    }

    private void onLoggedOn(LoggedOnDecoder decoded) {
        identity = new Identity(decoded.user(), decoded.operatorId(), decoded.role());
        lastTaken = decoded.lastRequest();
        exchangeTime = decoded.time();
        heartbeatNs = TimeUnit.MILLISECONDS.toNanos(decoded.heartbeatMs());
        loggedOn = true;
    }

    private void onLoggedOut(LoggedOutDecoder decoded) {
        trouble = "logged out: " + decoded.cause();
        if (decoded.reasonRaw() < LogoutReason.SILENT.value()) {
            fatal = trouble;
            fatalReason = decoded.reason();
            caughtUp = false;
        }
    }

    private void keepAlive(long nowNs, Duration patience) {
        if (heard) {
            heard = false;
            heardAtNs = nowNs;
        }
        if (link == null) {
            attempt(nowNs, patience);
        } else if (trouble != null) {
            drop(trouble, nowNs);
        } else if (nowNs - heardAtNs > patienceNs(link) || (loggedOn && link.isBroken())) {
            drop(silence(gateways.get(attempts % gateways.size())), nowNs);
        } else if (loggedOn
                && nowNs - sentAtNs > heartbeatNs
                && link.offer(ownHeartbeat.bytes(), MessageBuffer.LENGTH_BYTES, MessageBuffer.HEADER_BYTES)) {
            sentAtNs = nowNs;
        }
    }

    /** Each round of the gateways that finds none gives them longer, in case the network is slow. */
    private long patienceNs(Link current) {
        if (loggedOn) {
            return MISSED_HEARTBEATS * heartbeatNs;
        }
        return gateways.size() == 1 || current.isConnected()
                ? ATTEMPT_NS
                : Math.min(ATTEMPT_NS, CONNECT_NS * (1 + unreached / gateways.size()));
    }

    private void attempt(long nowNs, Duration patience) {
        if (nowNs - lostAtNs > patience.toNanos()) {
            fatal = lastTrouble;
        } else if (nowNs - nextAttemptNs >= 0) {
            nextAttemptNs = nowNs + PAUSE_NS;
            Aeron aeron = connection.aeron();
            try {
                link = aeron == null
                        ? null
                        : new Link(aeron, gateways.get(attempts % gateways.size()), credentials, this);
            } catch (AeronException e) {
                lastTrouble = silence(e);
            }
            heardAtNs = System.nanoTime();
        }
    }

    private void drop(String cause, long nowNs) {
        boolean wasConnected = caughtUp;
        unreached = loggedOn || requireNonNull(link).isConnected() ? 0 : unreached + 1;
        CloseHelper.close(link);
        link = null;
        trouble = null;
        lastTrouble = cause;
        lostAtNs = loggedOn ? nowNs : lostAtNs;
        loggedOn = false;
        caughtUp = false;
        attempts++;
        if (wasConnected) {
            listener.onDisconnected(cause);
        }
    }

    private String silence(AeronException cause) {
        return silence(gateways.get(attempts % gateways.size())) + " (Aeron: " + cause.getMessage() + ")";
    }

    private static String silence(Endpoint gateway) {
        return "no exchange answers on " + gateway.channel();
    }
}
