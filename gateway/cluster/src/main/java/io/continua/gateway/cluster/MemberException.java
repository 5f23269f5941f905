package io.continua.gateway.cluster;

/** A member has had to stop, for a cause that its operator can mend. */
public final class MemberException extends RuntimeException {
    private static final long serialVersionUID = 1;

    MemberException(String message) {
        super(message, null, false, false);
    }
}
