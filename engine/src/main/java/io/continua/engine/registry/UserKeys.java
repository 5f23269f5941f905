package io.continua.engine.registry;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.event.KeyChangedDecoder;
import io.continua.schemas.event.KeyChangedEncoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Role;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Which of each user's keys is good. The keys themselves never reach the engine or the journal. */
public final class UserKeys {
    private record Key(int generation, boolean revoked) {}

    private static final Key FIRST = new Key(0, false);

    private final Codes<User> users;
    private final NavigableMap<Integer, Key> changed = new TreeMap<>();

    UserKeys(Codes<User> users) {
        this.users = users;
    }

    public void rotate(int user, MessageBuffer events) {
        set(users.require(user).id(), new Key(of(user).generation() + 1, false), events);
    }

    /** Some member of staff must always be able to log on. */
    public void revoke(int user, MessageBuffer events) {
        boolean staffRemain = users.require(user).role() != Role.STAFF;
        for (User other : users) {
            staffRemain |= other.role() == Role.STAFF
                    && other.id() != user
                    && !of(other.id()).revoked();
        }
        Refusal.unless(staffRemain, Reason.LAST_STAFF_KEY);
        set(user, new Key(of(user).generation(), true), events);
    }

    public void restore(KeyChangedDecoder saved) {
        changed.put(saved.user(), new Key(saved.generation(), saved.revoked() == Flag.TRUE));
    }

    void save(MessageBuffer out) {
        changed.forEach((user, key) -> announce(user, key, out));
    }

    private Key of(int user) {
        return changed.getOrDefault(user, FIRST);
    }

    private void set(int user, Key key, MessageBuffer events) {
        changed.put(user, key);
        announce(user, key, events);
    }

    private static void announce(int user, Key key, MessageBuffer out) {
        out.append(new KeyChangedEncoder())
                .user(user)
                .generation(key.generation())
                .revoked(key.revoked() ? Flag.TRUE : Flag.FALSE);
    }
}
