package io.continua.gateway.server.report;

import io.aeron.ExclusivePublication;
import io.continua.gateway.client.Identity;
import io.continua.journal.Bookmarks;
import io.continua.journal.JournalException;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.session.CaughtUpEncoder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What follows a logon: the reference data, the confirmation, and the reports that the user has missed. */
public final class Welcome extends Lookup {
    private final Identity identity;
    private final MessageCursor announcements;
    private final MessageBuffer loggedOn;
    private final long resumeAfter;
    private final ReportWriter writer;
    private final ReportRouter router = new ReportRouter();

    /**
     * What a logon has settled.
     *
     * @param announcements stands before the events that gave out ids, in bytes that no longer change
     * @param loggedOn the confirmation
     * @param resumeAfter negative for no missed reports
     */
    public record Terms(Identity identity, MessageCursor announcements, MessageBuffer loggedOn, long resumeAfter) {}

    public Welcome(ExclusivePublication publication, long lastSequence, Terms terms) {
        super(publication, lastSequence);
        this.identity = terms.identity();
        this.announcements = terms.announcements();
        this.loggedOn = terms.loggedOn();
        this.resumeAfter = terms.resumeAfter() < 0 ? lastSequence : terms.resumeAfter();
        this.writer = new ReportWriter(identity, resumeAfter, this::send);
        router.add(writer);
    }

    @Override
    @Nullable
    JournalReader start(JournalFolder folder, Bookmarks bookmarks) throws IOException {
        JournalReader journal = resumeAfter == lastSequence() ? null : bookmarks.readerAfter(folder, resumeAfter);
        if (journal != null && journal.sequence() > resumeAfter) {
            journal.close();
            throw new JournalException("the reports up to sequence " + journal.sequence() + " have been archived");
        }
        writer.begin(0, Units.NO_TIME, 0);
        while (announcements.next()) {
            if (ReportRouter.maySee(identity, announcements)) {
                writer.add(announcements);
            }
        }
        writer.end();
        send(loggedOn);
        return journal;
    }

    @Override
    void onCommand(JournalReader command) {
        if (command.sequence() > resumeAfter) {
            router.route(command.sequence(), command.time(), command.user(), command.request(), command.events());
        }
    }

    @Override
    void finish() {
        MessageBuffer out = new MessageBuffer(32);
        out.append(new CaughtUpEncoder()).sequence(lastSequence());
        send(out);
    }

    @Override
    void heartbeat() {
        writer.heartbeat(0, Units.NO_TIME);
    }
}
