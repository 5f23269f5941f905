package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.client.Endpoint;
import io.continua.schemas.type.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fills a small file system under an exchange. It runs where that is mounted, and fails by its exit status. */
final class FullDisk {
    private FullDisk() {}

    public static void main(String[] args) throws IOException {
        Path small = Path.of(args[1]);
        Path ballast = Files.write(small.resolve("ballast"), new byte[12 << 20]);
        try (LiveExchange exchange = new LiveExchange(
                Path.of(args[0]),
                small.resolve("exchange"),
                Map.of("disk.reserve.mib", args[2], "operator.messages.per.second", "1000000"))) {
            if (args[2].equals("0")) {
                withNoReserve(exchange, ballast);
            } else {
                withAReserve(exchange, ballast);
            }
        }
    }

    private static void withAReserve(LiveExchange exchange, Path ballast) throws IOException {
        TestClient firm = exchange.logOn("A");
        firm.order(1, Side.SELL, 100, 10_000);
        firm.writer.modify(1, 100, 10_000);
        firm.await("a refusal", () -> {
            IntStream.range(0, 20).forEach(i -> firm.client.send(firm.writer.command()));
            firm.heard.removeIf(event -> event.startsWith("modified"));
            return !firm.heard.isEmpty();
        });
        assertThat(firm.order(2, Side.SELL, 100, 10_000))
                .contains(
                        "refused LOW_DISK: the exchange is short of disk space, and takes only cancels until it has more");
        firm.writer.cancel(1);
        assertThat(firm.ask(firm.writer.command())).containsExactly("cancelled 1 0.1 USER");
        Files.delete(ballast);
        LiveExchange.await(
                "room again", () -> firm.order(2, Side.SELL, 100, 10_000).contains("accepted 2 0.1 100"));
    }

    private static void withNoReserve(LiveExchange exchange, Path ballast) throws IOException {
        List<LoadClient> firm =
                List.of(exchange.own(new LoadClient(exchange.ipc(), List.of(Endpoint.IPC), exchange.key("A"))));
        LoadClient.runUntil(
                "the exchange to stop", firm, () -> !exchange.process().isAlive());
        assertThat(exchange.process().exitValue()).isEqualTo(1);
        assertThat(exchange.log()).contains("No space left on device", "nothing uncommitted was reported");
        Files.delete(ballast);
        exchange.start();
        LoadClient.finish(firm);
        assertThat(firm.get(0).audit(exchange.dir)).isGreaterThan(10_000);
    }
}
