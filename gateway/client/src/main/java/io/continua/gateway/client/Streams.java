package io.continua.gateway.client;

import io.aeron.CommonContext;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.nio.file.Path;

/** The Aeron streams and channel settings that the exchange and its clients agree on. */
public final class Streams {
    public static final int REQUESTS = 1001;
    public static final int FEED = 1002;
    public static final int FEED_SNAPSHOTS = 1003;

    /** Each stream takes three of these in shared memory. A message may be an eighth of one. */
    public static final int TERM_BYTES = 1 << 20;

    /** The answer to a question about a deeper book would not fit in one message. */
    public static final int MAX_BOOK_DEPTH = 4_000;

    private Streams() {}

    /** The settings of a media driver for the exchange or for a client, in a folder of its own. */
    public static MediaDriver.Context driver(Path aeronDir) {
        return new MediaDriver.Context()
                .aeronDirectoryName(aeronDir.toString())
                .dirDeleteOnStart(true)
                .dirDeleteOnShutdown(true)
                .threadingMode(ThreadingMode.SHARED)
                .termBufferSparseFile(true)
                .publicationTermBufferLength(TERM_BYTES)
                .ipcTermBufferLength(TERM_BYTES);
    }

    /** A folder for a media driver, in shared memory where the system has that. */
    public static Path aeronDir(String name) {
        return Path.of(CommonContext.AERON_DIR_PROP_DEFAULT + "-continua-" + name);
    }
}
