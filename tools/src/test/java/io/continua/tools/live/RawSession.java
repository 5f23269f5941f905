package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.FragmentAssembler;
import io.aeron.Subscription;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Streams;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.session.CaughtUpDecoder;
import io.continua.schemas.session.ChallengeDecoder;
import io.continua.schemas.session.HelloEncoder;
import io.continua.schemas.session.LoggedOutDecoder;
import io.continua.schemas.session.LogonEncoder;
import io.continua.schemas.session.RefusedDecoder;
import io.continua.schemas.session.ReportDecoder;
import io.continua.schemas.session.RequestEncoder;
import io.continua.schemas.type.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;

/** Speaks the order entry protocol byte by byte, to send what the client library never would. */
final class RawSession implements AutoCloseable {
    final byte[] nonce = new byte[Credentials.DIGEST_BYTES];
    final byte[] challenge = new byte[Credentials.DIGEST_BYTES];
    final List<String> heard = new ArrayList<>();
    private final ExclusivePublication requests;
    private final Subscription replies;
    private final FragmentAssembler assembler = new FragmentAssembler(
            (buffer, offset, length, header) -> note(new MessageCursor().at(buffer, offset, length)));

    /** Says hello, and waits for the challenge. */
    RawSession(Connection connection, String user) {
        requests = connection.aeron().addExclusivePublication(CommonContext.IPC_CHANNEL, Streams.REQUESTS);
        replies = connection.aeron().addSubscription(CommonContext.IPC_CHANNEL, requests.sessionId());
        send(out -> out.append(new HelloEncoder()).user(user).replyPort(0).putNonce(nonce, 0, nonce.length));
        assertThat(next()).isEqualTo("challenge");
    }

    /** Returns what the exchange says to it. */
    String logOn(byte[] proof) {
        send(out -> out.append(new LogonEncoder())
                .putProof(proof, 0, proof.length)
                .resumeAfter(-1)
                .cancelOnDisconnect(Flag.TRUE));
        return next();
    }

    void request(long number, DirectBuffer command, int offset, int length) {
        send(out -> out.append(new RequestEncoder(), RequestEncoder.commandHeaderLength() + length)
                .number(number)
                .putCommand(command, offset, length));
    }

    void send(Consumer<MessageBuffer> writer) {
        MessageBuffer out = new MessageBuffer(256);
        writer.accept(out);
        LiveExchange.await(
                "room to send",
                () -> requests.offer(out.bytes(), MessageBuffer.LENGTH_BYTES, out.length() - MessageBuffer.LENGTH_BYTES)
                        > 0);
    }

    String next() {
        LiveExchange.await("a reply", () -> replies.poll(assembler, 100) >= 0 && !heard.isEmpty());
        return heard.remove(0);
    }

    @Override
    public void close() {
        CloseHelper.closeAll(requests, replies);
    }

    private void note(MessageCursor message) {
        switch (message.templateId()) {
            case ChallengeDecoder.TEMPLATE_ID -> {
                message.as(new ChallengeDecoder()).getNonce(challenge, 0, challenge.length);
                heard.add("challenge");
            }
            case CaughtUpDecoder.TEMPLATE_ID -> heard.add("logged on");
            case LoggedOutDecoder.TEMPLATE_ID ->
                heard.add("logged out " + message.as(new LoggedOutDecoder()).reason());
            case RefusedDecoder.TEMPLATE_ID ->
                heard.add("refused " + message.as(new RefusedDecoder()).request());
            case ReportDecoder.TEMPLATE_ID -> {
                ReportDecoder report = message.as(new ReportDecoder());
                if (report.request() != 0 && report.last() == Flag.TRUE) {
                    heard.add("done " + report.request());
                }
            }
            default -> {}
        }
    }
}
