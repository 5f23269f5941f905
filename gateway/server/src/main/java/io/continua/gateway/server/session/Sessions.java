package io.continua.gateway.server.session;

import io.continua.schemas.Units;
import io.continua.schemas.type.Role;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The sessions that are logged on: at most one for each user. */
final class Sessions {
    private final Int2ObjectHashMap<Session> byUser = new Int2ObjectHashMap<>();
    private final Int2ObjectHashMap<List<Session>> byOperator = new Int2ObjectHashMap<>();
    private final List<Session> all = new ArrayList<>();

    /** A user's new session ends its old one, whose client may have died unnoticed. */
    void add(Session session) {
        Session old = byUser.get(session.identity().user());
        if (old != null) {
            old.logOut("this user has logged on again");
            remove(old);
        }
        byUser.put(session.identity().user(), session);
        byOperator
                .computeIfAbsent(session.identity().operator(), none -> new ArrayList<>())
                .add(session);
        all.add(session);
    }

    void remove(Session session) {
        if (all.remove(session)) {
            byUser.remove(session.identity().user());
            ofOperator(session.identity().operator()).remove(session);
        }
    }

    @Nullable
    Session ofUser(int user) {
        return byUser.get(user);
    }

    /** An operator's sessions; for no operator, those of the staff and the TSO. */
    List<Session> ofOperator(int operator) {
        return byOperator.getOrDefault(operator, List.of());
    }

    List<Session> all() {
        return all;
    }

    List<Session> staff() {
        return ofOperator(Units.NO_ID).stream()
                .filter(session -> session.identity().role() == Role.STAFF)
                .toList();
    }
}
