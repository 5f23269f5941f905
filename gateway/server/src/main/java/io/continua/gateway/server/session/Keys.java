package io.continua.gateway.server.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.continua.gateway.client.Credentials;
import io.continua.journal.JournalFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;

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
        if (!Files.exists(file)) {
            byte[] secret = new byte[Credentials.DIGEST_BYTES];
            new SecureRandom().nextBytes(secret);
            writePrivately(file, secret);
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

    Credentials of(String user) {
        return new Credentials(user, Credentials.hmac(master, user.getBytes(UTF_8)));
    }

    void writeFile(String user) throws IOException {
        Files.createDirectories(dir.resolve("keys"));
        writePrivately(file(dir, user), of(user).fileText().getBytes(UTF_8));
    }

    /** A temporary file is readable by its owner alone, and is renamed into place when whole. */
    private void writePrivately(Path file, byte[] contents) throws IOException {
        Path temporary = Files.write(Files.createTempFile(dir, "key", ".tmp"), contents);
        JournalFolder.sync(temporary);
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
