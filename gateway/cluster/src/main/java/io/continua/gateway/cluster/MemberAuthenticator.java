package io.continua.gateway.cluster;

import io.aeron.security.Authenticator;
import io.aeron.security.SessionProxy;
import io.continua.gateway.client.Credentials;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Admits to the ingress, or to an archive, only whoever can answer a challenge with the members' key. */
final class MemberAuthenticator implements Authenticator {
    private static final long FORGET_MS = 60_000;
    private static final int MAX_ATTEMPTS = 1_000;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Attempt(byte[] challenge, long sinceMs, byte @Nullable [] answer) {}

    private final MemberKey key;
    private final SecureRandom random = new SecureRandom();
    private final Map<Long, Attempt> attempts = new HashMap<>();

    MemberAuthenticator(MemberKey key) {
        this.key = key;
    }

    @Override
    public void onConnectRequest(long session, byte[] credentials, long nowMs) {
        attempts.values().removeIf(attempt -> nowMs - attempt.sinceMs() > FORGET_MS);
        if (attempts.size() < MAX_ATTEMPTS) {
            byte[] challenge = new byte[Credentials.DIGEST_BYTES];
            random.nextBytes(challenge);
            attempts.put(session, new Attempt(challenge, nowMs, null));
        }
    }

    @Override
    public void onConnectedSession(SessionProxy session, long nowMs) {
        Attempt attempt = attempts.get(session.sessionId());
        if (attempt == null) {
            session.reject();
        } else {
            session.challenge(attempt.challenge());
        }
    }

    @Override
    public void onChallengeResponse(long session, byte[] answer, long nowMs) {
        attempts.computeIfPresent(session, (id, attempt) -> new Attempt(attempt.challenge(), nowMs, answer));
    }

    @Override
    public void onChallengedSession(SessionProxy session, long nowMs) {
        Attempt attempt = attempts.get(session.sessionId());
        if (attempt != null && attempt.answer() == null) {
            return;
        }
        if (attempt == null || !MessageDigest.isEqual(attempt.answer(), key.onChallenge(attempt.challenge()))) {
            session.reject();
        } else if (!session.authenticate(new byte[0])) {
            return;
        }
        attempts.remove(session.sessionId());
    }
}
