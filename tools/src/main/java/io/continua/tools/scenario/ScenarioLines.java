package io.continua.tools.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.continua.tools.json.BadInputException;
import io.continua.tools.json.CommandReader;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads a scenario's commands, passing over blank lines and comments. */
public final class ScenarioLines {
    public static final int MAX_LINE_CHARACTERS = 1 << 20;

    /** Does something with one command. */
    public interface Handler {
        void accept(int line, ObjectNode command) throws IOException;
    }

    private final BufferedReader text;
    private final StringBuilder line = new StringBuilder();
    private final char[] chunk = new char[8192];
    private int next;
    private int end;
    private boolean afterCarriageReturn;

    public ScenarioLines(InputStream in) throws IOException {
        this.text = TextInput.decode(in);
    }

    public static ScenarioLines of(String text) throws IOException {
        return new ScenarioLines(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    /** Whether more input can be read without waiting for it. */
    public boolean isReady() throws IOException {
        return next < end || text.ready();
    }

    /** Hands over each command. Any {@link BadInputException} ends it, with the line's number put before the cause. */
    public void forEach(Handler handler) throws IOException {
        int number = 1;
        try {
            for (; readLine(); number++) {
                String content = line.toString().strip();
                if (content.isEmpty() || content.startsWith("#")) {
                    continue;
                }
                if (content.indexOf('\uFFFD') >= 0) {
                    throw new BadInputException("this is not UTF-8 or UTF-16 text; save the file as UTF-8");
                }
                handler.accept(number, CommandReader.parse(content));
            }
        } catch (BadInputException e) {
            throw new BadInputException("line " + number + ": " + e.getMessage());
        }
    }

    /** Not {@link BufferedReader#readLine}, which would hold a line of any length. */
    private boolean readLine() throws IOException {
        line.setLength(0);
        while (next < end || refill()) {
            char c = chunk[next++];
            boolean restOfLineEnd = c == '\n' && afterCarriageReturn;
            afterCarriageReturn = c == '\r';
            if (restOfLineEnd) {
                continue;
            }
            if (c == '\n' || c == '\r') {
                return true;
            }
            if (line.append(c).length() > MAX_LINE_CHARACTERS) {
                throw new BadInputException("a line may have at most " + MAX_LINE_CHARACTERS + " characters");
            }
        }
        return line.length() > 0;
    }

    private boolean refill() throws IOException {
        next = 0;
        end = Math.max(0, text.read(chunk));
        return end > 0;
    }
}
