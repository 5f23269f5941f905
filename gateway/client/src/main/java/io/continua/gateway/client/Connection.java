package io.continua.gateway.client;

import io.aeron.Aeron;
import io.aeron.CncFileDescriptor;
import io.aeron.CommonContext;
import io.aeron.RethrowingErrorHandler;
import io.aeron.driver.MediaDriver;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.agrona.CloseHelper;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** A way to an exchange. Any number of clients and subscribers may share it, on any threads. */
public final class Connection implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Connection.class.getName());
    private static final long DRIVER_TIMEOUT_MS = 10_000;

    private final @Nullable MediaDriver driver;
    private final Path aeronDir;

    /** The newest is last. Another thread may still be using an older one, which closes itself when its driver is missed. */
    private final List<Aeron> clients = new ArrayList<>();

    private @Nullable Object driverFile;

    private Connection(@Nullable MediaDriver driver, Path aeronDir) {
        this.driver = driver;
        this.aeronDir = aeronDir;
        if (aeron() == null) {
            CloseHelper.quietClose(driver);
            throw new ExchangeException("no exchange is running at " + aeronDir);
        }
    }

    /** Through the shared memory of an exchange on this machine, whose media driver is in this folder. */
    public static Connection ipc(Path aeronDir) {
        return new Connection(null, aeronDir);
    }

    /** Over UDP, with a media driver of its own in this process. */
    public static Connection udp() {
        return udp(new BackoffIdleStrategy(10, 20, 1_000, 1_000_000));
    }

    /** The same, where the driver's thread waits for work in this way. One that never sleeps gives the least latency. */
    public static Connection udp(IdleStrategy idle) {
        Path aeronDir = Streams.aeronDir(UUID.randomUUID().toString());
        return new Connection(MediaDriver.launch(Streams.driver(aeronDir).sharedIdleStrategy(idle)), aeronDir);
    }

    /** A client of the media driver that is running now, which is a new one after an exchange restarts; or null if none is. */
    public synchronized @Nullable Aeron aeron() {
        try {
            Object file = Files.readAttributes(aeronDir.resolve(CncFileDescriptor.CNC_FILE), BasicFileAttributes.class)
                    .fileKey();
            if (clients.isEmpty() || clients.get(clients.size() - 1).isClosed() || !Objects.equals(file, driverFile)) {
                if (!CommonContext.isDriverActive(aeronDir.toFile(), DRIVER_TIMEOUT_MS, message -> {})) {
                    return null;
                }
                clients.removeIf(Aeron::isClosed);
                clients.add(connect());
                driverFile = file;
            }
            return clients.get(clients.size() - 1);
        } catch (IOException | AeronException | IllegalStateException e) {
            LOG.log(System.Logger.Level.DEBUG, "No media driver: {0}", e.getMessage());
            return null;
        }
    }

    @Override
    public synchronized void close() {
        CloseHelper.quietCloseAll(clients);
        CloseHelper.close(driver);
    }

    /** Aeron's default error handler would end the whole process when the driver goes away. */
    private Aeron connect() {
        return Aeron.connect(new Aeron.Context()
                .aeronDirectoryName(aeronDir.toString())
                .driverTimeoutMs(DRIVER_TIMEOUT_MS)
                .errorHandler(error -> LOG.log(System.Logger.Level.DEBUG, "Aeron: {0}", error.getMessage()))
                .subscriberErrorHandler(new RethrowingErrorHandler()));
    }
}
