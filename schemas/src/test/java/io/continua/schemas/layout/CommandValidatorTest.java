package io.continua.schemas.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Templates;
import io.continua.schemas.command.AddZoneEncoder;
import io.continua.schemas.command.BasketEncoder;
import io.continua.schemas.command.CancelOrderEncoder;
import io.continua.schemas.command.HaltEncoder;
import io.continua.schemas.event.AvailableAnswerEncoder;
import io.continua.schemas.type.MarketId;
import org.junit.jupiter.api.Test;

class CommandValidatorTest {
    private final CommandValidator validator = new CommandValidator();
    private final MessageBuffer bytes = new MessageBuffer(1024);

    private String fault(int lengthChange) {
        return validator.fault(
                bytes.bytes(), MessageBuffer.LENGTH_BYTES, bytes.length() - MessageBuffer.LENGTH_BYTES + lengthChange);
    }

    @Test
    void lengthMustBeExactlyTheMessages() {
        bytes.append(new CancelOrderEncoder()).operatorId(1).id(1);

        assertThat(fault(0)).isNull();
        assertThat(fault(-1)).isEqualTo("cancel needs a block of 12 bytes; its header says 12, and 11 follow");
        assertThat(fault(1)).isEqualTo("cancel is followed by 1 stray bytes");
        assertThat(fault(-17)).startsWith("a command has 8 to");
    }

    @Test
    void eventIsNoCommand() {
        bytes.append(new AvailableAnswerEncoder()).mw(1);

        assertThat(fault(0)).isEqualTo("schema 2 has no command with template 304");
    }

    @Test
    void enumMustHaveOneOfItsValues() {
        bytes.append(new HaltEncoder()).market(MarketId.NULL_VAL);

        assertThat(fault(0)).isEqualTo("'market' has no value 255");
    }

    @Test
    void groupMustHoldAsManyEntriesAsItClaims() {
        bytes.append(new BasketEncoder(), 6).operatorId(1).ordersCount(1_000_000);

        assertThat(fault(0)).isEqualTo("orders has no room for its 1000000 entries");
    }

    @Test
    void codeMayHideNothingAfterItsEnd() {
        bytes.append(new AddZoneEncoder()).code("NORD").code(10, (byte) 'x');

        assertThat(fault(0)).contains("no control characters");
    }

    @Test
    void everyCommandThatStartsWithAnOperatorIsKnownToDoSo() {
        assertThat(Layouts.commands().values())
                .allSatisfy(command -> assertThat(Templates.startsWithOperator(command.template()))
                        .as(command.name())
                        .isEqualTo(!command.fields().isEmpty()
                                && command.fields().get(0).name().equals("operator")));
    }
}
