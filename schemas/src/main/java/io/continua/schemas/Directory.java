package io.continua.schemas;

import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.DelegatedDecoder;
import io.continua.schemas.event.OperatorAddedDecoder;
import io.continua.schemas.event.OperatorNamedDecoder;
import io.continua.schemas.event.ProviderNamedDecoder;
import io.continua.schemas.event.UserAddedDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import io.continua.schemas.feed.ZoneNameDecoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Turns codes into ids and back. It learns them from the events that announce zones, operators, accounts and users. */
public final class Directory {
    private final Names zones = new Names();
    private final Names operators = new Names();
    private final Names accounts = new Names();
    private final Names users = new Names();

    /** The codes of one kind of thing. */
    public static final class Names {
        private final Map<String, Integer> ids = new LinkedHashMap<>();
        private final Int2ObjectHashMap<String> codes = new Int2ObjectHashMap<>();

        /** The id with this code, or {@link Units#NO_ID}. */
        public int id(String code) {
            return ids.getOrDefault(code, Units.NO_ID);
        }

        public @Nullable String code(int id) {
            return codes.get(id);
        }

        /** Every code, in the order that they were learnt. */
        public Set<String> codes() {
            return Collections.unmodifiableSet(ids.keySet());
        }

        public void put(int id, String code) {
            ids.put(code, id);
            codes.put(id, code);
        }
    }

    public Names zones() {
        return zones;
    }

    public Names operators() {
        return operators;
    }

    /** Units and portfolios, which share one name space. */
    public Names accounts() {
        return accounts;
    }

    public Names users() {
        return users;
    }

    /** Takes in any message, and returns whether it announced a code. */
    public boolean learn(MessageCursor message) {
        switch (message.templateId()) {
            case ZoneAddedDecoder.TEMPLATE_ID -> {
                ZoneAddedDecoder added = message.as(new ZoneAddedDecoder());
                zones.put(added.zone(), added.code());
            }
            case ZoneNameDecoder.TEMPLATE_ID -> {
                ZoneNameDecoder name = message.as(new ZoneNameDecoder());
                zones.put(name.zone(), name.code());
            }
            case OperatorAddedDecoder.TEMPLATE_ID ->
                operators.put(
                        message.operator(),
                        message.as(new OperatorAddedDecoder()).code());
            case OperatorNamedDecoder.TEMPLATE_ID ->
                operators.put(
                        message.operator(),
                        message.as(new OperatorNamedDecoder()).code());
            case AccountAddedDecoder.TEMPLATE_ID -> {
                AccountAddedDecoder added = message.as(new AccountAddedDecoder());
                accounts.put(added.account(), added.code());
            }
            case ProviderNamedDecoder.TEMPLATE_ID -> {
                ProviderNamedDecoder named = message.as(new ProviderNamedDecoder());
                accounts.put(named.unit(), named.code());
            }
            case DelegatedDecoder.TEMPLATE_ID -> {
                DelegatedDecoder delegated = message.as(new DelegatedDecoder());
                accounts.put(delegated.unit(), delegated.code());
                if (delegated.portfolio() != Units.NO_ID) {
                    accounts.put(delegated.portfolio(), delegated.portfolioCode());
                }
            }
            case UserAddedDecoder.TEMPLATE_ID -> {
                UserAddedDecoder added = message.as(new UserAddedDecoder());
                users.put(added.user(), added.code());
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
