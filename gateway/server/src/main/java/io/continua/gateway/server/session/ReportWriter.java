package io.continua.gateway.server.session;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.session.ReportEncoder;
import io.continua.schemas.type.Flag;

/** Gathers one command's events for one session, and sends them as a report, or as several if they are many. */
final class ReportWriter {
    /** A report of up to this much travels in one datagram. */
    private static final int EVENT_BYTES = 1_200;

    private final Session session;
    private final MessageBuffer events = new MessageBuffer(2 * EVENT_BYTES);
    private final MessageBuffer out = new MessageBuffer(2 * EVENT_BYTES);
    private final ReportEncoder report = new ReportEncoder();
    private boolean begun;
    private long sequence;
    private long time;
    private long request;

    ReportWriter(Session session) {
        this.session = session;
    }

    boolean isBegun() {
        return begun;
    }

    void begin(long commandSequence, long commandTime, long ownRequest) {
        begun = true;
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
        begun = false;
    }

    private void send(Flag last) {
        out.clear()
                .append(report, ReportEncoder.eventsHeaderLength() + events.length())
                .sequence(sequence)
                .time(time)
                .request(request)
                .last(last)
                .putEvents(events.bytes(), 0, events.length());
        events.clear();
        if (session.state == Session.State.LOGGED_ON) {
            session.send(out);
        }
    }
}
