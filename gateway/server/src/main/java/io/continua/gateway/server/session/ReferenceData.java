package io.continua.gateway.server.session;

import io.continua.gateway.client.Identity;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.OperatorAddedDecoder;
import io.continua.schemas.event.UserAddedDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import org.agrona.collections.Int2IntHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the gateway knows of users and accounts, learnt from committed events. */
public final class ReferenceData {
    private static final Logger LOG = LoggerFactory.getLogger(ReferenceData.class);

    private final Keys keys;
    private final Map<String, Identity> users = new HashMap<>();
    private final Int2IntHashMap operatorOfAccount = new Int2IntHashMap(Units.NO_ID);

    /** The events that gave out the ids of zones, operators and accounts, to repeat at each logon. */
    private final MessageBuffer announcements = new MessageBuffer(4096);

    public ReferenceData(Keys keys) {
        this.keys = keys;
    }

    public void learn(MessageCursor event) {
        switch (event.templateId()) {
            case ZoneAddedDecoder.TEMPLATE_ID, OperatorAddedDecoder.TEMPLATE_ID -> event.copyTo(announcements);
            case AccountAddedDecoder.TEMPLATE_ID -> {
                operatorOfAccount.put(event.as(new AccountAddedDecoder()).account(), event.operator());
                event.copyTo(announcements);
            }
            case UserAddedDecoder.TEMPLATE_ID -> addUser(event.as(new UserAddedDecoder()));
            default -> {}
        }
    }

    /** Who answered the challenge, or null if the user is unknown or the proof is wrong. */
    @Nullable
    Identity authenticate(String user, byte[] clientNonce, byte[] exchangeNonce, byte[] proof) {
        return MessageDigest.isEqual(keys.of(user).proof(clientNonce, exchangeNonce), proof) ? users.get(user) : null;
    }

    int operatorOf(int account) {
        return operatorOfAccount.get(account);
    }

    MessageBuffer announcements() {
        return announcements;
    }

    private void addUser(UserAddedDecoder added) {
        users.put(added.code(), new Identity(added.user(), added.operatorId(), added.role()));
        try {
            keys.writeFile(added.code());
        } catch (IOException e) {
            LOG.error("Cannot write the key file of user {}; the next start will try again", added.code(), e);
        }
    }
}
