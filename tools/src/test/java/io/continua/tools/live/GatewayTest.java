package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.OrderWriter;
import io.continua.schemas.Contracts;
import io.continua.schemas.command.AskOrdersEncoder;
import io.continua.schemas.command.AskResidualEncoder;
import io.continua.schemas.command.AskTradesEncoder;
import io.continua.schemas.type.Side;
import io.continua.tools.Mutations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What one exchange refuses, and what it answers. Each test has firms of its own. */
class GatewayTest {
    private static LiveExchange exchange;
    private static int firms;

    @BeforeAll
    static void start(@TempDir Path dir) throws IOException {
        exchange = new LiveExchange(dir, Map.of("operator.sessions", "2", "operator.messages.per.second", "1000000"));
    }

    @AfterAll
    static void stop() {
        exchange.close();
    }

    private static String newFirm() throws IOException {
        String firm = "F" + ++firms;
        exchange.send("staff", LiveExchange.admission(firm, "NORD"));
        return firm;
    }

    private static RawSession rawLogOn(String user) throws IOException {
        RawSession session = exchange.own(new RawSession(exchange.ipc(), user));
        assertThat(session.logOn(exchange.key(user).proof(session.nonce, session.challenge)))
                .isEqualTo("logged on");
        return session;
    }

    private static void assertKeyIsRefused(Credentials key) {
        assertThatThrownBy(() -> new TestClient(exchange.ipc(), Endpoint.IPC, key, ClientOptions.DEFAULT))
                .hasMessage("logged out: unknown user, or a wrong or revoked key");
    }

    @Test
    void wrongKeyAndReplayedLogonAreRefused() throws IOException {
        String firm = newFirm();
        assertKeyIsRefused(new Credentials(firm, new byte[Credentials.DIGEST_BYTES]));
        RawSession overheard = rawLogOn(firm);
        RawSession replay = exchange.own(new RawSession(exchange.ipc(), firm));
        assertThat(replay.logOn(exchange.key(firm).proof(overheard.nonce, overheard.challenge)))
                .isEqualTo("logged out BAD_LOGON");
    }

    @Test
    void revokedKeyEndsItsSessionAndStaysDeadAfterARotation() throws IOException {
        String firm = newFirm();
        Credentials old = exchange.key(firm);
        TestClient session = exchange.logOn(firm);
        exchange.send("staff", "revokeKey user=" + firm);
        assertThatThrownBy(() -> session.hear(1)).hasMessageContaining("rotated or revoked");
        assertKeyIsRefused(old);
        exchange.send("staff", "rotateKey user=" + firm);
        assertKeyIsRefused(old);
        assertThat(exchange.logOn(firm).client.isConnected()).isTrue();
        assertThat(exchange.send("staff", "revokeKey user=staff"))
                .singleElement()
                .asString()
                .contains("LAST_STAFF_KEY");
    }

    @Test
    void noRoleCanOverstep() throws IOException {
        String firm = newFirm();
        exchange.send("staff", "user code=copy role=drop-copy operator=" + firm + "\nuser code=grid role=tso");
        assertThatThrownBy(() -> exchange.send(firm, "halt market=XBID"))
                .hasMessageContaining("the role trader may not send halt");
        assertThatThrownBy(() -> exchange.send(firm, "guarantee market=XBID eur=1"))
                .hasMessageContaining("may not send guarantee");
        assertThatThrownBy(() -> exchange.send("copy", "cancel id=1")).hasMessageContaining("may not send cancel");
        assertThatThrownBy(() -> exchange.send("grid", "orders operator=" + firm))
                .hasMessageContaining("may not send orders");
        assertThat(exchange.send("grid", "border from=NORD to=FRAN mw=7"))
                .singleElement()
                .asString()
                .contains("\"event\":\"border\"");
    }

    @Test
    void firmCannotTouchOrSeeAnothersAccountOrOrder() throws IOException {
        TestClient other = exchange.logOn(newFirm());
        TestClient firm = exchange.logOn(newFirm());
        other.order(1, Side.BUY, 100, 100);
        int stranger = other.client.identity().operator();
        firm.writer.cancel(1);
        assertThat(firm.ask(firm.writer.command())).containsExactly("rejected 1 UNKNOWN_ORDER");
        assertThat(firm.client.directory().accounts().codes()).hasSize(1);
        firm.writer.order(1, LiveExchange.CONTRACT, other.unit(), Side.BUY, 100, 100);
        assertThat(firm.ask(firm.writer.command())).containsExactly("rejected 1 NOT_ENTITLED");
        List<Runnable> attempts = List.of(
                () -> firm.writer.cancel(1).operatorId(stranger),
                () -> firm.writer.cancelAll().operatorId(stranger),
                () -> firm.writer.other(new AskTradesEncoder()).operatorId(stranger),
                () -> firm.writer.other(new AskOrdersEncoder()).operatorId(stranger),
                () -> firm.writer
                        .other(new AskResidualEncoder())
                        .account(other.unit())
                        .day(Contracts.day(LiveExchange.CONTRACT))
                        .period((short) 1));
        for (Runnable attempt : attempts) {
            attempt.run();
            assertThat(firm.ask(firm.writer.command()))
                    .singleElement()
                    .asString()
                    .startsWith("refused NOT_PERMITTED");
        }
    }

