package io.continua.journal;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.layout.FieldLayout;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.layout.MessageLayout;

/** Says in words where a replay's events part from the recorded ones. */
final class EventDifference {
    private EventDifference() {}

    /** The two are equal up to this byte. */
    static String describe(MessageBuffer recorded, MessageBuffer replayed, int offset) {
        MessageCursor was = new MessageCursor().over(recorded);
        MessageCursor now = new MessageCursor().over(replayed);
        for (int number = 1; ; number++) {
            boolean hasWas = was.next();
            boolean hasNow = now.next();
            if (!hasWas || !hasNow || was.templateId() != now.templateId()) {
                return "event " + number + " is recorded as " + (hasWas ? name(was) : "none")
                        + ", but the engine gives " + (hasNow ? name(now) : "none");
            }
            if (offset < was.offset() + was.length()) {
                return "in event " + number + ", " + name(was) + ", " + firstField(was, now);
            }
        }
    }

    private static String firstField(MessageCursor was, MessageCursor now) {
        for (FieldLayout field : Layouts.of(now.templateId()).fields()) {
            if (field.offset() < was.blockLength() && !value(field, was).equals(value(field, now))) {
                return "'" + field.name() + "' is recorded as " + value(field, was) + ", but the engine gives "
                        + value(field, now);
            }
        }
        return "the engine gives other entries than are recorded";
    }

    private static String value(FieldLayout field, MessageCursor event) {
        return field.isArray()
                ? field.getText(event.buffer(), event.bodyOffset())
                : field.plain(field.get(event.buffer(), event.bodyOffset()));
    }

    private static String name(MessageCursor event) {
        MessageLayout layout = Layouts.find(event.templateId());
        return layout == null ? "template " + event.templateId() : layout.name();
    }
}
