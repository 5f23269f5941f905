package io.continua.tools.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.continua.tools.Cli;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One exchange and one console serve every test, so each trades its own contract. */
class ConsoleApiTest {
    @TempDir
    static Path dir;

    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static LiveExchange exchange;
    private static String url;

    @BeforeAll
    static void start() throws IOException {
        exchange = new LiveExchange(dir, Map.of());
        Path log = dir.resolve("console.log");
        url = Web.printed(Web.startConsole(exchange, log), log, "Console: (\\S+)\\n");
    }

    @AfterAll
    static void stop() {
        exchange.close();
    }

    @Test
    void tradeAcrossZonesShowsInTheBlotterTheBookTheTapeAndTheGrid() throws IOException {
        Web seller = logOn("A");
        Web buyer = logOn("B");
        String contract = "contract=20261222-H03";

        seller.send("order id=9223372036854775807 account=UA side=sell qty=200 price=101.5 " + contract);
        Web.Reply bought = buyer.send("order id=1 account=UB side=buy qty=180 price=102 tif=IOC " + contract);

        assertThat(bought.json().findValuesAsText("event")).containsExactly("accepted", "fill", "cancelled");
        LiveExchange.await(
                "the fill", () -> !seller.get("api/trades").json().get("trades").isEmpty());
        assertThat(seller.get("api/orders").json().toString())
                .contains("\"id\":9223372036854775807", "\"open\":50", "\"filled\":150");
        LiveExchange.await("the feed", () -> buyer.get("api/grid?" + contract)
                .json()
                .toString()
                .contains("{\"from\":\"CALA\",\"to\":\"SICI\",\"available\":0,\"flow\":150}"));
        assertThat(buyer.get("api/book?zone=NORD&" + contract).json())
                .hasToString("{\"bids\":[],\"asks\":[[101.5,50]]}");
        assertThat(buyer.get("api/book?zone=SICI&" + contract).json()).hasToString("{\"bids\":[],\"asks\":[]}");
        assertThat(buyer.get("api/tape?" + contract).json().findValuesAsText("qty"))
                .containsExactly("150");
        assertThat(buyer.get("api/board?market=XBID&zone=NORD").json().toString())
                .contains("\"deliveryStart\":\"2026-12-22T02:00:00+01:00\"", "\"ask\":101.5");
        assertThat(seller.send("rooms account=UA day=2026-12-22").json().at("/events/0/periods/8"))
                .hasToString("[600,950]");
    }

    @Test
    void blotterKeptFromReportsIsWhatTheEngineHasAndIsThereAgainAfterANewLogon() throws IOException {
        exchange.send("staff", LiveExchange.admission("C", "SUD") + LiveExchange.admission("D", "SUD"));
        Web firm = logOn("C");
        String terms = " contract=20261222-H04 account=UC side=sell qty=10 price=100";
        assertThat(firm.send("order id=1" + terms + " peak=2 peakDelta=1\norder id=2" + terms + "\norder id=3" + terms
                                + "\norder id=4" + terms + "\nmodify id=2 qty=7 price=120\nhibernate id=3\ncancel id=4")
                        .status())
                .isEqualTo(200);
        exchange.send("D", "order id=1 contract=20261222-H04 account=UD side=buy qty=3 price=110");
        LiveExchange.await(
                "the fills", () -> firm.get("api/trades").json().get("trades").size() == 2);
        JsonNode kept = firm.get("api/orders").json().get("orders");
        JsonNode trades = firm.get("api/trades").json();

        firm.post("api/logoff", "");
        assertThat(firm.get("api/orders").status()).isEqualTo(401);

        Web again = logOn("C");
        assertThat(again.get("api/orders").json().get("orders")).hasSize(3).containsExactlyInAnyOrderElementsOf(kept);
        assertThat(again.get("api/trades").json()).isEqualTo(trades);
    }

