package io.continua.tools.settle;

import static java.util.Objects.requireNonNull;

import io.continua.engine.calendar.Holidays;
import io.continua.engine.calendar.Hour;
import io.continua.engine.calendar.MarketClock;
import io.continua.engine.registry.Operator;
import io.continua.engine.registry.ParameterRule;
import io.continua.engine.registry.Parameters;
import io.continua.journal.JournalReader;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.command.SetBillingDecoder;
import io.continua.schemas.command.SetExchangeBillingDecoder;
import io.continua.schemas.command.SetHolidayDecoder;
import io.continua.schemas.command.SetParameterDecoder;
import io.continua.schemas.event.MeanPunDecoder;
import io.continua.schemas.event.OperatorAddedDecoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.Parameter;
import io.continua.tools.json.Times;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** What has to be known before any trade is valued: a first pass over the journal. Its size does not follow the trades. */
final class Facts {
    /** An operator, or the exchange. Text that was never given is empty. */
    record Party(String name, String iban, String bic, String vatNumber) {}

    /** How an operator pays. */
    record Terms(String mandate, int mandateDay, boolean publicBody, boolean penaltyExempt) {
        static final Terms USUAL = new Terms("", Units.NO_DAY, false, false);
    }

    final Directory directory = new Directory();
    final Holidays holidays = new Holidays();
    final NavigableMap<Integer, Operator> operators = new TreeMap<>();
    final Map<Integer, LocalDate> joined = new HashMap<>();
    Party exchange = new Party("The exchange", "", "", "");
    String creditorId = "";
    long lastSequence;

    private final Parameters latest = new Parameters();
    private final MarketClock clock = new MarketClock(latest);
    private final Map<Parameter, NavigableMap<LocalDate, Long>> settings = new EnumMap<>(Parameter.class);
    private final Map<Integer, Party> parties = new HashMap<>();
    private final Map<Integer, Terms> terms = new HashMap<>();
    private final Map<Integer, BigDecimal> meanPun = new HashMap<>();

    static LocalDate dayOf(long timeNs) {
        return LocalDate.ofInstant(Units.instant(timeNs), Times.ITALY);
    }

    void read(JournalReader journal) throws IOException {
        MessageCursor event = new MessageCursor();
        while (journal.next()) {
            lastSequence = journal.sequence();
            clock.moveTo(journal.time());
            for (event.over(journal.events()); event.next(); ) {
                directory.learn(event);
                note(event);
            }
        }
    }

    /** The day of the journal's last command. Nothing here reads another clock, so every run gives the same bytes. */
    LocalDate today() {
        return dayOf(clock.now());
    }

    /** A parameter as it stood at the end of a day, in its public unit. */
    BigDecimal parameter(Parameter name, LocalDate day) {
        Map.Entry<LocalDate, Long> set =
                settings.getOrDefault(name, Collections.emptyNavigableMap()).floorEntry(day);
        ParameterRule rule = ParameterRule.of(name);
        return set == null
                ? BigDecimal.valueOf(rule.initial(), rule.decimals())
                : BigDecimal.valueOf(set.getValue(), 6);
    }

    int hours(LocalDate first, LocalDate end, boolean peak) {
        return Hour.count(clock, (int) first.toEpochDay(), (int) end.toEpochDay(), peak);
    }

    Optional<BigDecimal> meanPun(int contract) {
        return Optional.ofNullable(meanPun.get(contract));
    }

    Operator operator(int id) {
        return requireNonNull(operators.get(id), "an event names an unknown operator");
    }

    Party party(int operator) {
        return parties.getOrDefault(operator, new Party(operator(operator).code(), "", "", ""));
    }

    Terms terms(int operator) {
        return terms.getOrDefault(operator, Terms.USUAL);
    }

    private void note(MessageCursor event) {
        switch (event.templateId()) {
            case OperatorAddedDecoder.TEMPLATE_ID -> {
                OperatorAddedDecoder added = event.as(new OperatorAddedDecoder());
                operators.put(
                        added.operatorId(),
                        new Operator(added.operatorId(), added.code(), added.vatBuy(), added.vatSell()));
                joined.put(added.operatorId(), today());
            }
            case SetBillingDecoder.TEMPLATE_ID -> {
                SetBillingDecoder billing = event.as(new SetBillingDecoder());
                parties.put(
                        billing.operatorId(),
                        new Party(billing.name(), billing.iban(), billing.bic(), billing.vatNumber()));
                terms.put(
                        billing.operatorId(),
                        new Terms(
                                billing.mandate(),
                                billing.mandateDay(),
                                billing.publicBody() == Flag.TRUE,
                                billing.penaltyExempt() == Flag.TRUE));
            }
            case SetExchangeBillingDecoder.TEMPLATE_ID -> {
                SetExchangeBillingDecoder billing = event.as(new SetExchangeBillingDecoder());
                exchange = new Party(billing.name(), billing.iban(), billing.bic(), billing.vatNumber());
                creditorId = billing.creditorId();
            }
            case SetParameterDecoder.TEMPLATE_ID -> {
                SetParameterDecoder set = event.as(new SetParameterDecoder());
                latest.restore(set.name(), set.value());
                settings.computeIfAbsent(set.name(), none -> new TreeMap<>()).put(today(), set.value());
            }
            case SetHolidayDecoder.TEMPLATE_ID -> holidays.set(event.as(new SetHolidayDecoder()));
            case MeanPunDecoder.TEMPLATE_ID -> {
                MeanPunDecoder mean = event.as(new MeanPunDecoder());
                meanPun.put(mean.contract(), BigDecimal.valueOf(mean.price(), 6));
            }
            default -> {}
        }
    }
}
