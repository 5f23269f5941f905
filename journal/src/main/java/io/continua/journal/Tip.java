package io.continua.journal;

/** The last whole command of a journal, which the next must follow: its segment, sequence number and checksum. */
public record Tip(int segment, long sequence, int checksum) {
    public static final Tip EMPTY = new Tip(0, 0, 0);
}
