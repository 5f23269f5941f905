package io.continua.engine.registry;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.event.DelegatedEncoder;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.agrona.collections.Int2IntHashMap;

/**
 * Who holds each account on each delivery day (TIDE paper, 3.1.1). A unit's operator is its balance responsible party,
 * and holds it unless it has delegated it. A portfolio is held by whoever holds all of its units, if anyone does.
 */
public final class Delegations {
    private static final int NOBODY = -1;

    private final Registry registry;
    private final NavigableMap<Integer, Day> days = new TreeMap<>();

    /** One day's holders. */
    public final class Day {
        private final AccountTable accounts = registry.accountTable();
        private final Int2IntHashMap delegates = new Int2IntHashMap(Units.NO_ID);

        /** No operator for an id that is no account's. */
        public int holder(int account) {
            int delegate = delegates.isEmpty() ? Units.NO_ID : delegates.get(account);
            return delegate == Units.NO_ID ? accounts.operator(account) : delegate;
        }

        private void set(int account, int holder) {
            if (holder == accounts.operator(account)) {
                delegates.remove(account);
            } else {
                delegates.put(account, holder);
            }
        }

        private void settlePortfolio(Account unit) {
            if (unit.isInPortfolio() && !delegates.isEmpty()) {
                int holder = holder(unit.id());
                set(
                        unit.portfolio(),
                        registry.unitsOf(unit.portfolio()).stream().allMatch(other -> holder(other.id()) == holder)
                                ? holder
                                : NOBODY);
            }
        }
    }

    Delegations(Registry registry) {
        this.registry = registry;
    }

    public Day on(int day) {
        return days.computeIfAbsent(day, none -> new Day());
    }

    /** Gives a unit to a holder, which may be its own operator again. */
    public void set(Account unit, int holder, int firstDay, int lastDay, MessageBuffer events) {
        for (int day = firstDay; day <= lastDay; day++) {
            on(day).set(unit.id(), holder);
            on(day).settlePortfolio(unit);
        }
        announce(unit, holder, firstDay, lastDay, events);
    }

    public void forgetBefore(int day) {
        days.headMap(day).clear();
    }

    void unitAdded(Account unit) {
        days.values().forEach(day -> day.settlePortfolio(unit));
    }

    /** Each run of days with one delegate. */
    void save(MessageBuffer out) {
        days.forEach((first, day) -> day.delegates.keySet().stream()
                .sorted()
                .map(registry.accounts()::get)
                .filter(account -> !account.isPortfolio())
                .forEach(unit -> {
                    int holder = day.holder(unit.id());
                    if (!holds(holder, unit, first - 1)) {
                        int last = first;
                        while (holds(holder, unit, last + 1)) {
                            last++;
                        }
                        announce(unit, holder, first, last, out);
                    }
                }));
    }

    private boolean holds(int delegate, Account unit, int day) {
        Day known = days.get(day);
        return known != null && known.holder(unit.id()) == delegate;
    }

    private void announce(Account unit, int holder, int firstDay, int lastDay, MessageBuffer out) {
        out.append(new DelegatedEncoder())
                .operatorId(holder)
                .unit(unit.id())
                .code(unit.code())
                .portfolio(unit.portfolio())
                .portfolioCode(
                        unit.isInPortfolio()
                                ? registry.accounts().get(unit.portfolio()).code()
                                : "")
                .firstDay(firstDay)
                .lastDay(lastDay);
    }
}
