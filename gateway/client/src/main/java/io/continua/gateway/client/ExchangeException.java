package io.continua.gateway.client;

import io.continua.schemas.type.LogoutReason;
import org.jspecify.annotations.Nullable;

/** The exchange cannot be reached, or has refused or ended a session. The message says why. */
public final class ExchangeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable LogoutReason logout;

    public ExchangeException(String message) {
        super(message);
        this.logout = null;
    }

    public ExchangeException(String message, Throwable cause) {
        super(message, cause);
        this.logout = null;
    }

    ExchangeException(String message, @Nullable LogoutReason logout) {
        super(message);
        this.logout = logout;
    }

    /** Why the exchange refused or ended the session; null if it did not. */
    public @Nullable LogoutReason logout() {
        return logout;
    }
}
