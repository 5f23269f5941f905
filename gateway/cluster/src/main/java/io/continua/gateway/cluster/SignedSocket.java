package io.continua.gateway.cluster;

import io.continua.gateway.client.Credentials;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnresolvedAddressException;
import java.security.MessageDigest;
import java.util.Arrays;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Single SBE messages as datagrams, each followed by its HMAC under the members' key. It never waits. */
final class SignedSocket implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SignedSocket.class);
    private static final int MAX_BYTES = 1_024;

    /** A datagram; one that is not signed with the key has no message. */
    record Received(SocketAddress from, @Nullable MessageCursor message) {}

    private final MemberKey key;
    private final DatagramChannel channel;
    private final ByteBuffer in = ByteBuffer.allocate(MAX_BYTES);

    SignedSocket(MemberKey key, InetSocketAddress local) throws IOException {
        if (local.isUnresolved()) {
            throw new IOException("the host is unknown");
        }
        this.key = key;
        this.channel = DatagramChannel.open();
        try {
            channel.bind(local).configureBlocking(false);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** A datagram that cannot be sent is lost, like any other. */
    void send(MessageBuffer message, SocketAddress to) {
        byte[] bytes = Arrays.copyOfRange(message.bytes().byteArray(), MessageBuffer.LENGTH_BYTES, message.length());
        ByteBuffer out = ByteBuffer.allocate(MAX_BYTES).put(bytes).put(key.sign(bytes));
        try {
            channel.send(out.flip(), to);
        } catch (IOException | UnresolvedAddressException e) {
            LOG.debug("Cannot send to {}", to, e);
        }
    }

    @Nullable
    Received receive() throws IOException {
        SocketAddress from = channel.receive(in.clear());
        if (from == null) {
            return null;
        }
        int length = Math.max(0, in.position() - Credentials.DIGEST_BYTES);
        byte[] bytes = Arrays.copyOf(in.array(), length);
        boolean signed = length >= MessageBuffer.HEADER_BYTES
                && MessageDigest.isEqual(key.sign(bytes), Arrays.copyOfRange(in.array(), length, in.position()));
        return new Received(from, signed ? new MessageCursor().at(new UnsafeBuffer(bytes), 0, length) : null);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
