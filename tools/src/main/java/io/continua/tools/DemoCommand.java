package io.continua.tools;

import io.continua.gateway.server.ExchangeServer;
import io.continua.tools.demo.Demo;
import io.continua.tools.json.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Runs a live market with simulated firms, in a temporary folder, and then replays its journal.")
final class DemoCommand implements Callable<Integer> {
    private static final int MAX_SECONDS = 3_000;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            defaultValue = "6",
            description = "How long the firms trade (default: ${DEFAULT-VALUE}).")
    private int seconds;

    @Option(
            names = "--transport",
            paramLabel = "ipc|udp",
            defaultValue = "ipc",
            description = "How they connect (default: ${DEFAULT-VALUE}).")
    private Demo.Transport transport;

    @Override
    public Integer call() throws IOException {
        if (seconds < 1 || seconds > MAX_SECONDS) {
            throw new BadInputException("--seconds must be from 1 to " + MAX_SECONDS);
        }
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        Path dir = Files.createTempDirectory("continua-demo");
        Path aeronDir = ExchangeServer.aeronDir(dir);
        // A hook, so that an interrupted demo cleans up too.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Stream.of(dir, aeronDir)
                .forEach(path -> IoUtil.delete(path.toFile(), true))));
        return new Demo(dir, transport, System.out).run(Duration.ofSeconds(seconds))
                ? Continua.DONE
                : Continua.CHECK_FAILED;
    }
}
