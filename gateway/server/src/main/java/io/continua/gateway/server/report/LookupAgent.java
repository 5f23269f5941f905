package io.continua.gateway.server.report;

import io.continua.journal.Bookmarks;
import io.continua.journal.JournalFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.ManyToOneConcurrentLinkedQueue;

/** Takes turns among the lookups, on a thread that may wait for the disk. */
public final class LookupAgent implements Agent {
    private static final long HEARTBEAT_NS = TimeUnit.MILLISECONDS.toNanos(100);

    private final JournalFolder folder;
    private final Bookmarks bookmarks;
    private final Queue<Lookup> arrivals = new ManyToOneConcurrentLinkedQueue<>();
    private final List<Lookup> running = new ArrayList<>();
    private long nextHeartbeatNs = System.nanoTime();

    public LookupAgent(JournalFolder folder, Bookmarks bookmarks) {
        this.folder = folder;
        this.bookmarks = bookmarks;
    }

    /** Any thread may call this. */
    public void submit(Lookup lookup) {
        arrivals.add(lookup);
    }

    @Override
    public int doWork() {
        for (Lookup arrival = arrivals.poll(); arrival != null; arrival = arrivals.poll()) {
            running.add(arrival);
        }
        if (running.isEmpty()) {
            return 0;
        }
        boolean heartbeatIsDue = System.nanoTime() - nextHeartbeatNs >= 0;
        nextHeartbeatNs = heartbeatIsDue ? System.nanoTime() + HEARTBEAT_NS : nextHeartbeatNs;
        int work = 0;
        for (Lookup lookup : running) {
            work += lookup.step(folder, bookmarks, heartbeatIsDue) ? 1 : 0;
        }
        running.removeIf(Lookup::isOver);
        return work;
    }

    @Override
    public void onClose() {
        running.forEach(Lookup::cancel);
        doWork();
    }

    @Override
    public String roleName() {
        return "lookup";
    }
}