    @Test
    void dropCopyHearsTheFirmsOrdersAndSessionsAreLimited() throws IOException {
        String firm = newFirm();
        exchange.send(
                "staff",
                "user code=watcher role=drop-copy operator=" + firm + "\nuser code=third role=trader operator=" + firm);
        TestClient copy = exchange.logOn("watcher");
        exchange.logOn(firm).order(1, Side.BUY, 100, 100);
        assertThat(copy.hear(1)).containsExactly("accepted 1 0.1 1");
        assertThatThrownBy(() -> exchange.logOn("third")).hasMessageContaining("as many sessions as it may");
    }

    @Test
    void disconnectionCancelsOnlyTheOrdersThatAskedForIt() throws IOException {
        String firm = newFirm();
        exchange.logOn(firm).order(1, Side.BUY, 100, 100);
        TestClient tied = exchange.logOn(firm, ClientOptions.DEFAULT.cancellingOnDisconnect());
        tied.order(2, Side.BUY, 100, 100);
        long sequence = tied.client.sequence();
        tied.close();
        TestClient back = exchange.logOn(firm, ClientOptions.DEFAULT.resumingAfter(sequence));
        assertThat(back.hear(1)).containsExactly("cancelled 2 0.1 DISCONNECTED");
        back.order(3, Side.SELL, 100, 900_000);
        back.writer.cancelAll().side(Side.BUY);
        assertThat(back.ask(back.writer.command())).containsExactly("cancelled 1 0.1 USER");
    }

    @Test
    void firmCanAskForItsOwnState() throws IOException {
        String firm = newFirm();
        String order = "order id=5 contract=20261222-H20 price=50 account=U";
        exchange.send("A", order + "A side=sell qty=2");
        exchange.send(firm, order + firm + " side=buy qty=3");
        assertThat(exchange.send(firm, "orders\ntrades\npositions\naccounts\nbookedRoom day=2026-12-23"))
                .satisfiesExactly(
                        open -> assertThat(open).contains("\"event\":\"order\"", "\"open\":1,", "\"filled\":2"),
                        fill -> assertThat(fill)
                                .contains("\"event\":\"fill\"", "\"qty\":2")
                                .doesNotContain("\"A\""),
                        position -> assertThat(position).contains("20261222-H20", "\"mw\":-2"),
                        account -> assertThat(account).contains("\"zone\":\"NORD\""),
                        room -> assertThat(room).contains("\"upLeft\":0"));
        assertThat(exchange.send(firm, "contracts market=MTE")).hasSize(16);
        assertThat(exchange.send(firm, "borders\nparameters"))
                .anyMatch(line -> line.contains("SICI"))
                .anyMatch(line -> line.contains("MTE_BETA"));
    }

    @Test
    void firmsNameEachOtherToDelegateAndToTradeOffTheBook() throws IOException {
        String brp = newFirm();
        String delegate = newFirm();
        exchange.send(brp, "delegate unit=U" + brp + " to=" + delegate + " firstDay=2026-12-22 lastDay=2026-12-22");
        String quarter = " day=2026-12-22 period=1";
        assertThat(exchange.send(
                        delegate, "nominate unit=U" + brp + " day=2026-12-22 mw=4\nresidual account=U" + brp + quarter))
                .hasSize(2)
                .noneMatch(line -> line.contains("rejected"));
        assertThat(exchange.send(brp, "programmes" + quarter))
                .first()
                .asString()
                .contains("\"nominated\":4");
        assertThat(exchange.send(brp, "otc id=1 contract=BL-Y-2027 side=buy qty=1 price=1 counterparty=" + delegate))
                .singleElement()
                .asString()
                .contains("NOT_ENTITLED");
    }

    @Test
    void repeatedRequestTakesEffectOnce() throws IOException {
        RawSession session = rawLogOn(newFirm());
        OrderWriter writer = new OrderWriter();
        writer.cancel(1);
        for (long number : new long[] {1, 1, 2, 1, 3}) {
            session.request(
                    number,
                    writer.command().buffer(),
                    writer.command().offset(),
                    writer.command().length());
        }
        assertThat(List.of(session.next(), session.next(), session.next()))
                .containsExactly("done 1", "done 2", "done 3");
    }

    @Test
    void everyMutatedCommandIsAnsweredAndEveryMutatedEnvelopeAnsweredOrLoggedOut() throws IOException {
        String firm = newFirm();
        RawSession session = rawLogOn(firm);
        SplittableRandom random = new SplittableRandom(5);
        for (int number = 1; number <= 2_000; number++) {
            UnsafeBuffer bytes = Mutations.of(Mutations.blank(random, Contracts.day(LiveExchange.CONTRACT)), random);
            session.request(number, bytes, 0, bytes.capacity());
            assertThat(session.next()).isIn("done " + number, "refused " + number);
        }
        for (int length : new int[] {1, 7, 8, 19, 21, 200, 40_000}) {
            byte[] noise = new byte[length];
            random.nextBytes(noise);
            RawSession garbled = rawLogOn(firm);
            garbled.send(out -> out.append(new UnsafeBuffer(noise), 0, length));
            assertThat(garbled.next()).isEqualTo("logged out BAD_MESSAGE");
        }
    }
}
