package io.continua.benchmarks.wire;

import static java.util.Objects.requireNonNull;

import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import io.aeron.driver.MediaDriver;
import io.aeron.logbuffer.ControlledFragmentHandler;
import io.aeron.logbuffer.FragmentHandler;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Streams;
import io.continua.gateway.server.ServerConfig;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.agrona.CloseHelper;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;

/** The floor: a thread that sends back whatever comes, over the same drivers as an exchange's. */
public final class Echo implements RoundTrip, AutoCloseable {
    private static final int OUT = 1;
    private static final int BACK = 2;
    private static final int MESSAGE_BYTES = 64;

    private final UnsafeBuffer message = new UnsafeBuffer(new byte[MESSAGE_BYTES]);
    private final FragmentHandler count = (buffer, offset, length, header) -> countAnswer();
    private final MediaDriver driver;
    private final Connection far;
    private final Connection near;
    private final ExclusivePublication requests;
    private final Subscription replies;
    private final Thread thread;
    private volatile boolean running = true;
    private long answered;

    public Echo(boolean udp, ServerConfig.Idle idle) {
        Path aeronDir = Streams.aeronDir(UUID.randomUUID().toString());
        driver = MediaDriver.launch(
                Streams.driver(aeronDir).sharedIdleStrategy(udp ? idle.strategy() : new SleepingMillisIdleStrategy(1)));
        far = Connection.ipc(aeronDir);
        near = udp ? Connection.udp(idle.strategy()) : Connection.ipc(aeronDir);
        String anyPort = udp ? "aeron:udp?endpoint=127.0.0.1:0" : CommonContext.IPC_CHANNEL;
        Subscription incoming = requireNonNull(far.aeron()).addSubscription(anyPort, OUT);
        replies = requireNonNull(near.aeron()).addSubscription(anyPort, BACK);
        requests = publicationTo(incoming, near);
        ExclusivePublication outgoing = publicationTo(replies, far);
        thread = new Thread(() -> echo(incoming, outgoing, idle.strategy()), "echo");
        thread.start();
    }

    @Override
    public boolean send() {
        return requests.offer(message, 0, MESSAGE_BYTES) > 0;
    }

    @Override
    public long poll() {
        replies.poll(count, 256);
        return answered;
    }

    @Override
    public void close() {
        running = false;
        while (thread.isAlive()) {
            LockSupport.parkNanos(100_000);
        }
        CloseHelper.closeAll(near, far, driver);
    }

    private void countAnswer() {
        answered++;
    }

    private void echo(Subscription incoming, ExclusivePublication outgoing, IdleStrategy idle) {
        ControlledFragmentHandler back = (buffer, offset, length, header) -> outgoing.offer(buffer, offset, length) > 0
                ? ControlledFragmentHandler.Action.CONTINUE
                : ControlledFragmentHandler.Action.ABORT;
        while (running) {
            idle.idle(incoming.controlledPoll(back, 256));
        }
    }

    private static ExclusivePublication publicationTo(Subscription subscription, Connection from) {
        String channel = subscription.tryResolveChannelEndpointPort();
        while (channel == null) {
            channel = subscription.tryResolveChannelEndpointPort();
        }
        return requireNonNull(from.aeron()).addExclusivePublication(channel, subscription.streamId());
    }
}
