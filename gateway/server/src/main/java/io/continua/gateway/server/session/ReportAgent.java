package io.continua.gateway.server.session;

import com.lmax.disruptor.EventPoller;
import io.continua.gateway.client.Identity;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.gateway.server.ring.Slot;
import io.continua.gateway.server.ring.Stage;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.HaltDecoder;
import io.continua.schemas.command.ReopenDecoder;
import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.FillEncoder;
import io.continua.schemas.event.MarginCallDecoder;
import io.continua.schemas.event.OperatorAddedDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.event.UndeliveredDecoder;
import io.continua.schemas.event.UnregisteredDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import io.continua.schemas.type.Role;
import io.continua.schemas.type.Side;
import java.util.ArrayList;
import java.util.List;

/** Tells each session what a committed command meant for it, and nothing more. */
final class ReportAgent extends Stage {
    private final Sessions sessions;
    private final ReferenceData reference;
    private final Sequencer sequencer;
    private final List<Session> told = new ArrayList<>();
    private final MessageCursor event = new MessageCursor();
    private final TradeDecoder trade = new TradeDecoder();
    private final FillEncoder fill = new FillEncoder();
    private final MessageBuffer fillBytes = new MessageBuffer(128);
    private final MessageCursor fillEvent = new MessageCursor();
    private long sequence;
    private long time;

    ReportAgent(EventPoller<Slot> committed, Sessions sessions, ReferenceData reference, Sequencer sequencer) {
        super("reports", committed);
        this.sessions = sessions;
        this.reference = reference;
        this.sequencer = sequencer;
    }

    @Override
    protected void onSlot(Slot slot, long position) {
        sequencer.noteDeadline(slot);
        sequence = slot.sequence();
        time = slot.time();
        Session sender = sessions.ofUser(slot.user());
        if (sender != null) {
            sender.reports.begin(sequence, time, slot.request());
            told.add(sender);
        }
        for (event.over(slot.events()); event.next(); ) {
            reference.learn(event);
            tellThoseConcerned();
            if (sender != null && isAlsoForSender(sender.identity())) {
                sender.reports.add(event);
            }
        }
        for (int i = 0; i < told.size(); i++) {
            told.get(i).reports.end();
        }
        told.clear();
    }

    private void tellThoseConcerned() {
        int template = event.templateId();
        if (template == TradeDecoder.TEMPLATE_ID) {
            event.as(trade);
            tellFill(Side.BUY, trade.buyer(), trade.buyId(), trade.buyAccount(), trade.buyOpen());
            tellFill(Side.SELL, trade.seller(), trade.sellId(), trade.sellAccount(), trade.sellOpen());
        } else if (isForEveryone(template)) {
            tell(sessions.all(), event);
        } else if (concernsOperator(template)) {
            tell(sessions.ofOperator(event.operator()), event);
            if (givesAnId(template)) {
                tell(sessions.ofOperator(Units.NO_ID), event);
            } else if (needsStaff(template)) {
                tell(sessions.staff(), event);
            }
        }
    }

    /** The sender hears its answers and its own set-up; staff also hear what their commands did to operators. */
    private boolean isAlsoForSender(Identity sender) {
        int template = event.templateId();
        if (isForEveryone(template) || givesAnId(template) || needsStaff(template)) {
            return false;
        }
        if (concernsOperator(template) || template == TradeDecoder.TEMPLATE_ID) {
            return sender.role() == Role.STAFF;
        }
        return Templates.isForSender(template) || Templates.isSetUp(template);
    }

    /** A fill names neither the counterparty nor its zone. */
    private void tellFill(Side side, int operator, long id, int account, int open) {
        fillBytes
                .clear()
                .append(fill)
                .operatorId(operator)
                .contract(trade.contract())
                .id(id)
                .tradeId(trade.tradeId())
                .account(account)
                .qty(trade.qty())
                .price(trade.price())
                .open(open)
                .side(side)
                .otc(trade.otc());
        tell(sessions.ofOperator(operator), fillEvent.first(fillBytes));
    }

    private void tell(List<Session> audience, MessageCursor what) {
        for (int i = 0; i < audience.size(); i++) {
            Session session = audience.get(i);
            if (!session.reports.isBegun()) {
                session.reports.begin(sequence, time, 0);
                told.add(session);
            }
            session.reports.add(what);
        }
    }

    private static boolean concernsOperator(int template) {
        return Templates.isForOperator(template)
                || (Templates.isSetUp(template) && Templates.startsWithOperator(template));
    }

    private static boolean isForEveryone(int template) {
        return template == ZoneAddedDecoder.TEMPLATE_ID
                || template == HaltDecoder.TEMPLATE_ID
                || template == ReopenDecoder.TEMPLATE_ID;
    }

    private static boolean givesAnId(int template) {
        return template == OperatorAddedDecoder.TEMPLATE_ID || template == AccountAddedDecoder.TEMPLATE_ID;
    }

    private static boolean needsStaff(int template) {
        return template == MarginCallDecoder.TEMPLATE_ID
                || template == UnregisteredDecoder.TEMPLATE_ID
                || template == UndeliveredDecoder.TEMPLATE_ID;
    }
}
