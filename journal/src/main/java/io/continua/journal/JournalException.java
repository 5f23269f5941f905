package io.continua.journal;

/** A folder that cannot be used as asked: it holds no journal, is in use, or was written by a later release. */
public class JournalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public JournalException(String message) {
        super(message);
    }
}
