package io.continua.benchmarks.workload;

import io.continua.schemas.HeapBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The same commands twice: as SBE messages for Continua, and as plain numbers for the peers. The first part fills the
 * books and warms them, and only the rest is timed.
 *
 * @param plain {@link #STRIDE} numbers for each command
 * @param warmBytes where the timed messages start
 * @param tradedKw what the timed commands trade
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Workload(
        Shape shape, byte[] messages, int[] plain, int warmCommands, int warmBytes, long tradedKw, String description)
        implements Serializable {

    /** The time that passes between two commands. */
    public static final long STEP_NS = 100;

    public static final int ACTION = 0;
    public static final int BOOK = 1;
    public static final int ID = 2;
    public static final int ACCOUNT = 3;
    public static final int SIDE = 4;
    /** The quantity still open, in kW. */
    public static final int QUANTITY = 5;

    public static final int PRICE = 6;
    public static final int STRIDE = 7;

    public static final int NEW = 0;
    public static final int IOC = 1;
    public static final int MODIFY = 2;
    public static final int CANCEL = 3;

    public static Workload read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return (Workload) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    /** For a forked JVM to read. */
    public void write(Path file) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeObject(this);
        }
    }

    public int commands() {
        return plain.length / STRIDE;
    }

    public int timedCommands() {
        return commands() - warmCommands;
    }

    public MessageCursor warmMessages() {
        return new MessageCursor().over(new HeapBuffer(messages), 0, warmBytes);
    }

    public MessageCursor timedMessages() {
        return new MessageCursor().over(new HeapBuffer(messages), warmBytes, messages.length - warmBytes);
    }

    /** Every message, with no operator named, for one firm's session to send. */
    public MessageCursor messagesOfOneFirm() {
        HeapBuffer copy = new HeapBuffer(messages.clone());
        for (MessageCursor message = new MessageCursor().over(copy, 0, messages.length); message.next(); ) {
            copy.putInt(message.bodyOffset(), Units.NO_ID);
        }
        return new MessageCursor().over(copy, 0, messages.length);
    }

    /** Fails a run that did other work than the workload's: another volume, or 1% of its commands refused. */
    public void check(String who, long traded, long refused) {
        if (traded != tradedKw || refused * 100 >= timedCommands()) {
            throw new IllegalStateException(
                    who + " traded " + traded + " kW, not " + tradedKw + ", and refused " + refused + " commands");
        }
    }
}
