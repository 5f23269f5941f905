package io.continua.gateway.server.report;

import io.continua.gateway.client.Identity;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.HaltDecoder;
import io.continua.schemas.command.HaltNominationsDecoder;
import io.continua.schemas.command.ReopenDecoder;
import io.continua.schemas.command.ReopenNominationsDecoder;
import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.CommercialPositionDecoder;
import io.continua.schemas.event.ExcludedDecoder;
import io.continua.schemas.event.MarginCallDecoder;
import io.continua.schemas.event.OperatorAddedDecoder;
import io.continua.schemas.event.OperatorNamedDecoder;
import io.continua.schemas.event.ProgrammeDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.event.UndeliveredDecoder;
import io.continua.schemas.event.UnregisteredDecoder;
import io.continua.schemas.event.UserAddedDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import io.continua.schemas.type.Role;
import io.continua.schemas.type.Side;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;

/** Tells each of its users what a committed command meant for that user, and nothing more. */
public final class ReportRouter {
    private final Int2ObjectHashMap<ReportWriter> byUser = new Int2ObjectHashMap<>();

    /** The staff and the TSO are under no operator. */
    private final Int2ObjectHashMap<List<ReportWriter>> byOperator = new Int2ObjectHashMap<>();

    private final List<ReportWriter> staff = new ArrayList<>();
    private final List<ReportWriter> tso = new ArrayList<>();
    private final List<ReportWriter> all = new ArrayList<>();
    private final List<ReportWriter> told = new ArrayList<>();
    private final MessageCursor event = new MessageCursor();
    private final TradeDecoder trade = new TradeDecoder();
    private final ProgrammeDecoder programme = new ProgrammeDecoder();
    private final Fills fills = new Fills();
    private long sequence;
    private long time;

    /** Adds a user that it does not have. */
    public void add(ReportWriter user) {
        Identity identity = user.identity();
        byUser.put(identity.user(), user);
        byOperator
                .computeIfAbsent(identity.operator(), none -> new ArrayList<>())
                .add(user);
        all.add(user);
        if (identity.role() == Role.STAFF) {
            staff.add(user);
        } else if (identity.role() == Role.TSO) {
            tso.add(user);
        }
    }

    public void remove(ReportWriter user) {
        byUser.remove(user.identity().user());
        ofOperator(user.identity().operator()).remove(user);
        all.remove(user);
        staff.remove(user);
        tso.remove(user);
    }

    public int usersOf(int operator) {
        return ofOperator(operator).size();
    }

    public void route(long commandSequence, long commandTime, int user, long request, MessageBuffer events) {
        sequence = commandSequence;
        time = commandTime;
        ReportWriter sender = byUser.get(user);
        if (sender != null) {
            sender.begin(sequence, time, request);
            told.add(sender);
        }
        for (event.over(events); event.next(); ) {
            tellThoseConcerned();
            if (sender != null && isAlsoForSender(sender.identity())) {
                sender.add(event);
            }
        }
        for (int i = 0; i < told.size(); i++) {
            told.get(i).end();
        }
        told.clear();
    }

    /** Whether a user may see an event that gives out an id. */
    static boolean maySee(Identity user, MessageCursor announcement) {
        int template = announcement.templateId();
        if (template == UserAddedDecoder.TEMPLATE_ID) {
            return user.role() == Role.STAFF;
        }
        return user.operator() == Units.NO_ID
                || !Templates.isForOperator(template)
                || announcement.operator() == user.operator();
    }

    private void tellThoseConcerned() {
        int template = event.templateId();
        if (template == TradeDecoder.TEMPLATE_ID) {
            tellFill(event.as(trade).buyer(), Side.BUY);
            tellFill(trade.seller(), Side.SELL);
        } else if (template == ProgrammeDecoder.TEMPLATE_ID || template == CommercialPositionDecoder.TEMPLATE_ID) {
            tellProgramme(template == ProgrammeDecoder.TEMPLATE_ID);
        } else if (isForEveryone(template)) {
            tell(all, event);
        } else {

            if (concernsOperator(template)) {
                tell(ofOperator(event.operator()), event);
            }
            if (givesAnId(template)) {
                tell(ofOperator(Units.NO_ID), event);
            } else if (isForStaff(template)) {
                tell(staff, event);
            }
        }
    }

    /** The sender hears its answers and its own set-up; staff also hear what their commands did to operators. */
    private boolean isAlsoForSender(Identity sender) {
        int template = event.templateId();
        if (concernsOperator(template) || template == TradeDecoder.TEMPLATE_ID) {
            return sender.role() == Role.STAFF && !givesAnId(template) && !isForStaff(template);
        }
        return (Templates.isForSender(template) || Templates.isSetUp(template))
                && !isForEveryone(template)
                && !isForStaff(template);
    }

    private void tellProgramme(boolean ofUnit) {
        tell(tso, event);
        tell(ofOperator(event.operator()), event);
        if (ofUnit && event.as(programme).brp() != event.operator()) {
            tell(ofOperator(programme.brp()), event);
        }
        if (ofUnit
                && programme.bsp() != Units.NO_ID
                && programme.bsp() != event.operator()
                && programme.bsp() != programme.brp()) {
            tell(ofOperator(programme.bsp()), event);
        }
    }

    private void tellFill(int operator, Side side) {
        List<ReportWriter> audience = ofOperator(operator);
        if (!audience.isEmpty()) {
            tell(audience, fills.of(trade, side));
        }
    }

    private void tell(List<ReportWriter> audience, MessageCursor what) {
        for (int i = 0; i < audience.size(); i++) {
            ReportWriter user = audience.get(i);
            if (!user.isBegun()) {
                user.begin(sequence, time, 0);
                told.add(user);
            }
            user.add(what);
        }
    }

    private List<ReportWriter> ofOperator(int operator) {
        return byOperator.getOrDefault(operator, List.of());
    }

    private static boolean concernsOperator(int template) {
        return Templates.isForOperator(template)
                || (Templates.isSetUp(template) && Templates.startsWithOperator(template));
    }

    private static boolean isForEveryone(int template) {
        return template == ZoneAddedDecoder.TEMPLATE_ID
                || template == OperatorNamedDecoder.TEMPLATE_ID
                || template == HaltNominationsDecoder.TEMPLATE_ID
                || template == ReopenNominationsDecoder.TEMPLATE_ID
                || template == HaltDecoder.TEMPLATE_ID
                || template == ReopenDecoder.TEMPLATE_ID;
    }

    private static boolean givesAnId(int template) {
        return template == OperatorAddedDecoder.TEMPLATE_ID || template == AccountAddedDecoder.TEMPLATE_ID;
    }

    private static boolean isForStaff(int template) {
        return template == MarginCallDecoder.TEMPLATE_ID
                || template == UnregisteredDecoder.TEMPLATE_ID
                || template == UndeliveredDecoder.TEMPLATE_ID
                || template == ExcludedDecoder.TEMPLATE_ID
                || template == UserAddedDecoder.TEMPLATE_ID;
    }
}
