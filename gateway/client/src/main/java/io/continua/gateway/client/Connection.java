package io.continua.gateway.client;

import io.aeron.Aeron;
import io.aeron.RethrowingErrorHandler;
import io.aeron.driver.MediaDriver;
import io.aeron.exceptions.AeronException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** A way to an exchange. Any number of clients and subscribers may share it, on any threads. */
public final class Connection implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Connection.class.getName());
    private static final long DRIVER_TIMEOUT_MS = 10_000;

    private final @Nullable MediaDriver driver;
    private final Aeron aeron;

    private Connection(@Nullable MediaDriver driver, Path aeronDir) {
        this.driver = driver;
        try {
            // Aeron's default error handler would end the whole process when the driver goes away.
            this.aeron = Aeron.connect(new Aeron.Context()
                    .aeronDirectoryName(aeronDir.toString())
                    .driverTimeoutMs(DRIVER_TIMEOUT_MS)
                    .errorHandler(error -> LOG.log(System.Logger.Level.WARNING, "Aeron: {0}", error.getMessage()))
                    .subscriberErrorHandler(new RethrowingErrorHandler()));
        } catch (AeronException e) {
            CloseHelper.quietClose(driver);
            throw new ExchangeException("no media driver answers in " + aeronDir, e);
        }
    }

    /** Through the shared memory of an exchange on this machine, whose media driver is in this folder. */
    public static Connection ipc(Path aeronDir) {
        if (!Files.isDirectory(aeronDir)) {
            throw new ExchangeException("no exchange is running at " + aeronDir);
        }
        return new Connection(null, aeronDir);
    }

    /** Over UDP, with a media driver of its own in this process. */
    public static Connection udp() {
        Path aeronDir = Streams.aeronDir(UUID.randomUUID().toString());
        return new Connection(MediaDriver.launch(Streams.driver(aeronDir)), aeronDir);
    }

    public Aeron aeron() {
        return aeron;
    }

    @Override
    public void close() {
        CloseHelper.closeAll(aeron, driver);
    }
}
