package io.continua.gateway.client;

import io.aeron.ChannelUri;
import io.aeron.CommonContext;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Where an exchange takes orders or sends market data, as an Aeron channel. */
public record Endpoint(String channel) {
    /** For a {@link Connection#ipc}. */
    public static final Endpoint IPC = new Endpoint(CommonContext.IPC_CHANNEL);

    /** Order entry over UDP, at {@code host:port}. */
    public static Endpoint orders(String address) {
        return new Endpoint("aeron:udp?endpoint=" + address(address));
    }

    /** Market data over UDP: unicast from {@code host:port}, or multicast on an Aeron channel. */
    public static Endpoint feed(String address) {
        if (address.startsWith("aeron:udp?")) {
            return new Endpoint(address);
        }
        return new Endpoint("aeron:udp?control-mode=dynamic|control=" + address(address) + "|endpoint="
                + localHost(address) + ":0");
    }

    public boolean isIpc() {
        return channel.startsWith(CommonContext.IPC_CHANNEL);
    }

    /** The channel on which a client of this order entry endpoint listens for replies. */
    String replyChannel() {
        return isIpc()
                ? channel
                : "aeron:udp?endpoint=" + localHost(ChannelUri.parse(channel).get(CommonContext.ENDPOINT_PARAM_NAME))
                        + ":0";
    }

    private static String address(String address) {
        if (!address.matches("([\\w.-]+|\\[[\\p{XDigit}:]+]):\\d{1,5}")) {
            throw new ExchangeException("'" + address + "' is not an address such as 127.0.0.1:20121");
        }
        return address;
    }

    /**
     * This machine's address on the way to another, which is where replies go. On loopback too the two can differ.
     * Connecting a datagram socket sends nothing.
     */
    private static String localHost(String remote) {
        int colon = remote.lastIndexOf(':');
        try (DatagramSocket probe = new DatagramSocket(null)) {
            probe.connect(new InetSocketAddress(
                    InetAddress.getByName(remote.substring(0, colon)), Integer.parseInt(remote.substring(colon + 1))));
            InetAddress host = probe.getLocalAddress();
            return host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        } catch (IOException | IllegalArgumentException e) {
            throw new ExchangeException("cannot reach " + remote + ": " + e.getMessage(), e);
        }
    }
}
