package io.continua.journal;

/** Something that was committed is missing, fails its checksum, or is not what the engine gives again. */
public final class DamagedJournalException extends JournalException {
    private static final long serialVersionUID = 1;

    private final long sequence;

    public DamagedJournalException(long sequence, String cause) {
        super("the journal is damaged at sequence " + sequence + ": " + cause);
        this.sequence = sequence;
    }

    /** The first command that cannot be trusted. */
    public long sequence() {
        return sequence;
    }
}
