package io.continua.tools;

import io.continua.gateway.server.Node;
import io.continua.tools.demo.Demo;
import io.continua.tools.json.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Runs a live market with simulated firms, in a temporary folder, and then replays its journal.")
final class DemoCommand implements Callable<Integer> {
    private static final int MAX_SECONDS = 3_000;
    private static final int MAX_CONSOLE_SECONDS = 4 * 3_600;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long the firms trade (default: 6; with --console, four hours).")
    private @Nullable Integer seconds;

    @Option(names = "--console", description = "Serves the trading screen too, and prints its address and logins.")
    private boolean console;

    @Option(
            names = "--transport",
            paramLabel = "ipc|udp",
            description = "How they connect (default: ipc; a cluster takes only udp).")
    private Demo.@Nullable Transport transport;

    @Option(
            names = "--nodes",
            paramLabel = "1|3|5",
            defaultValue = "1",
            description = "With 3 or 5, a cluster, whose leader is killed midway.")
    private int nodes;

    @Override
    public Integer call() throws IOException {
        int most = console ? MAX_CONSOLE_SECONDS : MAX_SECONDS;
        int duration = Objects.requireNonNullElse(seconds, console ? most : 6);
        if (duration < 1 || duration > most) {
            throw new BadInputException("--seconds must be from 1 to " + most);
        }
        if (nodes != 1 && nodes != 3 && nodes != 5) {
            throw new BadInputException("--nodes must be 1, 3 or 5");
        }
        if (nodes > 1 && transport == Demo.Transport.IPC) {
            throw new BadInputException("firms reach a cluster over UDP, so --nodes cannot go with --transport ipc");
        }
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        Path dir = Files.createTempDirectory("continua-demo");
        Path aeronDir = Node.aeronDir(dir);
        // A hook, so that an interrupted demo cleans up too.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Stream.of(dir, aeronDir)
                .forEach(path -> IoUtil.delete(path.toFile(), true))));
        return new Demo(
                                dir,
                                Objects.requireNonNullElse(
                                        transport, nodes == 1 ? Demo.Transport.IPC : Demo.Transport.UDP),
                                nodes,
                                System.out)
                        .run(Duration.ofSeconds(duration), console)
                ? Continua.DONE
                : Continua.CHECK_FAILED;
    }
}
