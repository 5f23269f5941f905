package io.continua.tools.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.continua.tools.json.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens users' text files: UTF-8 or, with a byte-order mark or an ASCII first character, UTF-16. */
public final class TextInput {
    private TextInput() {}

    /** A file, or standard input for {@code -}. */
    public static InputStream open(Path file) throws IOException {
        if (file.toString().equals("-")) {
            return System.in;
        }
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    /** Bytes that are not valid in the encoding become U+FFFD, so that the caller can name their line. */
    public static BufferedReader decode(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in, 2);
        byte[] start = bytes.readNBytes(2);
        bytes.unread(start);
        BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset(start)));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private static Charset charset(byte[] start) {
        if (start.length < 2) {
            return UTF_8;
        }
        if (start[1] == 0 || (start[0] == (byte) 0xFF && start[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return start[0] == 0 || (start[0] == (byte) 0xFE && start[1] == (byte) 0xFF)
                ? StandardCharsets.UTF_16BE
                : UTF_8;
    }
}
