package io.continua.tools;

import picocli.CommandLine.Command;

@Command(
        name = "journal",
        description = "Reads a journal. All of these are safe while the exchange is running.",
        subcommands = {JournalDumpCommand.class, JournalVerifyCommand.class, JournalReplayCommand.class})
final class JournalCommand {}
