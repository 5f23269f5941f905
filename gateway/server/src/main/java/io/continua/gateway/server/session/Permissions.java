package io.continua.gateway.server.session;

import io.continua.gateway.client.Identity;
import io.continua.gateway.client.Streams;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.AllotDecoder;
import io.continua.schemas.command.AskBookDecoder;
import io.continua.schemas.command.AskResidualDecoder;
import io.continua.schemas.command.AskRoomsDecoder;
import io.continua.schemas.command.AskStandingsDecoder;
import io.continua.schemas.command.AuctionResultDecoder;
import io.continua.schemas.command.BookGuaranteeDecoder;
import io.continua.schemas.command.BookMarginDecoder;
import io.continua.schemas.command.CancelOrderDecoder;
import io.continua.schemas.command.DelegateDecoder;
import io.continua.schemas.command.DeliverEarlyDecoder;
import io.continua.schemas.command.HaltDecoder;
import io.continua.schemas.command.MassCancelDecoder;
import io.continua.schemas.command.NominateDecoder;
import io.continua.schemas.command.RevokeKeyDecoder;
import io.continua.schemas.command.SetBorderDecoder;
import io.continua.schemas.command.SetCapacityDecoder;
import io.continua.schemas.command.SetDispatchDecoder;
import io.continua.schemas.command.SetFeasibilityDecoder;
import io.continua.schemas.command.SetMarginsDecoder;
import io.continua.schemas.command.SetNominationMarginsDecoder;
import io.continua.schemas.command.SuspendDecoder;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.type.Role;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What each role may send. A firm can never act for another, or ask about it. */
final class Permissions {
    private final ReferenceData reference;
    private final AskResidualDecoder residual = new AskResidualDecoder();
    private final AskRoomsDecoder rooms = new AskRoomsDecoder();
    private final AskBookDecoder book = new AskBookDecoder();

    Permissions(ReferenceData reference) {
        this.reference = reference;
    }

    /** Why this user may not send this valid command, or null if it may. */
    @Nullable
    String objection(Identity sender, MessageCursor command) {
        int template = command.templateId();
        if (!roleAllows(sender.role(), template)) {
            return "the role " + sender.role().name().toLowerCase(Locale.ROOT) + " may not send "
                    + Layouts.of(template).name();
        }
        if (template == AskBookDecoder.TEMPLATE_ID
                && (command.as(book).depth() < 1 || book.depth() > Streams.MAX_BOOK_DEPTH)) {
            return "over the gateway, book needs a depth from 1 to " + Streams.MAX_BOOK_DEPTH;
        }
        return sender.operator() == Units.NO_ID || isOwn(sender.operator(), command)
                ? null
                : "it names another operator, or an account that is not this operator's";
    }

    static boolean isCancel(int template) {
        return template == CancelOrderDecoder.TEMPLATE_ID || template == MassCancelDecoder.TEMPLATE_ID;
    }

    /** What is still taken when the disk is nearly full. */
    static boolean onlyStopsTrading(int template) {
        return isCancel(template)
                || template == HaltDecoder.TEMPLATE_ID
                || template == SuspendDecoder.TEMPLATE_ID
                || template == RevokeKeyDecoder.TEMPLATE_ID;
    }

    private boolean isOwn(int operator, MessageCursor command) {
        if (command.templateId() == AskResidualDecoder.TEMPLATE_ID) {
            return reference.mayAskAbout(operator, command.as(residual).account(), residual.day());
        }
        if (command.templateId() == AskRoomsDecoder.TEMPLATE_ID) {
            return reference.mayAskAbout(operator, command.as(rooms).account(), rooms.day());
        }
        return !Templates.startsWithOperator(command.templateId())
                || command.operator() == Units.NO_ID
                || command.operator() == operator;
    }

    private static boolean roleAllows(Role role, int template) {
        boolean question = Templates.isQuestion(template) && template != AskStandingsDecoder.TEMPLATE_ID;
        return switch (role) {
            case STAFF -> true;
            case TRADER -> question || Templates.isTrading(template) || isFirmsOwnSetUp(template);
            case DROP_COPY -> question;
            case TSO -> isGridData(template) || (question && !Templates.startsWithOperator(template));
            default -> false;
        };
    }

    private static boolean isGridData(int template) {
        return template == SetBorderDecoder.TEMPLATE_ID
                || template == SetCapacityDecoder.TEMPLATE_ID
                || template == SetMarginsDecoder.TEMPLATE_ID
                || template == SetDispatchDecoder.TEMPLATE_ID
                || template == SetNominationMarginsDecoder.TEMPLATE_ID
                || template == SetFeasibilityDecoder.TEMPLATE_ID
                || template == AuctionResultDecoder.TEMPLATE_ID;
    }

    private static boolean isFirmsOwnSetUp(int template) {
        return template == BookGuaranteeDecoder.TEMPLATE_ID
                || template == BookMarginDecoder.TEMPLATE_ID
                || template == AllotDecoder.TEMPLATE_ID
                || template == NominateDecoder.TEMPLATE_ID
                || template == DelegateDecoder.TEMPLATE_ID
                || template == DeliverEarlyDecoder.TEMPLATE_ID;
    }
}