    @Test
    void listStopsAtItsFirstRefusalWhichIsInPlainWords() throws IOException {
        Web firm = logOn("B");
        String order = "order contract=20261222-H05 account=UB side=buy price=1 ";

        Web.Reply reply = firm.send(order + "id=51 qty=1\n" + order + "id=52 qty=900\n" + order + "id=53 qty=1");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.json().get("done").asInt()).isOne();
        assertThat(reply.error()).isEqualTo("the margins leave too little room");
        assertThat(firm.get("api/orders").json().findValuesAsText("id"))
                .contains("51")
                .doesNotContain("52", "53");
        assertThat(firm.send(order + "id=54").error()).isEqualTo("'qty' is missing");
        assertThat(firm.post("api/commands", "{").status()).isEqualTo(400);
        assertThat(firm.post("api/commands", " ".repeat((1 << 20) + 1)).status())
                .isEqualTo(413);
    }

    @Test
    void gatewaysKeysAndRolesHold() throws IOException {
        exchange.send("staff", "user code=leaver role=trader operator=A");
        Web firm = logOn("leaver");
        Web stranger = new Web(HTTP, url);

        assertThat(stranger.logOn("leaver " + "0".repeat(64)).status()).isEqualTo(401);
        assertThat(stranger.get("api/board?market=MTE").status()).isEqualTo(401);
        for (String command : List.of("halt market=XBID", "standings", "orders operator=B")) {
            assertThat(firm.send(command).status()).as(command).isEqualTo(403);
        }
        assertThat(firm.get("api/health").status()).isEqualTo(403);

        exchange.send("staff", "revokeKey user=leaver");
        LiveExchange.await("the session to end", () -> firm.get("api/session").status() == 401);
        assertThat(firm.get("api/orders").error()).contains("revoked");
    }

    @Test
    void staffPreviewAFileWithoutSendingItAndSeeHealthAndStandings() throws IOException {
        Web staff = logOn("staff");

        Web.Reply preview = staff.post("api/import?kind=operators", "Code;VAT buy\nNEW;10\n");

        assertThat(preview.json().get("commands"))
                .hasToString("[{\"cmd\":\"operator\",\"code\":\"NEW\",\"vatBuy\":10}]");
        assertThat(staff.send("standings").json().findValuesAsText("operator"))
                .contains("A", "B")
                .doesNotContain("NEW");
        assertThat(staff.post("api/import?kind=units", "code\nU1\n").error()).contains("lacks the columns");
        assertThat(staff.get("api/health").json().at("/nodes/0/state").asText()).isEqualTo("trading");
    }

    @Test
    void otherSitesAreTurnedAway() throws IOException {
        Web firm = logOn("A");

        assertThat(firm.call(firm.request("api/orders").header("Origin", "https://example.com"))
                        .status())
                .isEqualTo(403);
        assertThat(firm.fetch(firm.request(""))
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'none'");
        assertThat(firm.get("Front.class").status()).isEqualTo(404);
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort())) {
            socket.getOutputStream()
                    .write("GET / HTTP/1.1\r\nHost: example.com\r\nConnection: close\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void beyondLoopbackItNeedsTlsAndWithTlsItTrades() throws Exception {
        assertThat(Cli.run(dir, "console", "--dir", exchange.dir, "--listen", "192.0.2.1:0")
                        .err())
                .contains("give --keystore");
        Path keystore = dir.resolve("console.p12");
        assertThat(Cli.run(
                                dir,
                                new ProcessBuilder(
                                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                                .toString(),
                                        "-genkeypair",
                                        "-keyalg",
                                        "EC",
                                        "-dname",
                                        "CN=localhost",
                                        "-ext",
                                        "san=ip:127.0.0.1",
                                        "-storepass",
                                        "password",
                                        "-keystore",
                                        keystore.toString()))
                        .status())
                .isZero();
        KeyStore trusted = KeyStore.getInstance(keystore.toFile(), "password".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        exchange.send("staff", "user code=remote role=trader operator=A");

        Path log = dir.resolve("tls.log");
        Process console = Web.startConsole(
                exchange,
                log,
                "--keystore",
                keystore,
                "--password-file",
                Files.writeString(dir.resolve("password"), "password\n"));
        Web firm = new Web(
                HttpClient.newBuilder().sslContext(tls).build(),
                Web.printed(console, log, "Console: (https://\\S+)\\n"));
        firm.logOn(exchange.key("remote").fileText());

        assertThat(firm.send("order id=61 contract=20261222-H06 account=UA side=buy qty=1 price=1")
                        .status())
                .isEqualTo(200);
        console.destroy();
        assertThat(console.waitFor()).isZero();
    }

    @Test
    void metricsCountCommandsTradesAndRefusals() throws IOException {
        Web monitor = new Web(HTTP, "http://" + exchange.endpoints().monitor() + "/");
        Web firm = logOn("A");
        firm.send("order id=71 contract=20261222-H07 account=UA side=sell qty=0.05 price=1");
        firm.send("suspend operator=B");

        LiveExchange.await("the counts", () -> monitor.fetch(monitor.request("metrics"))
                .body()
                .contains("continua_refusals_total{by=\"market\",reason=\"BAD_QUANTITY\"} 1.0"));

        assertThat(monitor.fetch(monitor.request("metrics")).body())
                .contains(
                        "continua_refusals_total{by=\"gateway\",reason=\"NOT_PERMITTED\"}",
                        "continua_state{state=\"trading\"} 1.0",
                        "continua_trades_total{market=\"MTE\"} 0.0")
                .containsPattern("continua_command_latency_seconds_count [1-9]")
                .containsPattern("continua_commands_total [1-9]")
                .containsPattern("continua_disk_free_bytes [1-9]");
        LiveExchange.await("the queues to empty", () -> monitor.get("health/ready")
                .json()
                .toString()
                .contains("\"ringDepth\":0,\"journalLag\":0,\"feedLag\":0"));
        assertThat(monitor.get("health/live").status()).isEqualTo(200);
    }

    private static Web logOn(String user) throws IOException {
        Web web = new Web(HTTP, url);
        assertThat(web.logOn(exchange.key(user).fileText()).error()).isEmpty();
        LiveExchange.await(
                "market data",
                () -> web.get("api/session").json().get("marketData").asBoolean());
        return web;
    }
}
