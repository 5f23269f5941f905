package io.continua.gateway.cluster;

import io.continua.gateway.server.ring.Slot;
import io.continua.journal.JournalledEngine;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** How far this member's ring has got, with the digests that members compare. The gateway's thread writes, and any reads. */
final class Progress {
    private final AtomicLong sequence;
    private long second;
    private volatile Status.Check journal = Status.Check.NONE;
    private volatile Status.Check state = Status.Check.NONE;

    Progress(JournalledEngine journalled) {
        this.sequence = new AtomicLong(journalled.writer().sequence());
        this.second = second(journalled.engine().time());
    }

    /** Every member checks the same commands: the first in each of the exchange's seconds. */
    void follow(Slot slot) {
        String hash = slot.stateHash();
        if (hash != null) {
            state = new Status.Check(slot.sequence(), hash);
        } else if (!slot.isMark() && second(slot.time()) != second) {
            second = second(slot.time());
            journal = Status.Check.ofChecksum(slot.sequence(), slot.checksum());
        }
        sequence.lazySet(slot.sequence());
    }

    long sequence() {
        return sequence.get();
    }

    Status.Check journal() {
        return journal;
    }

    Status.Check state() {
        return state;
    }

    private static long second(long timeNs) {
        return TimeUnit.NANOSECONDS.toSeconds(timeNs);
    }
}
