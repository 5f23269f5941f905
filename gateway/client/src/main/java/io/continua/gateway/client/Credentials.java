package io.continua.gateway.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A user's code and secret key. The key never leaves the process: a logon proves it with an HMAC. */
public final class Credentials {
    public static final int DIGEST_BYTES = 32;

    private static final String HMAC = "HmacSHA256";
    private static final int MAX_FILE_BYTES = 1024;
    private static final Pattern FILE = Pattern.compile("\\uFEFF?\\s*([\\w-]{1,32}) (\\p{XDigit}{64})\\s*");

    private final String user;
    private final byte[] key;

    public Credentials(String user, byte[] key) {
        this.user = user;
        this.key = key.clone();
    }

    /** Reads a key file as the exchange writes it: one line, with the user's code and the key in hexadecimal. */
    public static Credentials read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Matcher line = FILE.matcher(new String(in.readNBytes(MAX_FILE_BYTES), UTF_8));
            if (!line.matches()) {
                throw new IOException(
                        file + " is not a key file: it should hold a user's code and 64 hexadecimal digits");
            }
            return new Credentials(line.group(1), HexFormat.of().parseHex(line.group(2)));
        }
    }

    public static byte[] hmac(byte[] key, byte[]... parts) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
            Arrays.stream(parts).forEach(mac::update);
            return mac.doFinal();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has " + HMAC, e);
        }
    }

    public String user() {
        return user;
    }

    /** The answer to a challenge. */
    public byte[] proof(byte[] clientNonce, byte[] exchangeNonce) {
        return hmac(key, clientNonce, exchangeNonce, user.getBytes(UTF_8));
    }

    /** What {@link #read} reads. */
    public String fileText() {
        return user + " " + HexFormat.of().formatHex(key) + "\n";
    }
}
