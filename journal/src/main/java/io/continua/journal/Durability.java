package io.continua.journal;

/** What a command has survived by the time that anyone hears of it. */
public enum Durability {
    /** A power cut: each batch is synced to the disk. */
    DISK,
    /** A killed process only: each batch is handed to the operating system. */
    OS
}
