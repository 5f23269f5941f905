package io.continua.engine.delivery;

import static java.util.Objects.requireNonNull;

import io.continua.engine.calendar.Hour;
import io.continua.engine.registry.Refusal;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Sides;
import io.continua.schemas.command.SetEnergyAccountDecoder;
import io.continua.schemas.command.SetEnergyAccountEncoder;
import io.continua.schemas.command.SuspendFromPceEncoder;
import io.continua.schemas.event.EnergyAccountAnswerEncoder;
import io.continua.schemas.snapshot.SavedRegisteredDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The operators' energy accounts on the PCE, the platform where MPEG and MTE energy is delivered. */
public final class Pce {
    public static final int MAX_ACCOUNTS_PER_OPERATOR = 100;

    private record Holder(NavigableMap<String, EnergyAccount> accounts, HourlySales mteSales) {}

    private final NavigableMap<Integer, Holder> holders = new TreeMap<>();
    private final BitSet suspended = new BitSet();
    private final BitSet entitled = new BitSet();

    /** Whether the operator has an energy account, and is not suspended from the PCE. */
    public boolean isEntitled(int operator) {
        return entitled.get(operator);
    }

    public void setSuspended(int operator, boolean isSuspended) {
        suspended.set(operator, isSuspended);
        entitled.set(operator, !isSuspended && holders.containsKey(operator));
    }

    /** Creates an account or replaces its figures; or refuses. What is registered on it stays. */
    public void setAccount(SetEnergyAccountDecoder command) {
        String code = command.code();
        List<EnergyAccount> others = accounts(command.operatorId()).stream()
                .filter(account -> !account.code().equals(code))
                .toList();
        Refusal.unless(others.size() < MAX_ACCOUNTS_PER_OPERATOR, Reason.LIMIT_REACHED);
        Refusal.unless(
                others.stream()
                        .noneMatch(other -> other.kind() == command.kind() && other.priority() == command.priority()),
                Reason.BAD_PRIORITY);
        holders.computeIfAbsent(command.operatorId(), none -> new Holder(new TreeMap<>(), new HourlySales()))
                .accounts()
                .compute(
                        code,
                        (same, old) -> new EnergyAccount(
                                code,
                                command.kind(),
                                command.priority(),
                                command.up(),
                                command.down(),
                                old == null ? new HourlySales() : old.registered()));
        entitled.set(command.operatorId(), !suspended.get(command.operatorId()));
    }

    /** The margin of all the operator's accounts in one direction, less the net MTE energy registered that way. */
    public long marginAfterMte(int operator, Side side, Hour hour) {
        long margin = accounts(operator).stream()
                .mapToLong(account -> account.margin(side))
                .sum();
        Holder holder = holders.get(operator);
        return holder == null
                ? 0
                : margin - Sides.sign(side) * holder.mteSales().get(hour);
    }

    /** Starts to register one operator's energy for a day or a month. */
    public Registration register(int operator, MarketId market) {
        Holder holder = holders.get(operator);
        return new Registration(
                operator,
                market,
                accounts(operator),
                holder == null || market != MarketId.MTE ? null : holder.mteSales());
    }

    public void list(int operator, MessageBuffer events) {
        accounts(operator).forEach(account -> events.append(new EnergyAccountAnswerEncoder())
                .code(account.code())
                .kind(account.kind())
                .priority(account.priority())
                .up(account.up())
                .down(account.down()));
    }

    public void forgetBefore(int day) {
        for (Holder holder : holders.values()) {
            holder.mteSales().forgetBefore(day);
            holder.accounts().values().forEach(account -> account.registered().forgetBefore(day));
        }
    }

    public void save(MessageBuffer out) {
        holders.forEach((operator, holder) -> {
            for (EnergyAccount account : holder.accounts().values()) {
                out.append(new SetEnergyAccountEncoder())
                        .operatorId(operator)
                        .code(account.code())
                        .kind(account.kind())
                        .priority(account.priority())
                        .up(account.up())
                        .down(account.down());
                account.registered().save(operator, account.code(), out);
            }
            holder.mteSales().save(operator, "", out);
        });
        suspended.stream()
                .forEach(operator -> out.append(new SuspendFromPceEncoder()).operatorId(operator));
    }

    public void restore(SavedRegisteredDecoder saved) {
        Holder holder = requireNonNull(holders.get(saved.operatorId()));
        EnergyAccount account = holder.accounts().get(saved.account());
        (account == null ? holder.mteSales() : account.registered()).restore(saved);
    }

    private Collection<EnergyAccount> accounts(int operator) {
        Holder holder = holders.get(operator);
        return holder == null ? List.of() : holder.accounts().values();
    }
}
