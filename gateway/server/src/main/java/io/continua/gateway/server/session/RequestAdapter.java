package io.continua.gateway.server.session;

import io.continua.gateway.client.Identity;
import io.continua.gateway.server.monitor.Meters;
import io.continua.gateway.server.report.PastTrades;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.schemas.HeapBuffer;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.AskTradesDecoder;
import io.continua.schemas.command.NewOrderDecoder;
import io.continua.schemas.layout.CommandValidator;
import io.continua.schemas.session.ClientHeartbeatDecoder;
import io.continua.schemas.session.HelloDecoder;
import io.continua.schemas.session.LogonDecoder;
import io.continua.schemas.session.LogoutDecoder;
import io.continua.schemas.session.RequestDecoder;
import io.continua.schemas.type.LogoutReason;
import io.continua.schemas.type.MessageHeaderDecoder;
import io.continua.schemas.type.Reason;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;

/** Checks each message from a client, and sequences the commands that are sound, permitted and new. */
final class RequestAdapter implements Session.Receiver {
    private static final int ENVELOPE_BYTES =
            MessageBuffer.HEADER_BYTES + RequestDecoder.BLOCK_LENGTH + RequestDecoder.commandHeaderLength();

    /** A request's number may not leap so far that the user runs out of them. */
    private static final long MAX_LEAP = 1L << 32;

    private final Logons logons;
    private final Permissions permissions;
    private final Sessions sessions;
    private final Sequencer sequencer;
    private final ReportAgent reports;
    private final DiskSpace disk;
    private final Meters meters;
    private final CommandValidator validator = new CommandValidator();
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final MessageCursor message = new MessageCursor();
    private final MessageCursor command = new MessageCursor();
    private final RequestDecoder request = new RequestDecoder();

    /** The client can still write to the shared memory that its message is in, so only a copy is checked and used. */
    private final HeapBuffer copy = new HeapBuffer(new byte[ENVELOPE_BYTES + CommandValidator.MAX_COMMAND_BYTES]);

    RequestAdapter(
            Logons logons,
            Permissions permissions,
            Sessions sessions,
            Sequencer sequencer,
            ReportAgent reports,
            DiskSpace disk,
            Meters meters) {
        this.meters = meters;
        this.logons = logons;
        this.permissions = permissions;
        this.sessions = sessions;
        this.sequencer = sequencer;
        this.reports = reports;
        this.disk = disk;
    }

    @Override
    public boolean onMessage(Session session, DirectBuffer buffer, int offset, int length) {
        if (session.state == Session.State.LOGGED_ON && (!sessions.settleDisconnections() || !sequencer.hasRoom())) {
            return false;
        }
        if (length < MessageBuffer.HEADER_BYTES || length > copy.capacity()) {
            session.logOut(
                    LogoutReason.BAD_MESSAGE,
                    "a message has " + MessageBuffer.HEADER_BYTES + " to " + copy.capacity() + " bytes, not " + length);
            return true;
        }
        copy.putBytes(0, buffer, offset, length);
        message.at(copy, 0, length);
        if (session.state == Session.State.LOGGED_ON && is(RequestDecoder.TEMPLATE_ID, RequestDecoder.BLOCK_LENGTH)) {
            onRequest(session);
        } else if (session.state == Session.State.AWAITING_LOGON
                && is(LogonDecoder.TEMPLATE_ID, LogonDecoder.BLOCK_LENGTH)) {
            logons.onLogon(session, message.as(new LogonDecoder()));
        } else {
            onOther(session);
        }
        return true;
    }

