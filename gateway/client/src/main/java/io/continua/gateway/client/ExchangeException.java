package io.continua.gateway.client;

/** The exchange cannot be reached, or has refused or ended a session. The message says why. */
public final class ExchangeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ExchangeException(String message) {
        super(message);
    }

    public ExchangeException(String message, Throwable cause) {
        super(message, cause);
    }
}
