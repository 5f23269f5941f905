package io.continua.tools.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.engine.Engine;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.OperatorAddedDecoder;
import io.continua.schemas.event.OperatorNamedDecoder;
import io.continua.schemas.event.RejectedDecoder;
import io.continua.schemas.event.UserAddedDecoder;
import io.continua.schemas.event.WindowClosedDecoder;
import io.continua.schemas.event.WindowOpenedDecoder;
import io.continua.schemas.event.ZoneAddedDecoder;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.type.Reason;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.CommandReader;
import io.continua.tools.json.Times;
import io.continua.tools.json.Vocabulary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Feeds a scenario's commands to an engine as SBE messages, at the times that the scenario gives. */
public final class Scenario {
    /** Every day that the clock passes is listed and closed, so a slip in a year's digits should not run for minutes. */
    public static final int MAX_DAYS_AT_ONCE = 3_660;

    /** From this value on, a reason means that the command itself is at fault. */
    private static final int FIRST_FAULT = Reason.MALFORMED.value();

    /** An engine, with or without a journal. */
    public interface Exchange {
        MessageBuffer apply(long timeNs, MessageCursor command);
    }

    /** Takes an event, valid during the call. */
    public interface Listener {
        void onEvent(MessageCursor event) throws IOException;
    }

    private final Exchange exchange;
    private final Vocabulary vocabulary = new Vocabulary(new Directory());
    private final CommandReader reader = new CommandReader(vocabulary);
    private final MessageCursor event = new MessageCursor();
    private long time;

    /** @param time where the exchange's clock stands, or {@link Units#NO_TIME} */
    public Scenario(Exchange exchange, long time) {
        this.exchange = exchange;
        this.time = time;
    }

    /** The commands that a script gives a new engine, without their times. */
    public static MessageBuffer record(Consumer<Exchange> script) {
        MessageBuffer commands = new MessageBuffer(8192);
        Engine engine = new Engine();
        script.accept((time, command) -> {
            command.copyTo(commands);
            return engine.apply(time, command);
        });
        return commands;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Whether an event says more than the scenario itself and the calendar do. */
    public static boolean isNews(int template) {
        return switch (template) {
            case ZoneAddedDecoder.TEMPLATE_ID,
                    OperatorAddedDecoder.TEMPLATE_ID,
                    OperatorNamedDecoder.TEMPLATE_ID,
                    AccountAddedDecoder.TEMPLATE_ID,
                    UserAddedDecoder.TEMPLATE_ID,
                    WindowOpenedDecoder.TEMPLATE_ID,
                    WindowClosedDecoder.TEMPLATE_ID -> false;
            default -> !Templates.isCommand(template);
        };
    }

    /** Throws if an event says that its command was at fault, rather than refused by the market's rules. */
    public static void checkNotFault(MessageCursor event, String command) {
        if (event.templateId() == RejectedDecoder.TEMPLATE_ID) {
            Reason reason = event.as(new RejectedDecoder()).reason();
            if (reason.value() >= FIRST_FAULT) {
                throw new BadInputException(command + ": " + Layouts.explain(reason) + " (" + reason + ")");
            }
        }
    }

    /** Runs a whole scenario that is known to be sound, for its effect. */
    public void load(String text) {
        try {
            ScenarioLines.of(text).forEach((line, command) -> run(command, ignored -> {}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs one command, or throws a {@link BadInputException}. */
    public void run(ObjectNode command, Listener listener) throws IOException {
        MessageCursor message = reader.read(command);
        time = timeOf(command);
        for (event.over(exchange.apply(time, message)); event.next(); ) {
            checkNotFault(event, describe(command));
            vocabulary.directory().learn(event);
            listener.onEvent(event);
        }
    }

    /** The command's name, and its code if it defines one. */
    public static String describe(ObjectNode command) {
        String name = command.path("cmd").asText();
        return command.has("code")
                ? name + " " + BadInputException.quote(command.path("code").asText())
                : name;
    }

    private long timeOf(ObjectNode command) {
        long at = CommandReader.time(command);
        if (time == Units.NO_TIME && at == Units.NO_TIME) {
            throw new BadInputException("the first command needs 'at', a time such as 2026-12-21T16:00:00+01:00");
        }
        if (time == Units.NO_TIME || at == Units.NO_TIME) {
            return Math.max(time, at);
        }
        if (at < time) {
            throw new BadInputException(
                    "'at' goes back in time, from " + Times.format(time) + " to " + Times.format(at));
        }
        if (at - time > MAX_DAYS_AT_ONCE * Units.NS_PER_DAY) {
            throw new BadInputException("'at' may move the clock by at most " + MAX_DAYS_AT_ONCE + " days at once");
        }
        return at;
    }
}
