package io.continua.gateway.server;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.AddUserEncoder;
import io.continua.schemas.command.DisconnectedEncoder;
import io.continua.schemas.type.Role;

/** The commands that the exchange sends itself when it starts to trade. */
public final class OwnCommands {
    private OwnCommands() {}

    public static MessageCursor addFirstUser() {
        MessageBuffer command = new MessageBuffer(256);
        command.append(new AddUserEncoder())
                .operatorId(Units.NO_ID)
                .code(Exchange.FIRST_USER)
                .role(Role.STAFF);
        return new MessageCursor().first(command);
    }

    /** No session outlives its gateway, so every order that is tied to one is cancelled. */
    public static MessageCursor disconnectEveryone() {
        MessageBuffer command = new MessageBuffer(32);
        command.append(new DisconnectedEncoder()).user(Units.NO_ID);
        return new MessageCursor().first(command);
    }
}
