package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.client.ClientOptions;
import io.continua.schemas.command.AskOrdersEncoder;
import io.continua.schemas.type.Side;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrowdTest {
    private static final int SESSIONS = 200;

    @TempDir
    Path dir;

    @Test
    void twoHundredSessionsAreServedWhileOneStallsAndOneFloods() throws Exception {
        try (LiveExchange exchange =
                new LiveExchange(dir, Map.of("session.backlog.mib", "1", "operator.messages.per.second", "5000"))) {
            exchange.send(
                    "staff",
                    IntStream.range(2, SESSIONS)
                            .mapToObj(firm -> LiveExchange.admission("F" + firm, "NORD"))
                            .collect(Collectors.joining()));
            List<TestClient> crowd = new ArrayList<>();
            for (int firm = 2; firm < SESSIONS; firm++) {
                crowd.add(exchange.logOn("F" + firm));
            }
            TestClient stalled = exchange.logOn("A");
            int questions = 45;
            for (int id = 1; id <= 1_000; id++) {
                stalled.writer.order(id, LiveExchange.CONTRACT, stalled.unit(), Side.BUY, 100, 1);
                stalled.send(stalled.writer.command());
            }
            stalled.hear(1_000);
            stalled.writer.other(new AskOrdersEncoder());
            for (int i = 0; i < questions; i++) {
                assertThat(stalled.client.send(stalled.writer.command())).isPositive();
            }

            TestClient flooder = exchange.logOn("B");
            AtomicBoolean flooding = new AtomicBoolean(true);
            CompletableFuture<Long> throttled =
                    CompletableFuture.supplyAsync(() -> flood(flooder, flooding), task -> new Thread(task).start());
            try {
                for (int id = 1; id <= 5; id++) {
                    serve(crowd, id);
                }
            } finally {
                flooding.set(false);
            }
            assertThat(throttled.get()).isPositive();
            assertThat(exchange.log()).contains("Logged out A from aeron:ipc: the client is 1 MiB of reports behind");

            // Being cut off has cost it nothing: each question has its thousand orders, or a refusal.
            stalled.await("its answers", stalled.client::isIdle);
            long refusals = stalled.heard.stream()
                    .filter(event -> event.startsWith("refused"))
                    .count();
            assertThat(stalled.heard).hasSize((int) (1_000 * (questions - refusals) + refusals));
        }
    }

    @Test
    void silentClientIsLoggedOutAndItsOrdersCancelledAsTheyAreAfterACrash() throws Exception {
        try (LiveExchange exchange = new LiveExchange(dir, Map.of("session.silence.seconds", "2"))) {
            TestClient firm = exchange.logOn("A", ClientOptions.DEFAULT.cancellingOnDisconnect());
            firm.order(1, Side.BUY, 100, 100);
            LiveExchange.await(
                    "the logout", () -> exchange.log().contains("Logged out A from aeron:ipc: nothing came for 2 s"));
            assertThat(firm.hear(1)).containsExactly("cancelled 1 0.1 DISCONNECTED");
            firm.order(2, Side.BUY, 100, 100);
            exchange.kill();
            exchange.start();
            assertThat(firm.hear(1)).containsExactly("cancelled 2 0.1 DISCONNECTED");
        }
    }

    private static void serve(List<TestClient> crowd, int id) {
        for (TestClient firm : crowd) {
            firm.writer.order(id, LiveExchange.CONTRACT, firm.unit(), Side.BUY, 100, 100);
            firm.send(firm.writer.command());
        }
        for (TestClient firm : crowd) {
            assertThat(firm.hear(1)).containsExactly("accepted " + id + " 0.1 1");
        }
    }

    private static long flood(TestClient flooder, AtomicBoolean flooding) {
        long throttled = 0;
        flooder.writer.modify(1, 100, 100);
        for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
                (flooding.get() || throttled == 0) && System.nanoTime() - end < 0; ) {
            IntStream.range(0, 50).forEach(i -> flooder.client.send(flooder.writer.command()));
            flooder.client.poll();
            throttled += flooder.heard.stream()
                    .filter(event -> event.startsWith("refused THROTTLED"))
                    .count();
            flooder.heard.clear();
        }
        return throttled;
    }
}
