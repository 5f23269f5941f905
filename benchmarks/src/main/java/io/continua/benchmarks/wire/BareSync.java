package io.continua.benchmarks.wire;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The floor: a write of a command's size, and an {@code fdatasync}, in a file that already has its space. */
public final class BareSync implements RoundTrip, AutoCloseable {
    private static final int RECORD_BYTES = 160;
    private static final int PAGE_BYTES = 4096;
    private static final int FILE_BYTES = 4 << 20;

    private final ByteBuffer record = ByteBuffer.allocateDirect(RECORD_BYTES);
    private final FileChannel file;
    private long synced;

    public BareSync(Path dir) throws IOException {
        file = FileChannel.open(dir.resolve("floor"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        for (int written = 0; written < FILE_BYTES; ) {
            written += file.write(ByteBuffer.allocate(PAGE_BYTES));
        }
        file.force(true);
    }

    @Override
    public boolean send() {
        try {
            file.write(record.clear(), synced * RECORD_BYTES % (FILE_BYTES - RECORD_BYTES));
            file.force(false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        synced++;
        return true;
    }

    @Override
    public long poll() {
        return synced;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
