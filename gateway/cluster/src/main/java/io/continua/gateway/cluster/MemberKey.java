package io.continua.gateway.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.aeron.security.CredentialsSupplier;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.server.session.Keys;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * The secret by which members know each other. It comes from {@code master.key} and from the settings that must be the
 * same everywhere, so a member that differs in any of those is not admitted.
 */
final class MemberKey implements CredentialsSupplier {
    private final byte[] key;

    /** Old entries of the log must pass after a setting has changed. */
    private final byte[] tokenKey;

    MemberKey(Path dir, ClusterConfig config) throws IOException {
        if (!Keys.hasMaster(dir)) {
            throw new IOException(
                    dir + " has no master.key. Copy it from another member; or, for a new exchange, make it with"
                            + " 'continua cluster init' and copy it to every member");
        }
        this.tokenKey = new Keys(dir).derive("log entries");
        this.key = new Keys(dir)
                .derive("cluster of " + config.members().size() + " with feed depth "
                        + config.server(dir, 1).feedDepth());
    }

    /** Aeron checks who opens a session, but not who then uses its id. So each of a session's entries starts with this. */
    long token(long session) {
        return ByteBuffer.wrap(Credentials.hmac(tokenKey, Long.toString(session).getBytes(UTF_8)))
                .getLong();
    }

    byte[] sign(byte[] message) {
        return Credentials.hmac(key, "datagram".getBytes(UTF_8), message);
    }

    @Override
    public byte[] encodedCredentials() {
        return new byte[0];
    }

    @Override
    public byte[] onChallenge(byte[] challenge) {
        return Credentials.hmac(key, "challenge".getBytes(UTF_8), challenge);
    }
}
