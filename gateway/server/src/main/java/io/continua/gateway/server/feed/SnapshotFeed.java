package io.continua.gateway.server.feed;

import io.continua.gateway.client.ZoneBook;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.type.Side;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/** While anyone listens, repeats all that the live stream has said that still holds, a contract at a time. */
final class SnapshotFeed {
    private static final long PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(200);

    private final FeedStream stream;
    private final LiveFeed live;
    private final FeedWriter writer = new FeedWriter();
    private final LevelChanges levels = new LevelChanges();
    private final Queue<ShownContract> toSend = new ArrayDeque<>();
    private boolean running;
    private int messages;
    private long nextStartNs = System.nanoTime();

    SnapshotFeed(FeedStream stream, LiveFeed live) {
        this.stream = stream;
        this.live = live;
    }

    /** Takes the next step, and returns whether there was one. */
    boolean publishNext(long nowNs, long time) {
        if ((!running && nowNs - nextStartNs < 0) || !stream.isReady()) {
            return false;
        }
        if (!running) {
            start(time);
        } else if (!toSend.isEmpty()) {
            publish(toSend.remove(), time);
        } else {
            stream.send(writer.snapshotEnd(live.number(), messages));
            running = false;
            nextStartNs = nowNs + PAUSE_NS;
        }
        return true;
    }

    private void start(long time) {
        running = true;
        messages = 0;
        // On a quiet market, this is how a new subscriber learns where the live stream stands.
        live.heartbeat(time);
        stream.send(writer.snapshotStart(live.number()));
        for (int zone = 1; zone <= live.zoneCodes().size(); zone++) {
            send(writer.zoneName(live.number(), zone, live.zoneCodes().get(zone - 1)));
        }
        toSend.addAll(live.contracts());
    }

    private void publish(ShownContract contract, long time) {
        if (contract.closed) {
            return;
        }
        send(writer.state(contract, live.isHalted(contract)));
        for (int zone = contract.firstZone(); zone <= contract.lastZone(live.grid()); zone++) {
            ZoneBook book = contract.book(zone);
            if (book.number() != 0) {
                levels.clear();
                levels.addAll(Side.BUY, book.bids());
                levels.addAll(Side.SELL, book.asks());
                send(writer.book(book.number(), 0, time, book, levels));
            }
        }
        if (contract.capacitiesNumber != 0) {
            send(writer.capacities(contract, live.grid()));
        }
    }

    private void send(MessageBuffer message) {
        messages++;
        stream.send(message);
    }
}
