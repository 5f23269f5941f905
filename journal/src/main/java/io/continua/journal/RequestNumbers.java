package io.continua.journal;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.journal.SavedRequestEncoder;
import java.util.Arrays;

/** The highest request that each user has had taken. A request at or below it is a repeat. It belongs to one thread. */
public final class RequestNumbers {
    private long[] byUser = new long[64];

    public long last(int user) {
        return user < byUser.length ? byUser[user] : 0;
    }

    public void note(int user, long request) {
        if (user >= byUser.length) {
            byUser = Arrays.copyOf(byUser, 2 * user);
        }
        byUser[user] = Math.max(byUser[user], request);
    }

    public RequestNumbers copy() {
        RequestNumbers copy = new RequestNumbers();
        copy.byUser = byUser.clone();
        return copy;
    }

    void save(MessageBuffer out) {
        for (int user = 1; user < byUser.length; user++) {
            if (byUser[user] > 0) {
                out.append(new SavedRequestEncoder()).user(user).number(byUser[user]);
            }
        }
    }
}