    private void onOther(Session session) {
        if (session.state == Session.State.AWAITING_HELLO && is(HelloDecoder.TEMPLATE_ID, HelloDecoder.BLOCK_LENGTH)) {
            logons.onHello(session, message.as(new HelloDecoder()));
        } else if (is(LogoutDecoder.TEMPLATE_ID, LogoutDecoder.BLOCK_LENGTH)) {
            session.logOut(LogoutReason.REQUESTED, "it asked to be");
        } else if (session.state != Session.State.LOGGED_ON
                || !is(ClientHeartbeatDecoder.TEMPLATE_ID, ClientHeartbeatDecoder.BLOCK_LENGTH)) {
            session.logOut(
                    LogoutReason.BAD_MESSAGE,
                    "unexpected message: schema " + header.wrap(copy, 0).schemaId() + ", template "
                            + header.templateId() + ", a block of " + header.blockLength() + " in " + message.length()
                            + " bytes");
        }
    }

    private boolean is(int template, int blockLength) {
        return message.templateId() == template
                && message.blockLength() == blockLength
                && header.wrap(copy, 0).schemaId() == RequestDecoder.SCHEMA_ID
                && message.length() >= MessageBuffer.HEADER_BYTES + blockLength;
    }

    /** A repeated request is passed over: its answer is among the reports. */
    private void onRequest(Session session) {
        long number = message.as(request).number();
        long lastTaken =
                sequencer.intake().lastRequest(session.user().identity().user());
        int length = message.length() - ENVELOPE_BYTES;
        if (number < 1 || number - lastTaken > MAX_LEAP || length < 0 || request.commandLength() != length) {
            session.logOut(
                    LogoutReason.BAD_MESSAGE,
                    "a request needs a number that follows " + lastTaken
                            + ", and a command that fills the rest of the message");
        } else if (number > lastTaken && isAllowed(session, number, length)) {
            take(session, number);
        }
    }

    private boolean isAllowed(Session session, long number, int length) {
        String fault = validator.fault(copy, ENVELOPE_BYTES, length);
        if (fault != null) {
            return refuse(session, number, Reason.MALFORMED, fault);
        }
        String objection = permissions.objection(session.user().identity(), command.at(copy, ENVELOPE_BYTES, length));
        if (objection != null) {
            return refuse(session, number, Reason.NOT_PERMITTED, objection);
        }
        int template = command.templateId();
        if (disk.level() != DiskSpace.Level.AMPLE
                && (disk.level() == DiskSpace.Level.FULL || !Permissions.onlyStopsTrading(template))) {
            return refuse(
                    session,
                    number,
                    Reason.LOW_DISK,
                    "the exchange is short of disk space, and takes "
                            + (disk.level() == DiskSpace.Level.FULL ? "nothing" : "only cancels")
                            + " until it has more");
        }
        Throttle throttle = session.user().throttle();
        if (throttle != null && !throttle.allows(template, sequencer.nanoTime())) {
            return refuse(session, number, Reason.THROTTLED, "the operator is over its limit of messages a second");
        }
        return true;
    }

    /** The gateway, not the message, says whom a firm's command is from. */
    private void take(Session session, long number) {
        Identity sender = session.user().identity();
        int template = command.templateId();
        if (sender.operator() != Units.NO_ID && Templates.startsWithOperator(template)) {
            copy.putInt(command.bodyOffset(), sender.operator(), ByteOrder.LITTLE_ENDIAN);
        }
        if (template == NewOrderDecoder.TEMPLATE_ID) {
            copy.putInt(
                    command.bodyOffset() + NewOrderDecoder.tiedToEncodingOffset(),
                    session.user().cancelOnDisconnect() ? sender.user() : Units.NO_ID,
                    ByteOrder.LITTLE_ENDIAN);
        }
        if (template != AskTradesDecoder.TEMPLATE_ID) {
            sequencer.publish(command, sender.user(), number);
        } else if (!session.lookUp(new PastTrades(
                session.publication(),
                reports.sequence(),
                sequencer.time(),
                sender,
                number,
                command.as(new AskTradesDecoder())))) {
            refuse(session, number, Reason.THROTTLED, "too many questions for trades are waiting");
        }
    }

    private boolean refuse(Session session, long number, Reason reason, String cause) {
        meters.refused(reason);
        session.refuse(number, reason, cause);
        return false;
    }
}
