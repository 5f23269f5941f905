package io.continua.tools.json;

import io.continua.schemas.Contracts;
import io.continua.schemas.Directory;
import io.continua.schemas.Units;
import io.continua.schemas.layout.CommandValidator;
import io.continua.schemas.layout.FieldLayout;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The words for ids and enum values.
 *
 * <p>An order may name an operator or an account that does not exist, and the market must refuse it by its own rules,
 * in their order. Such a stranger is given a negative id, under which its code comes back in the refusal.
 */
public final class Vocabulary {
    private static final int MAX_STRANGERS = 100_000;

    private static final int NO_SUCH_CONTRACT = -1;

    private final Directory directory;
    private boolean anyCode;
    private final Directory.Names strangers = new Directory.Names();

    public Vocabulary(Directory directory) {
        this.directory = directory;
    }

    /** One that takes every code, to check a command's form where there is no market to ask. */
    public static Vocabulary ofAnyCode() {
        Vocabulary vocabulary = new Vocabulary(new Directory());
        vocabulary.anyCode = true;
        return vocabulary;
    }

    public static String word(FieldLayout field, FieldLayout.Choice choice) {
        return switch (field.meaning()) {
            case "lowercase", "boolean" ->
                choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
            case "hyphenated" -> choice.name().replace('_', '-');
            default -> choice.name();
        };
    }

    public Directory directory() {
        return directory;
    }

    int id(FieldLayout field, String code, boolean mayBeUnknown) {
        if (field.meaning().equals("contract")) {
            int contract = Contracts.parse(code);
            if (contract == Contracts.NONE && !mayBeUnknown) {
                throw new BadInputException("names no contract: " + BadInputException.quote(code));
            }
            // Not "none": a mass cancel would take that for every contract.
            return contract == Contracts.NONE ? NO_SUCH_CONTRACT : contract;
        }
        int id = names(field).id(code);
        if (id != Units.NO_ID) {
            return id;
        }
        if (!mayBeUnknown && !anyCode) {
            throw new BadInputException("names an unknown " + field.meaning() + ", " + BadInputException.quote(code));
        }
        return stranger(code);
    }

    /** Null for an id that has no code here. */
    @Nullable
    String code(FieldLayout field, int id) {
        if (field.meaning().equals("contract")) {
            return Contracts.isWellFormed(id) ? Contracts.name(id) : null;
        }
        return (id < 0 ? strangers : names(field)).code(id);
    }

    private int stranger(String code) {
        String fault = CommandValidator.codeFault(code);
        if (fault != null) {
            throw new BadInputException(fault);
        }
        if (anyCode) {
            return 1;
        }
        if (strangers.id(code) == Units.NO_ID) {
            if (strangers.codes().size() == MAX_STRANGERS) {
                throw new BadInputException("is unknown, and so were " + MAX_STRANGERS + " codes before it");
            }
            strangers.put(-1 - strangers.codes().size(), code);
        }
        return strangers.id(code);
    }

    private Directory.Names names(FieldLayout field) {
        return switch (field.meaning()) {
            case "zone" -> directory.zones();
            case "operator" -> directory.operators();
            case "account" -> directory.accounts();
            default -> directory.users();
        };
    }
}
