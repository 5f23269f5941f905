package io.continua.gateway.server.report;

import io.continua.gateway.client.Identity;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.session.HeartbeatEncoder;
import io.continua.schemas.session.ReportEncoder;
import io.continua.schemas.type.Flag;
import java.util.function.Consumer;

/** Gathers one command's events for one user, and sends them as a report, or as several parts if they are many. */
public final class ReportWriter {
    /** A report of up to this much travels in one datagram. */
    private static final int EVENT_BYTES = 1_200;

    private final Identity identity;
    private final Consumer<MessageBuffer> sink;
    private final MessageBuffer events = new MessageBuffer(2 * EVENT_BYTES);
    private final MessageBuffer out = new MessageBuffer(2 * EVENT_BYTES);
    private final ReportEncoder report = new ReportEncoder();
    private final HeartbeatEncoder heartbeat = new HeartbeatEncoder();
    private boolean begun;
    private long previous;
    private long sequence;
    private int part;
    private long time;
    private long request;

    /** The user has been told everything up to this sequence number. */
    public ReportWriter(Identity identity, long reached, Consumer<MessageBuffer> sink) {
        this.identity = identity;
        this.previous = reached;
        this.sink = sink;
    }

    /** Says that there is no further report up to this sequence number; or, with 0, only that the exchange is alive. */
    public void heartbeat(long reached, long now) {
        previous = Math.max(previous, reached);
        out.clear().append(heartbeat).sequence(reached).time(now);
        sink.accept(out);
    }

    Identity identity() {
        return identity;
    }

    boolean isBegun() {
        return begun;
    }

    void begin(long commandSequence, long commandTime, long ownRequest) {
        begun = true;
        part = 0;
        sequence = commandSequence;
        time = commandTime;
        request = ownRequest;
    }

    void add(MessageCursor event) {
        if (events.length() > 0 && events.length() + event.length() > EVENT_BYTES) {
            send(Flag.FALSE);
        }
        event.copyTo(events);
    }

    void end() {
        send(Flag.TRUE);
        previous = Math.max(previous, sequence);
        begun = false;
    }

    private void send(Flag last) {
        out.clear()
                .append(report, ReportEncoder.eventsHeaderLength() + events.length())
                .sequence(sequence)
                .previous(previous)
                .part(part++)
                .time(time)
                .request(request)
                .last(last)
                .putEvents(events.bytes(), 0, events.length());
        events.clear();
        sink.accept(out);
    }
}
