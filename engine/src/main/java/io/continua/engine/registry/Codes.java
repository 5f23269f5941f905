package io.continua.engine.registry;

import io.continua.schemas.type.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Things that have a code, numbered from 1 as they are defined. */
public final class Codes<T> implements Iterable<T> {
    private final List<T> byId = new ArrayList<>();
    private final Map<String, T> byCode = new HashMap<>();
    private final int limit;
    private final Reason unknown;

    Codes(int limit, Reason unknown) {
        this.limit = limit;
        this.unknown = unknown;
    }

    public boolean has(int id) {
        return id >= 1 && id <= byId.size();
    }

    /** The one with an id that is known to exist. */
    public T get(int id) {
        return byId.get(id - 1);
    }

    /** The one that a command names, or a refusal. */
    public T require(int id) {
        Refusal.unless(has(id), unknown);
        return get(id);
    }

    /** The highest id. */
    public int count() {
        return byId.size();
    }

    @Override
    public Iterator<T> iterator() {
        return Collections.unmodifiableList(byId).iterator();
    }

    @Nullable
    T find(String code) {
        return byCode.get(code);
    }

    /** Refuses unless this code is free, and there is room for so many more. */
    void checkNew(String code, int more) {
        Refusal.unless(!byCode.containsKey(code), Reason.DUPLICATE_CODE);
        Refusal.unless(byId.size() + more <= limit, Reason.LIMIT_REACHED);
    }

    T add(String code, IntFunction<T> withId) {
        checkNew(code, 1);
        T added = withId.apply(byId.size() + 1);
        byId.add(added);
        byCode.put(code, added);
        return added;
    }
}
