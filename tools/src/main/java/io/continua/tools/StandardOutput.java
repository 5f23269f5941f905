package io.continua.tools;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output for results. Unlike {@code System.out}, it says when writing fails. */
final class StandardOutput extends OutputStream {
    /** Whoever was reading has had enough, as {@code head} does. That is no error. */
    static final class Closed extends IOException {
        private static final long serialVersionUID = 1;
    }

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw String.valueOf(e.getMessage()).contains("Broken pipe")
                    ? new Closed()
                    : new IOException("cannot write the output: " + e.getMessage(), e);
        }
    }
}
