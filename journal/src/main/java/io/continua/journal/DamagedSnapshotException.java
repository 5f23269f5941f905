package io.continua.journal;

import java.nio.file.Path;

/** A snapshot that cannot be used. The journal still holds all that it did. */
public final class DamagedSnapshotException extends JournalException {
    private static final long serialVersionUID = 1;

    public DamagedSnapshotException(Path file, String cause) {
        super("the snapshot " + file + " is damaged: " + cause);
    }
}
