package io.continua.gateway.server.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.continua.gateway.client.Credentials;
import io.continua.journal.FileCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;

/**
 * The users' keys. Each is derived from one secret in the exchange's folder, so that none has to be sent to the
 * exchange or journalled. Each is also written to a file there, for staff to hand over.
 */
public final class Keys {
    private static final String MASTER_FILE = "master.key";

    private final Path dir;
    private final byte[] master;

    /** Reads the folder's secret, or makes one. */
    public Keys(Path dir) throws IOException {
        this.dir = dir;
        Path file = dir.resolve(MASTER_FILE);
        if (!hasMaster(dir)) {
            makeMaster(dir);
        }
        if (Files.size(file) != Credentials.DIGEST_BYTES) {
            throw new IOException(
                    file + " should hold " + Credentials.DIGEST_BYTES + " bytes; restore it from a backup");
        }
        this.master = Files.readAllBytes(file);
    }

    public static Path file(Path dir, String user) {
        return dir.resolve("keys").resolve(user + ".key");
    }

    public static void makeMaster(Path dir) throws IOException {
        byte[] secret = new byte[Credentials.DIGEST_BYTES];
        new SecureRandom().nextBytes(secret);
        FileCopy.write(secret, dir.resolve(MASTER_FILE));
    }

    public static boolean hasMaster(Path dir) {
        return Files.exists(dir.resolve(MASTER_FILE));
    }

    /** A key for something other than a user. The purpose must not start with a digit, as a user's does. */
    public byte[] derive(String purpose) {
        return Credentials.hmac(master, purpose.getBytes(UTF_8));
    }

    /** Copies an exchange's secret, if it has one. The copy then gives the same keys. */
    public static void copyMaster(Path from, Path to) throws IOException {
        if (Files.exists(from.resolve(MASTER_FILE))) {
            FileCopy.write(Files.readAllBytes(from.resolve(MASTER_FILE)), to.resolve(MASTER_FILE));
        }
    }

    Credentials of(String user, int generation) {
        return new Credentials(user, Credentials.hmac(master, (generation + " " + user).getBytes(UTF_8)));
    }

    void updateFile(String user, int generation, boolean revoked) throws IOException {
        Path file = file(dir, user);
        byte[] text = of(user, generation).fileText().getBytes(UTF_8);
        if (revoked) {
            Files.deleteIfExists(file);
        } else if (!Files.exists(file)
                || Files.size(file) != text.length
                || !Arrays.equals(Files.readAllBytes(file), text)) {
            FileCopy.write(text, file);
        }
    }
}
