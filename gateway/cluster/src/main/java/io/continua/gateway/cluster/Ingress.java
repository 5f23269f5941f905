package io.continua.gateway.cluster;

import static java.util.Objects.requireNonNull;

import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.Publication;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.exceptions.AeronException;
import io.continua.schemas.MessageBuffer;
import java.security.SecureRandom;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A session with this member's own consensus module, for as long as it leads without a break. It never waits. */
final class Ingress implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Ingress.class);
    private static final long KEEP_ALIVE_NS = TimeUnit.MILLISECONDS.toNanos(500);

    private final MemberKey key;
    private final AeronCluster.AsyncConnect connecting;
    private @Nullable AeronCluster session;
    private boolean broken;
    private long nextKeepAliveNs = System.nanoTime();

    Ingress(Aeron aeron, MemberKey key) {
        this.key = key;
        this.connecting = AeronCluster.asyncConnect(new AeronCluster.Context()
                .aeron(aeron)
                .ingressChannel(CommonContext.IPC_CHANNEL)
                .egressChannel(CommonContext.IPC_CHANNEL)
                .egressStreamId(newStream())
                .credentialsSupplier(key)
                .errorHandler(this::onError));
    }

    void poll(long nowNs) {
        try {
            if (session == null) {
                session = connecting.poll();
                return;
            }
            session.pollEgress();
            broken |= session.isClosed();
            if (!broken && nowNs - nextKeepAliveNs >= 0 && session.sendKeepAlive()) {
                nextKeepAliveNs = nowNs + KEEP_ALIVE_NS;
            }
        } catch (AeronException e) {
            onError(e);
        }
    }

    boolean isConnected() {
        return session != null;
    }

    /** Whether something that it took may have been dropped. */
    boolean isBroken() {
        return broken;
    }

    /** Each session's is higher than those before it. */
    long sessionId() {
        return requireNonNull(session).clusterSessionId();
    }

    long token() {
        return key.token(sessionId());
    }

    boolean offer(MessageBuffer entry) {
        long result = requireNonNull(session).offer(entry.bytes(), 0, entry.length());
        broken |= result < 0 && result != Publication.BACK_PRESSURED && result != Publication.ADMIN_ACTION;
        return result > 0;
    }

    @Override
    public void close() {
        CloseHelper.quietClose(session == null ? connecting : session);
    }

    /**
     * A new leader confirms the log's earlier sessions again, on their own streams. Their correlation ids come round again after
     * a restart, so on a shared stream one of those could be taken for this session.
     */
    private static int newStream() {
        return new SecureRandom().nextInt(1 << 20, Integer.MAX_VALUE);
    }

    private void onError(Throwable error) {
        LOG.warn("The session with the log has ended: {}", error.getMessage());
        broken = true;
    }
}
