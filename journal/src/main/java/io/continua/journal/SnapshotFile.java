package io.continua.journal;

import io.continua.engine.Engine;
import io.continua.schemas.HeapBuffer;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.journal.SavedRequestDecoder;
import io.continua.schemas.journal.SnapshotHeaderDecoder;
import io.continua.schemas.journal.SnapshotHeaderEncoder;
import io.continua.schemas.journal.SnapshotTrailerDecoder;
import io.continua.schemas.journal.SnapshotTrailerEncoder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;

/** A checkpoint as a file: SBE messages, each after its length, and then the CRC32C of them all. */
public final class SnapshotFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path path;
    private final MessageCursor message = new MessageCursor();
    private final HeapBuffer bytes = new HeapBuffer(new byte[BUFFER_BYTES]);

    public SnapshotFile(Path path) {
        this.path = path;
    }

    public void write(Checkpoint state) throws IOException {
        try (CheckedOutputStream file = new CheckedOutputStream(Files.newOutputStream(path), new CRC32C())) {
            Consumer<MessageBuffer> drain = chunk -> write(file, chunk);
            MessageBuffer out = new MessageBuffer(BUFFER_BYTES, drain);
            Tip tip = state.tip();
            out.append(new SnapshotHeaderEncoder())
                    .formatVersion(Records.FORMAT_VERSION)
                    .rulesVersion(Engine.RULES_VERSION)
                    .segment(tip.segment())
                    .sequence(tip.sequence())
                    .checksum(tip.checksum());
            state.requests().save(out);
            out.flush();
            byte[] hash = HexFormat.of().parseHex(state.engine().saveAndHash(drain));
            out.append(new SnapshotTrailerEncoder()).putStateHash(hash, 0, hash.length);
            out.flush();
            file.write(checksumBytes(file.getChecksum()));
        } catch (UncheckedIOException e) {
            throw new IOException("cannot write " + path + ": " + e.getMessage(), e);
        }
        JournalFolder.sync(path);
    }

    /** The command that it follows. It throws a {@link DamagedSnapshotException} unless the whole file is sound. */
    public Tip check() throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(open(), new CRC32C())) {
            SnapshotHeaderDecoder header =
                    next(in, SnapshotHeaderDecoder.TEMPLATE_ID).as(new SnapshotHeaderDecoder());
            Tip tip = new Tip(header.segment(), header.sequence(), header.checksum());
            boolean later =
                    header.formatVersion() > Records.FORMAT_VERSION || header.rulesVersion() > Engine.RULES_VERSION;
            while (message.templateId() != SnapshotTrailerDecoder.TEMPLATE_ID) {
                next(in);
            }
            if (!Arrays.equals(checksumBytes(in.getChecksum()), in.readNBytes(Records.CHECKSUM_BYTES + 1))) {
                throw new DamagedSnapshotException(path, "it fails its checksum");
            }
            if (later) {
                throw new JournalException(path + " was written by a later release");
            }
            return tip;
        }
    }

    /** The checkpoint, whose state hash is checked too; or a {@link DamagedSnapshotException}. */
    public Checkpoint read() throws IOException {
        Tip tip = check();
        try (InputStream in = open()) {
            RequestNumbers requests = new RequestNumbers();
            Engine.Restorer restorer = new Engine.Restorer();
            next(in);
            while (next(in).templateId() != SnapshotTrailerDecoder.TEMPLATE_ID) {
                if (message.templateId() == SavedRequestDecoder.TEMPLATE_ID) {
                    SavedRequestDecoder request = message.as(new SavedRequestDecoder());
                    requests.note(request.user(), request.number());
                } else {
                    restorer.restore(message);
                }
            }
            Engine engine = restorer.finish();
            byte[] hash = new byte[SnapshotTrailerDecoder.stateHashLength()];
            message.as(new SnapshotTrailerDecoder()).getStateHash(hash, 0, hash.length);
            if (!engine.stateHash().equals(HexFormat.of().formatHex(hash))) {
                throw new DamagedSnapshotException(path, "it does not give the state that was saved");
            }
            return new Checkpoint(engine, requests, tip);
        }
    }

    private InputStream open() throws IOException {
        return new BufferedInputStream(Files.newInputStream(path), BUFFER_BYTES);
    }

    private MessageCursor next(InputStream in, int template) throws IOException {
        if (next(in).templateId() != template) {
            throw new DamagedSnapshotException(path, "it is no snapshot");
        }
        return message;
    }

    private MessageCursor next(InputStream in) throws IOException {
        boolean hasLength =
                in.readNBytes(bytes.byteArray(), 0, MessageBuffer.LENGTH_BYTES) == MessageBuffer.LENGTH_BYTES;
        int length = bytes.getInt(0, ByteOrder.LITTLE_ENDIAN);
        if (!hasLength
                || length < MessageBuffer.HEADER_BYTES
                || length > BUFFER_BYTES
                || in.readNBytes(bytes.byteArray(), 0, length) < length) {
            throw new DamagedSnapshotException(path, "it is cut short or garbled");
        }
        return message.at(bytes, 0, length);
    }

    private static void write(OutputStream file, MessageBuffer chunk) {
        try {
            file.write(chunk.bytes().byteArray(), 0, chunk.length());
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private static byte[] checksumBytes(Checksum crc) {
        return ByteBuffer.allocate(Records.CHECKSUM_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) crc.getValue())
                .array();
    }
}
