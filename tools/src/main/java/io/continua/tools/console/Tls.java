package io.continua.tools.console;

import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.Objects;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** The console's certificate and key: a PKCS #12 file, and a file whose first line is its password. */
public record Tls(Path keystore, Path passwordFile) {
    private static final int MAX_BYTES = 1 << 20;

    SslContextFactory.Server context() throws IOException {
        String password =
                Objects.requireNonNullElse(TextInput.decode(read(passwordFile)).readLine(), "");
        InputStream bytes = read(keystore);
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(bytes, password.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                if (store.isKeyEntry(alias)) {
                    SslContextFactory.Server context = new SslContextFactory.Server();
                    context.setKeyStore(store);
                    context.setKeyStorePassword(password);
                    return context;
                }
            }
        } catch (GeneralSecurityException | IOException e) {
            throw new BadInputException(keystore + " is not a PKCS #12 file with the password in " + passwordFile);
        }
        throw new BadInputException(keystore + " has no private key");
    }

    private static InputStream read(Path file) throws IOException {
        try (InputStream in = TextInput.open(file)) {
            return new ByteArrayInputStream(in.readNBytes(MAX_BYTES));
        }
    }
}
