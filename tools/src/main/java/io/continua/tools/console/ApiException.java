package io.continua.tools.console;

/** Ends a request with an HTTP status and the cause in words. */
final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    ApiException(int status, String cause) {
        super(cause);
        this.status = status;
    }
}
