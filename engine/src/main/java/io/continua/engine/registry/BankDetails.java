package io.continua.engine.registry;

import io.continua.schemas.type.Reason;
import java.math.BigInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks what payment files will need, while whoever sent it can still be told. */
public final class BankDetails {
    private static final Pattern IBAN = Pattern.compile("[A-Z]{2}\\d\\d[A-Z0-9]{11,30}");
    private static final Pattern BIC = Pattern.compile("([A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?)?");
    private static final int MODULUS = 97;

    private BankDetails() {}

    /** Refuses unless the IBAN has its check digits right (ISO 13616), and the BIC is empty or well formed. */
    public static void check(String iban, String bic) {
        Refusal.unless(IBAN.matcher(iban).matches() && BIC.matcher(bic).matches(), Reason.BAD_IBAN);
        String digits = (iban.substring(4) + iban.substring(0, 4))
                .chars()
                .mapToObj(c -> Integer.toString(Character.digit(c, Character.MAX_RADIX)))
                .collect(Collectors.joining());
        Refusal.unless(new BigInteger(digits).mod(BigInteger.valueOf(MODULUS)).equals(BigInteger.ONE), Reason.BAD_IBAN);
    }
}
