package io.continua.tools;

import io.continua.schemas.Contracts;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.layout.FieldLayout;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.layout.MessageLayout;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose among a journal's messages. A message must match all that are given. */
final class EventFilter {
    @Option(names = "--operator", paramLabel = "CODE", description = "Only what names this operator.")
    private @Nullable String operator;

    @Option(names = "--order", paramLabel = "ID", description = "Only what names an order with this id.")
    private @Nullable Long order;

    @Option(names = "--contract", paramLabel = "NAME", description = "Only what names this contract.")
    private @Nullable String contractName;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Only from this time on, such as 2026-12-21T16:00:00+01:00.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Only before this time.")
    private @Nullable String to;

    private int contract;
    private long fromNs;
    private long toNs;

    /** Reads the options, or throws a {@link BadInputException}. */
    void prepare() {
        contract = contractName == null ? Contracts.NONE : Contracts.parse(contractName);
        if (contractName != null && contract == Contracts.NONE) {
            throw new BadInputException("--contract names no contract: " + BadInputException.quote(contractName));
        }
        fromNs = from == null ? Long.MIN_VALUE : Times.parseOption("--from", from);
        toNs = to == null ? Long.MAX_VALUE : Times.parseOption("--to", to);
    }

    boolean isOverAt(long timeNs) {
        return timeNs >= toNs;
    }

    /** A misspelt code would otherwise look like an operator that did nothing. */
    void checkOperatorWasSeen(Directory directory) {
        if (operator != null && directory.operators().id(operator) == Units.NO_ID) {
            throw new BadInputException(
                    "--operator names none of the journal's operators: " + BadInputException.quote(operator));
        }
    }

    boolean passes(long timeNs, MessageCursor message, Directory directory) {
        if (timeNs < fromNs) {
            return false;
        }
        MessageLayout layout = Layouts.of(message.templateId());
        int operatorId = operator == null ? Units.NO_ID : directory.operators().id(operator);
        boolean hasOperator = operator == null;
        boolean hasOrder = order == null;
        boolean hasContract = contractName == null;
        // An order's id follows its operator, which matters in a trade.
        boolean afterOperator = hasOperator;
        for (FieldLayout field : layout.fields()) {
            long value = field.offset() < message.blockLength()
                    ? field.get(message.buffer(), message.bodyOffset())
                    : field.absent();
            switch (field.meaning()) {
                case "operator" -> {
                    afterOperator = operator == null || (value == operatorId && value != Units.NO_ID);
                    hasOperator |= afterOperator && !field.name().equals("counterparty");
                }
                case "order" -> hasOrder |= afterOperator && Long.valueOf(value).equals(order);
                case "contract" -> hasContract |= value == contract;
                default -> {}
            }
        }
        return hasOperator && hasOrder && hasContract;
    }
}
