package io.continua.engine.registry;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.command.SuspendEncoder;
import io.continua.schemas.event.AccountAddedDecoder;
import io.continua.schemas.event.AccountAddedEncoder;
import io.continua.schemas.event.OperatorAddedEncoder;
import io.continua.schemas.event.OperatorNamedEncoder;
import io.continua.schemas.event.UserAddedEncoder;
import io.continua.schemas.event.ZoneAddedEncoder;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Role;
import io.continua.schemas.type.UnitKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.agrona.collections.Int2ObjectHashMap;

/** The zones, operators, accounts and users. Each definition is announced by an event that gives its id. */
public final class Registry {
    public static final int MAX_ZONES = 250;
    public static final int MAX_OPERATORS = 20_000;
    public static final int MAX_ACCOUNTS = 500_000;
    public static final int MAX_USERS = 100_000;

    /** A user's code names its key file. */
    private static final Pattern USER_CODE = Pattern.compile("[A-Za-z0-9_-]+");

    private final Codes<Zone> zones = new Codes<>(MAX_ZONES, Reason.NO_SUCH_ZONE);
    private final Codes<Operator> operators = new Codes<>(MAX_OPERATORS, Reason.NO_SUCH_OPERATOR);
    private final Codes<Account> accounts = new Codes<>(MAX_ACCOUNTS, Reason.NO_SUCH_ACCOUNT);
    private final Codes<User> users = new Codes<>(MAX_USERS, Reason.NO_SUCH_USER);
    private final UserKeys keys = new UserKeys(users);
    private final Int2ObjectHashMap<List<Account>> unitsByPortfolio = new Int2ObjectHashMap<>();
    private final AccountTable accountTable = new AccountTable();
    private final Delegations delegations = new Delegations(this);
    private final BitSet suspended = new BitSet();
    private final MessageBuffer events;

    public Registry(MessageBuffer events) {
        this.events = events;
    }

    public Codes<Zone> zones() {
        return zones;
    }

    public Codes<Operator> operators() {
        return operators;
    }

    public Codes<Account> accounts() {
        return accounts;
    }

    public AccountTable accountTable() {
        return accountTable;
    }

    public Codes<User> users() {
        return users;
    }

    public Delegations delegations() {
        return delegations;
    }

    public UserKeys keys() {
        return keys;
    }

    public List<Account> unitsOf(int portfolio) {
        return unitsByPortfolio.getOrDefault(portfolio, List.of());
    }

    /** The unit that a command names, or a refusal. */
    public Account requireUnit(int id) {
        Account unit = accounts.require(id);
        Refusal.unless(!unit.isPortfolio(), Reason.NOT_A_UNIT);
        return unit;
    }

    public boolean isSuspended(int operator) {
        return suspended.get(operator);
    }

    public void setSuspended(int operator, boolean isSuspended) {
        suspended.set(operators.require(operator).id(), isSuspended);
    }

    public Zone addZone(String code) {
        Zone zone = zones.add(code, id -> new Zone(id, code));
        announce(zone, events);
        return zone;
    }

    public Operator addOperator(String code, int vatBuy, int vatSell) {
        Operator operator = operators.add(code, id -> new Operator(id, code, vatBuy, vatSell));
        announce(operator, events);
        return operator;
    }

    public void addUser(String code, Role role, int operator) {
        boolean needsOperator = role == Role.TRADER || role == Role.DROP_COPY;
        Refusal.unless(
                USER_CODE.matcher(code).matches() && needsOperator == (operator != Units.NO_ID), Reason.BAD_USER);
        if (needsOperator) {
            operators.require(operator);
        }
        announce(users.add(code, id -> new User(id, code, role, operator)), events);
    }

    /** Adds a unit, and its portfolio if it names a new one. An empty portfolio code names none. */
    public Account addUnit(String code, int operator, int zone, UnitKind kind, String portfolioCode) {
        operators.require(operator);
        zones.require(zone);
        Account portfolio = accounts.find(portfolioCode);
        boolean newPortfolio = portfolio == null && !portfolioCode.isEmpty();
        accounts.checkNew(code, newPortfolio ? 2 : 1);
        boolean mayJoin = portfolio == null
                || (portfolio.isPortfolio() && portfolio.operator() == operator && portfolio.zone() == zone);
        Refusal.unless(mayJoin && !code.equals(portfolioCode), Reason.BAD_PORTFOLIO);
        if (newPortfolio) {
            portfolio = addAccount(portfolioCode, operator, zone, UnitKind.NULL_VAL, Units.NO_ID);
        }
        return addAccount(code, operator, zone, kind, portfolio == null ? Units.NO_ID : portfolio.id());
    }

    private Account addAccount(String code, int operator, int zone, UnitKind kind, int portfolio) {
        Account account = accounts.add(code, id -> new Account(id, code, operator, zone, kind, portfolio));
        accountTable.add(account);
        if (account.isInPortfolio()) {
            unitsByPortfolio
                    .computeIfAbsent(portfolio, none -> new ArrayList<>())
                    .add(account);
        }
        delegations.unitAdded(account);
        announce(account, events);
        return account;
    }

    public void save(MessageBuffer out) {
        zones.forEach(zone -> announce(zone, out));
        operators.forEach(operator -> announce(operator, out));
        accounts.forEach(account -> announce(account, out));
        users.forEach(user -> announce(user, out));
        keys.save(out);
        delegations.save(out);
        suspended.stream().forEach(operator -> out.append(new SuspendEncoder()).operatorId(operator));
    }

    public Account restore(AccountAddedDecoder saved) {
        return addAccount(saved.code(), saved.operatorId(), saved.zone(), saved.kind(), saved.portfolio());
    }

    private static void announce(Zone zone, MessageBuffer out) {
        out.append(new ZoneAddedEncoder()).zone(zone.id()).code(zone.code());
    }

    private static void announce(Operator operator, MessageBuffer out) {
        out.append(new OperatorAddedEncoder())
                .operatorId(operator.id())
                .code(operator.code())
                .vatBuy((short) operator.vatBuy())
                .vatSell((short) operator.vatSell());
        out.append(new OperatorNamedEncoder()).operatorId(operator.id()).code(operator.code());
    }

    private static void announce(Account account, MessageBuffer out) {
        out.append(new AccountAddedEncoder())
                .operatorId(account.operator())
                .account(account.id())
                .code(account.code())
                .zone(account.zone())
                .kind(account.kind())
                .portfolio(account.portfolio());
    }

    private static void announce(User user, MessageBuffer out) {
        out.append(new UserAddedEncoder())
                .operatorId(user.operator())
                .user(user.id())
                .code(user.code())
                .role(user.role());
    }
}
