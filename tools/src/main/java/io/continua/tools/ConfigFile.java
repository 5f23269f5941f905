package io.continua.tools;

import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A file of settings, each as {@code key=value}. */
public record ConfigFile(@Nullable Path file) {
    private static final int MAX_BYTES = 64 * 1024;

    /** Hands the settings to a reader, whose {@link IllegalArgumentException} becomes a complaint about the file. */
    public <T> T read(Function<Map<String, String>, T> reader) throws IOException {
        try {
            return reader.apply(file == null ? new TreeMap<>() : settings(file));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    file + ": " + String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", "?"));
        }
    }

    private static Map<String, String> settings(Path file) throws IOException {
        Properties properties = new Properties();
        try (InputStream in = TextInput.open(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IllegalArgumentException("a configuration file may have at most " + MAX_BYTES + " bytes");
            }
            properties.load(TextInput.decode(new ByteArrayInputStream(bytes)));
        }
        Map<String, String> settings = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> settings.put(key, properties.getProperty(key)));
        return settings;
    }
}
