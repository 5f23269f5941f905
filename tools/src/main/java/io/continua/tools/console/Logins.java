package io.continua.tools.console;

import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeException;
import io.continua.schemas.type.LogoutReason;
import io.continua.tools.json.BadInputException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.agrona.CloseHelper;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is logged on to the console. The gateway judges every key; a token then stands for it. Any thread may call this. */
final class Logins implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Logins.class);
    private static final int MAX_USERS = 200;
    private static final int MAX_TOKENS_EACH = 20;
    private static final int MAX_WAITING = 8;
    private static final long IDLE_NS = TimeUnit.MINUTES.toNanos(15);

    private record Login(Desk desk, AtomicLong usedNs) {}

    private final Connection connection;
    private final List<Endpoint> gateways;
    private final SecureRandom random = new SecureRandom();
    private final Map<String, Login> byToken = new ConcurrentHashMap<>();
    private final Map<String, Desk> byUser = new ConcurrentHashMap<>();
    private final Semaphore waiting = new Semaphore(MAX_WAITING);

    /** Two logons of one user must not race: the gateway would end the first. */
    private final Object oneAtATime = new Object();

    Logins(Connection connection, List<Endpoint> gateways) {
        this.connection = connection;
        this.gateways = gateways;
    }

    /** Returns a new token. */
    String logOn(String user, String key) {
        if (!user.matches("[\\w-]{1,32}") || !key.matches("\\p{XDigit}{64}")) {
            throw new BadInputException(
                    "give the two words of the key file: the user's code, and a key of 64 hexadecimal digits");
        }
        if (!waiting.tryAcquire()) {
            throw new ApiException(HttpStatus.TOO_MANY_REQUESTS_429, "too many logons are waiting; try again");
        }
        try {
            Credentials credentials = new Credentials(user, HexFormat.of().parseHex(key));
            synchronized (oneAtATime) {
                String token = join(credentials);
                return token != null ? token : admit(open(credentials));
            }
        } finally {
            waiting.release();
        }
    }

    Desk desk(String token) {
        Login login = byToken.get(token);
        if (login == null) {
            throw new ApiException(
                    HttpStatus.UNAUTHORIZED_401, "log on, and send the token as 'Authorization: Bearer TOKEN'");
        }
        String ended = login.desk().ended();
        if (ended != null) {
            throw new ApiException(HttpStatus.UNAUTHORIZED_401, ended);
        }
        login.usedNs().set(System.nanoTime());
        return login.desk();
    }

    void logOff(String token) {
        byToken.remove(token);
        sweep();
    }

    int poll() {
        return byUser.values().stream().mapToInt(Desk::poll).sum();
    }

    /** Drops the tokens that lie unused, and ends the sessions that have none left. */
    synchronized void sweep() {
        byToken.values().removeIf(login -> System.nanoTime() - login.usedNs().get() > IDLE_NS);
        Set<Desk> inUse = byToken.values().stream().map(Login::desk).collect(Collectors.toSet());
        for (Desk desk : List.copyOf(byUser.values())) {
            if (!inUse.contains(desk) || desk.ended() != null) {
                LOG.info(
                        "The session of {} has ended: {}",
                        desk.user(),
                        Objects.requireNonNullElse(desk.ended(), "it logged off, or lay unused"));
                byUser.remove(desk.user());
                CloseHelper.close(desk.ended() == null ? desk : null);
            }
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(byUser.values());
    }

    /** A token for a session that is there already, if the key is the same. */
    private synchronized @Nullable String join(Credentials credentials) {
        Desk desk = byUser.get(credentials.user());
        return desk != null && desk.ended() == null && desk.hasKey(credentials) ? admit(desk) : null;
    }

    private Desk open(Credentials credentials) {
        if (byUser.size() >= MAX_USERS) {
            throw new ApiException(
                    HttpStatus.SERVICE_UNAVAILABLE_503, "a console takes at most " + MAX_USERS + " users");
        }
        Desk desk = null;
        try {
            desk = new Desk(connection, gateways, credentials);
            desk.load();
            LOG.info("Logged on {}", credentials.user());
            return desk;
        } catch (ExchangeException e) {
            LOG.info("The logon of {} failed: {}", credentials.user(), e.getMessage());
            throw e.logout() == LogoutReason.BAD_LOGON
                    ? new ApiException(HttpStatus.UNAUTHORIZED_401, "the user or the key is wrong")
                    : new ApiException(HttpStatus.SERVICE_UNAVAILABLE_503, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            CloseHelper.close(desk);
            throw e;
        }
    }

    private synchronized String admit(Desk desk) {
        Desk earlier = byUser.put(desk.user(), desk);
        CloseHelper.close(desk.equals(earlier) ? null : earlier);
        byToken.entrySet().stream()
                .filter(entry -> entry.getValue().desk().user().equals(desk.user()))
                .map(entry ->
                        Map.entry(entry.getKey(), entry.getValue().usedNs().get()))
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .skip(MAX_TOKENS_EACH - 1)
                .forEach(leastUsed -> byToken.remove(leastUsed.getKey()));
        byte[] secret = new byte[Credentials.DIGEST_BYTES];
        random.nextBytes(secret);
        String token = HexFormat.of().formatHex(secret);
        byToken.put(token, new Login(desk, new AtomicLong(System.nanoTime())));
        return token;
    }
}
