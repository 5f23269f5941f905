package io.continua.gateway.server.report;

import io.aeron.ExclusivePublication;
import io.continua.gateway.client.Identity;
import io.continua.journal.Bookmarks;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.AskTradesDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.type.Side;
import java.io.IOException;

/** Answers the question for an operator's trades, with a fill for each. */
public final class PastTrades extends Lookup {
    private final int operator;
    private final int contract;
    private final long since;
    private final ReportWriter writer;
    private final MessageCursor event = new MessageCursor();
    private final TradeDecoder trade = new TradeDecoder();
    private final Fills fills = new Fills();

    public PastTrades(
            ExclusivePublication publication,
            long lastSequence,
            long now,
            Identity asker,
            long request,
            AskTradesDecoder question) {
        super(publication, lastSequence);
        this.operator = question.operatorId();
        this.contract = question.contract();
        this.since = question.since() == Units.NO_TIME ? now - Units.NS_PER_DAY : question.since();
        this.writer = new ReportWriter(asker, 0, this::send);
        writer.begin(0, Units.NO_TIME, request);
    }

    @Override
    JournalReader start(JournalFolder folder, Bookmarks bookmarks) throws IOException {
        return bookmarks.readerSince(folder, since);
    }

    @Override
    void onCommand(JournalReader command) {
        for (event.over(command.events()); command.time() >= since && event.next(); ) {
            if (event.templateId() == TradeDecoder.TEMPLATE_ID
                    && (event.as(trade).contract() == contract || contract == Contracts.NONE)) {
                addIfOwn(trade.buyer(), Side.BUY);
                addIfOwn(trade.seller(), Side.SELL);
            }
        }
    }

    @Override
    void finish() {
        writer.end();
    }

    @Override
    void heartbeat() {
        writer.heartbeat(0, Units.NO_TIME);
    }

    private void addIfOwn(int party, Side side) {
        if (party == operator) {
            writer.add(fills.of(trade, side));
        }
    }
}
