package io.continua.gateway.server.session;

import static java.util.Objects.requireNonNull;

import io.continua.engine.calendar.MarketClock;
import io.continua.gateway.client.Identity;
import io.continua.schemas.HeapBuffer;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.DelegatedDecoder;
import io.continua.schemas.event.KeyChangedDecoder;
import io.continua.schemas.event.OperatorAddedDecoder;
import io.continua.schemas.event.OperatorNamedDecoder;
import io.continua.schemas.event.ProviderNamedDecoder;
import io.continua.schemas.event.UserAddedDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import io.continua.schemas.type.Flag;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the gateway knows of users and accounts, learnt from committed events. */
public final class ReferenceData {
    private static final Logger LOG = LoggerFactory.getLogger(ReferenceData.class);

    private record User(String code, Identity identity, int keyGeneration, boolean revoked) {}

    private final Keys keys;
    private final Map<String, User> users = new HashMap<>();
    private final Int2ObjectHashMap<String> userCodes = new Int2ObjectHashMap<>();
    private final Set<String> withStaleKeyFile = new LinkedHashSet<>();
    private final Int2IntHashMap operatorOfAccount = new Int2IntHashMap(Units.NO_ID);

    /** By unit and day. */
    private final Int2ObjectHashMap<NavigableMap<Integer, Integer>> delegates = new Int2ObjectHashMap<>();

    /** The events that gave out ids, to repeat at each logon. */
    private final MessageBuffer announcements = new MessageBuffer(4096);

    public ReferenceData(Keys keys) {
        this.keys = keys;
    }

    public void learn(MessageCursor event) {
        switch (event.templateId()) {
            case ZoneAddedDecoder.TEMPLATE_ID,
                    OperatorAddedDecoder.TEMPLATE_ID,
                    OperatorNamedDecoder.TEMPLATE_ID,
                    ProviderNamedDecoder.TEMPLATE_ID -> event.copyTo(announcements);
            case DelegatedDecoder.TEMPLATE_ID -> {
                DelegatedDecoder delegated = event.as(new DelegatedDecoder());
                NavigableMap<Integer, Integer> days =
                        delegates.computeIfAbsent(delegated.unit(), none -> new TreeMap<>());
                days.headMap(delegated.firstDay() - 2 * MarketClock.MAX_DAYS_AHEAD)
                        .clear();
                IntStream.rangeClosed(delegated.firstDay(), delegated.lastDay())
                        .forEach(day -> days.put(day, delegated.operatorId()));
                event.copyTo(announcements);
            }
            case AccountAddedDecoder.TEMPLATE_ID -> {
                operatorOfAccount.put(event.as(new AccountAddedDecoder()).account(), event.operator());
                event.copyTo(announcements);
            }
            case UserAddedDecoder.TEMPLATE_ID -> {
                UserAddedDecoder added = event.as(new UserAddedDecoder());
                put(new User(added.code(), new Identity(added.user(), added.operatorId(), added.role()), 0, false));
                event.copyTo(announcements);
            }
            case KeyChangedDecoder.TEMPLATE_ID -> {
                KeyChangedDecoder changed = event.as(new KeyChangedDecoder());
                User user = requireNonNull(users.get(userCodes.get(changed.user())));
                put(new User(user.code(), user.identity(), changed.generation(), changed.revoked() == Flag.TRUE));
            }
            default -> {}
        }
    }

    public boolean hasUsers() {
        return !users.isEmpty();
    }

    /** Brings the key files up to date with what has been learnt. */
    public void writeKeyFiles() {
        for (String code : withStaleKeyFile) {
            User user = requireNonNull(users.get(code));
            try {
                keys.updateFile(code, user.keyGeneration(), user.revoked());
            } catch (IOException e) {
                LOG.error("Cannot write the key file of user {}; the next start will try again", code, e);
            }
        }
        withStaleKeyFile.clear();
    }

    /** Who answered the challenge, or null if the user is unknown or revoked or the proof is wrong. */
    @Nullable
    Identity authenticate(String code, byte[] clientNonce, byte[] exchangeNonce, byte[] proof) {
        User user = users.get(code);
        byte[] right = keys.of(code, user == null ? 0 : user.keyGeneration()).proof(clientNonce, exchangeNonce);
        return MessageDigest.isEqual(right, proof) && user != null && !user.revoked() ? user.identity() : null;
    }

    /** Whether an account is this operator's own, or a unit delegated to it for this day. */
    boolean mayAskAbout(int operator, int account, int day) {
        Map<Integer, Integer> days = delegates.get(account);
        return operatorOfAccount.get(account) == operator
                || (days != null && days.getOrDefault(day, Units.NO_ID) == operator);
    }

    /** Those so far. The buffer is only added to, so another thread may read them. */
    MessageCursor announcements() {
        return new MessageCursor().over(new HeapBuffer(announcements.bytes().byteArray()), 0, announcements.length());
    }

    private void put(User user) {
        users.put(user.code(), user);
        userCodes.put(user.identity().user(), user.code());
        withStaleKeyFile.add(user.code());
    }
}
