package io.continua.tools.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/** One request to the API, read within its limits. */
final class Call {
    private static final String BEARER = "Bearer ";

    private final Request request;
    private final Fields query;

    Call(Request request) {
        this.request = request;
        try {
            this.query = Request.extractQueryParameters(request, UTF_8);
        } catch (RuntimeException e) {
            throw new BadInputException("the query is not URL-encoded UTF-8");
        }
    }

    String token() {
        String header = Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.AUTHORIZATION), "");
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length()) ? header.substring(BEARER.length()) : "";
    }

    /** Empty if it is not there. */
    String parameter(String name) {
        return Objects.requireNonNullElse(query.getValue(name), "");
    }

    List<String> parameters(String name) {
        return query.getValuesOrEmpty(name);
    }

    /** 0 if it is not there. */
    long number(String name) {
        if (!parameter(name).matches("\\d{0,18}")) {
            throw new BadInputException(
                    "'" + name + "' must be a whole number, not " + BadInputException.quote(parameter(name)));
        }
        return Long.parseLong("0" + parameter(name));
    }

    <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return parameter(name).isEmpty()
                ? null
                : choices.stream()
                        .filter(choice -> choice.name().equalsIgnoreCase(parameter(name)))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException("'" + name + "' must be one of "
                                + choices.toString().toLowerCase(Locale.ROOT)));
    }

    InputStream body(int maxBytes) throws IOException {
        byte[] bytes = Request.asInputStream(request).readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw new ApiException(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    String.format(Locale.ROOT, "this request's body may have at most %,d bytes", maxBytes));
        }
        return new ByteArrayInputStream(bytes);
    }

    String text(int maxBytes) throws IOException {
        StringWriter text = new StringWriter();
        TextInput.decode(body(maxBytes)).transferTo(text);
        return text.toString();
    }
}
