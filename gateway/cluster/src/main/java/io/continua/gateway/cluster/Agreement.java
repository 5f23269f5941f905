package io.continua.gateway.cluster;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Compares one kind of digest among the members. One that differs from another goes on only with a majority on its side. */
final class Agreement {
    /** How long a difference may wait for the other members' digests. */
    static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(10);

    private static final int KEPT = 256;

    private final String what;
    private final int self;
    private final int majority;

    /** By sequence number, and then by member. */
    private final NavigableMap<Long, Map<Integer, String>> digests = new TreeMap<>();

    private final Map<Long, Long> disputedSinceNs = new HashMap<>();

    Agreement(String what, int self, int majority) {
        this.what = what;
        this.self = self;
        this.majority = majority;
    }

    void note(int member, Status.Check check, long nowNs) {
        if (check.sequence() > 0) {
            Map<Integer, String> byMember = digests.computeIfAbsent(check.sequence(), none -> new TreeMap<>());
            byMember.put(member, check.digest());
            if (byMember.containsKey(self) && new HashSet<>(byMember.values()).size() > 1) {
                disputedSinceNs.putIfAbsent(check.sequence(), nowNs);
            }
            if (digests.size() > KEPT) {
                disputedSinceNs.remove(digests.pollFirstEntry().getKey());
            }
        }
    }

    /** Why this member must stop, if it must. */
    Optional<String> objection(long nowNs) {
        for (Map.Entry<Long, Long> dispute : disputedSinceNs.entrySet()) {
            Map<Integer, String> byMember = requireNonNull(digests.get(dispute.getKey()));
            int agreeing = Collections.frequency(byMember.values(), byMember.get(self));
            if (agreeing < majority
                    && (byMember.size() - agreeing >= majority || nowNs - dispute.getValue() > PATIENCE_NS)) {
                return Optional.of("this member's " + what + " after sequence " + dispute.getKey()
                        + " differs, and no majority shares it; by member, they are " + byMember);
            }
        }
        return Optional.empty();
    }
}
