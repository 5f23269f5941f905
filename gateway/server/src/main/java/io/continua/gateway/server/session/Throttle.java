package io.continua.gateway.server.session;

import io.continua.schemas.Templates;
import io.continua.schemas.command.MassCancelDecoder;
import java.util.concurrent.TimeUnit;

/** One operator's allowance of messages. It may use a second's worth at once. */
final class Throttle {
    private static final long SECOND_NS = TimeUnit.SECONDS.toNanos(1);

    /** A command that lists things counts as this many. */
    private static final int COSTLY = 100;

    private final long nsPerMessage;

    /** When the messages so far would have been sent, at the allowed rate. */
    private long paidUntilNs;

    Throttle(int messagesPerSecond, long nowNs) {
        this.nsPerMessage = SECOND_NS / messagesPerSecond;
        this.paidUntilNs = nowNs;
    }

    /** Cancels have a second's worth of their own beyond that, so a firm that has sent too much can still get out. */
    boolean allows(int template, long nowNs) {
        long owedNs = Math.max(0, paidUntilNs - nowNs);
        if (owedNs >= (Permissions.isCancel(template) ? 2 * SECOND_NS : SECOND_NS)) {
            return false;
        }
        boolean costly = !Templates.isTrading(template) || template == MassCancelDecoder.TEMPLATE_ID;
        paidUntilNs = nowNs + owedNs + (costly ? Math.min(SECOND_NS, COSTLY * nsPerMessage) : nsPerMessage);
        return true;
    }
}
