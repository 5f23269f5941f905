package io.continua.gateway.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.aeron.security.Authenticator;
import io.aeron.security.SessionProxy;
import io.continua.gateway.server.session.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdmissionTest {
    private static final Map<String, String> SETTINGS = Map.of(
            "cluster.members", "127.0.0.1:20130, 127.0.0.1:20140, 127.0.0.1:20150",
            "orders.udp", "127.0.0.1:1,127.0.0.1:2,127.0.0.1:3");

    @TempDir
    Path dir;

    @Test
    void onlyTheMembersKeyAnswersAChallengeAndAnAnswerServesOnce() throws IOException {
        MemberKey key = key("own");
        MemberAuthenticator authenticator = new MemberAuthenticator(key);
        Caller member = new Caller(1);
        assertThat(member.call(authenticator, key::onChallenge)).isEqualTo("admitted");
        assertThat(new Caller(2).call(authenticator, key("other")::onChallenge)).isEqualTo("rejected");
        assertThat(new Caller(3).call(authenticator, challenge -> key.onChallenge(member.challenge)))
                .isEqualTo("rejected");
        assertThat(new Caller(4).call(authenticator, challenge -> new byte[0])).isEqualTo("rejected");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cluster.members    | 127.0.0.1:20130,127.0.0.1:20140                 | three or five addresses
            cluster.members    | 127.0.0.1:20130,127.0.0.1:20134,127.0.0.1:20150 | the next 4 to itself
            cluster.members    | 127.0.0.1:20130,127.0.0.1:20140,127.0.0.1:65533 | the next 4 to itself
            orders.udp         | 127.0.0.1:20121                                 | for each of the 3 members
            feed.udp           | 127.0.0.1:1,127.0.0.1:2,127.0.0.1:0             | or one multicast channel
            cluster.timeout.ms | 5                                               | from 200 to 10000
            cluster.member     | 1                                               | unknown setting
            """)
    void badSettingIsNamed(String key, String value, String cause) {
        Map<String, String> settings = new HashMap<>(SETTINGS);
        settings.put(key, value);
        assertThatThrownBy(() -> ClusterConfig.of(settings)).hasMessageContainingAll("'" + key + "'", cause);
    }

    private MemberKey key(String folder) throws IOException {
        Keys.makeMaster(dir.resolve(folder));
        return new MemberKey(dir.resolve(folder), ClusterConfig.of(SETTINGS));
    }

    private static final class Caller implements SessionProxy {
        private final long id;
        private byte[] challenge;
        private String outcome = "waiting";

        Caller(long id) {
            this.id = id;
        }

        String call(Authenticator authenticator, UnaryOperator<byte[]> answer) {
            authenticator.onConnectRequest(id, new byte[0], 0);
            authenticator.onConnectedSession(this, 0);
            authenticator.onChallengedSession(this, 0);
            assertThat(outcome).isEqualTo("waiting");
            authenticator.onChallengeResponse(id, answer.apply(challenge), 0);
            authenticator.onChallengedSession(this, 0);
            return outcome;
        }

        @Override
        public long sessionId() {
            return id;
        }

        @Override
        public boolean challenge(byte[] bytes) {
            challenge = bytes;
            return true;
        }

        @Override
        public boolean authenticate(byte[] principal) {
            outcome = "admitted";
            return true;
        }

        @Override
        public void reject() {
            outcome = "rejected";
        }
    }
}
