package io.continua.benchmarks.core;

import io.continua.benchmarks.workload.Workload;
import io.continua.engine.Engine;
import io.continua.engine.trading.Lookahead;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.event.TradeDecoder;

/** The shipped engine, whole: SBE in, every check, SBE out. */
final class ContinuaEngine implements Contender {
    private final Workload workload;
    private final Engine engine = new Engine();
    private final MessageCursor event = new MessageCursor();
    private final TradeDecoder trade = new TradeDecoder();
    private final MessageCursor timed;
    private final MessageCursor ahead = new MessageCursor();
    private long traded;
    private long refused;

    ContinuaEngine(Workload workload) {
        this.workload = workload;
        this.timed = workload.timedMessages();
        workload.shape().setUp(engine::apply);
        run(workload.warmMessages());
    }

    @Override
    public void runTimed() {
        run(timed);
        workload.check("Continua", traded, refused);
    }

    private void run(MessageCursor commands) {
        traded = 0;
        refused = 0;
        while (commands.hasNext()) {
            runBatch(commands);
        }
    }

    /** As the server does with the commands waiting in its ring. */
    private void runBatch(MessageCursor commands) {
        engine.lookahead().fetch(ahead.from(commands));
        for (int i = 0; i < Lookahead.BATCH && commands.next(); i++) {
            apply(commands);
        }
    }

    private void apply(MessageCursor command) {
        for (event.over(engine.apply(engine.time() + Workload.STEP_NS, command)); event.next(); ) {
            if (event.templateId() == TradeDecoder.TEMPLATE_ID) {
                traded += event.as(trade).qty();
            } else if (event.templateId() == RejectedDecoder.TEMPLATE_ID) {
                refused++;
            }
        }
    }
}
