package io.continua.gateway.server;

import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and a port. */
public record Address(String host, int port) {
    private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})");
    private static final int MAX_PORT = 65_535;

    /** Reads {@code host:port}, or is empty. */
    public static Optional<Address> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches() && Integer.parseInt(parts.group(2)) <= MAX_PORT
                ? Optional.of(new Address(parts.group(1), Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    /** The same host, so many ports further on, as text. */
    public String plus(int ports) {
        return host + ":" + (port + ports);
    }

    public InetSocketAddress resolve() {
        return new InetSocketAddress(host, port);
    }

    @Override
    public String toString() {
        return plus(0);
    }
}
