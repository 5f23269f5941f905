package io.continua.gateway.server.session;

import io.continua.gateway.client.Identity;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.layout.CommandValidator;
import io.continua.schemas.session.HelloDecoder;
import io.continua.schemas.session.LogonDecoder;
import io.continua.schemas.session.RequestDecoder;
import io.continua.schemas.type.MessageHeaderDecoder;
import io.continua.schemas.type.Reason;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Checks each message from a client, and sequences the commands that are sound and permitted. */
final class RequestAdapter implements Session.Receiver {
    private static final int ENVELOPE_BYTES =
            MessageBuffer.HEADER_BYTES + RequestDecoder.BLOCK_LENGTH + RequestDecoder.commandHeaderLength();

    private final Logons logons;
    private final Permissions permissions;
    private final Sequencer sequencer;
    private final CommandValidator validator = new CommandValidator();
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final MessageCursor message = new MessageCursor();
    private final MessageCursor command = new MessageCursor();
    private final RequestDecoder request = new RequestDecoder();

    /** The client can still write to the shared memory that its message is in, so only a copy is checked and used. */
    private final UnsafeBuffer copy = new UnsafeBuffer(new byte[ENVELOPE_BYTES + CommandValidator.MAX_COMMAND_BYTES]);

    RequestAdapter(Logons logons, Permissions permissions, Sequencer sequencer) {
        this.logons = logons;
        this.permissions = permissions;
        this.sequencer = sequencer;
    }

    @Override
    public boolean onMessage(Session session, DirectBuffer buffer, int offset, int length) {
        if (!sequencer.hasRoom()) {
            return false;
        }
        if (length < MessageBuffer.HEADER_BYTES || length > copy.capacity()) {
            session.logOut(
                    "a message has " + MessageBuffer.HEADER_BYTES + " to " + copy.capacity() + " bytes, not " + length);
            return true;
        }
        copy.putBytes(0, buffer, offset, length);
        message.at(copy, 0, length);
        if (session.state == Session.State.LOGGED_ON && is(RequestDecoder.TEMPLATE_ID, RequestDecoder.BLOCK_LENGTH)) {
            onRequest(session);
        } else if (session.state == Session.State.AWAITING_HELLO
                && is(HelloDecoder.TEMPLATE_ID, HelloDecoder.BLOCK_LENGTH)) {
            logons.onHello(session, message.as(new HelloDecoder()));
        } else if (session.state == Session.State.AWAITING_LOGON
                && is(LogonDecoder.TEMPLATE_ID, LogonDecoder.BLOCK_LENGTH)) {
            logons.onLogon(session, message.as(new LogonDecoder()));
        } else {
            session.logOut("unexpected message: schema " + header.wrap(copy, 0).schemaId() + ", template "
                    + header.templateId() + ", a block of " + header.blockLength() + " in " + length + " bytes");
        }
        return true;
    }

    private boolean is(int template, int blockLength) {
        return header.wrap(copy, 0).schemaId() == RequestDecoder.SCHEMA_ID
                && header.templateId() == template
                && header.blockLength() == blockLength
                && message.length() >= MessageBuffer.HEADER_BYTES + blockLength;
    }

    private void onRequest(Session session) {
        long number = message.as(request).number();
        int length = message.length() - ENVELOPE_BYTES;
        if (number < 1 || length < 0 || request.commandLength() != length) {
            session.logOut("a request needs a positive number, and a command that fills the rest of the message");
            return;
        }
        String fault = validator.fault(copy, ENVELOPE_BYTES, length);
        if (fault != null) {
            session.refuse(number, Reason.MALFORMED, fault);
            return;
        }
        Identity sender = session.identity();
        String objection = permissions.objection(sender, command.at(copy, ENVELOPE_BYTES, length));
        if (objection != null) {
            session.refuse(number, Reason.NOT_PERMITTED, objection);
            return;
        }
        sequencer.publish(
                command,
                sender.user(),
                number,
                Templates.startsWithOperator(command.templateId()) ? sender.operator() : Units.NO_ID);
    }
}
