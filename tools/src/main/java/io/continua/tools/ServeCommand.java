package io.continua.tools;

import io.continua.gateway.server.Endpoints;
import io.continua.gateway.server.ExchangeServer;
import io.continua.gateway.server.ServerConfig;
import io.continua.gateway.server.session.Keys;
import io.continua.journal.Durability;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.Italy;
import io.continua.tools.scenario.ShiftedClock;
import io.continua.tools.scenario.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.agrona.concurrent.EpochNanoClock;
import org.agrona.concurrent.OffsetEpochNanoClock;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Runs the exchange until it is stopped. A new one starts with Italy's zones and a staff user.")
final class ServeCommand implements Callable<Integer> {
    static final String DEFAULT_DIR = "continua-data";

    private static final int MAX_CONFIG_BYTES = 64 * 1024;

    @Option(
            names = "--dir",
            paramLabel = "D",
            defaultValue = DEFAULT_DIR,
            description = "The folder for the journal and keys (default: ${DEFAULT-VALUE}).")
    private Path dir;

    @Option(names = "--config", paramLabel = "F", description = "A file of settings, each as key=value.")
    private @Nullable Path configFile;

    @Option(
            names = "--durability",
            paramLabel = "disk|os",
            description =
                    "What a reported command survives: a power cut (disk, the default), or only a killed process.")
    private @Nullable Durability durability;

    @Option(
            names = "--start-at",
            paramLabel = "TIME",
            description = "For rehearsals: the clock starts at this time, and runs on from there.")
    private @Nullable String startAt;

    @Override
    public Integer call() throws IOException {
        ExchangeServer server = new ExchangeServer(config(), clock(), Italy::setUp);
        Thread stop = new Thread(() -> {
            server.close();
            System.out.println("Stopped.");
            // A clean stop is a success, though the JVM would report the signal.
            Runtime.getRuntime().halt(server.failure().isDone() ? Continua.CHECK_FAILED : Continua.DONE);
        });
        Runtime.getRuntime().addShutdownHook(stop);
        Endpoints endpoints = server.endpoints();
        System.out.println("Folder:      " + dir);
        System.out.println("Staff key:   " + Keys.file(dir, ExchangeServer.FIRST_USER));
        System.out.println("IPC:         " + endpoints.aeronDir());
        System.out.println("Orders, UDP: " + (endpoints.orders().isEmpty() ? "off" : endpoints.orders()));
        System.out.println("Feed, UDP:   " + (endpoints.feed().isEmpty() ? "off" : endpoints.feed()));
        System.out.println("Ready.");
        LoggerFactory.getLogger(ServeCommand.class)
                .error(
                        "The exchange has stopped; nothing uncommitted was reported",
                        server.failure().join());
        return Continua.CHECK_FAILED;
    }

    private EpochNanoClock clock() {
        return startAt == null
                ? new OffsetEpochNanoClock()
                : new ShiftedClock(Times.parseOption("--start-at", startAt));
    }

    private ServerConfig config() throws IOException {
        try {
            Map<String, String> settings = configFile == null ? new HashMap<>() : read(configFile);
            if (durability != null) {
                settings.put("durability", durability.name());
            }
            return ServerConfig.of(dir, settings);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    configFile + ": " + String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", "?"));
        }
    }

    private static Map<String, String> read(Path file) throws IOException {
        Properties properties = new Properties();
        try (InputStream in = TextInput.open(file)) {
            byte[] bytes = in.readNBytes(MAX_CONFIG_BYTES + 1);
            if (bytes.length > MAX_CONFIG_BYTES) {
                throw new IllegalArgumentException(
                        "a configuration file may have at most " + MAX_CONFIG_BYTES + " bytes");
            }
            properties.load(TextInput.decode(new ByteArrayInputStream(bytes)));
        }
        Map<String, String> settings = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> settings.put(key, properties.getProperty(key)));
        return settings;
    }
}
