package io.continua.tools.console;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Takes every request: turns away those from other sites, and serves the pages and the API. */
final class Front extends Handler.Abstract {
    private static final Pattern PAGE = Pattern.compile("/([a-z-]+\\.(html|css|js|svg))");
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|\\[::1]|127(\\.\\d{1,3}){3}", Pattern.CASE_INSENSITIVE);
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final Api api;

    Front(Api api) {
        this.api = api;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) throws IOException {
        HEADERS.forEach(response.getHeaders()::put);
        String path = Request.getPathInContext(request);
        String objection = objection(request);
        if (objection != null) {
            Reply.error(HttpStatus.FORBIDDEN_403, objection).send(response, done);
        } else if (path.startsWith(Api.PREFIX)) {
            api.answer(request).send(response, done);
        } else {
            sendPage(path.equals("/") ? "/index.html" : path, response, done);
        }
        return true;
    }

    /**
     * There are no cookies, so another site has nothing to ride on; this is a second fence. A site could also point its own
     * name at loopback. Under TLS, the certificate rules that out.
     */
    private static @Nullable String objection(Request request) {
        if (!request.isSecure()
                && !LOOPBACK.matcher(Request.getServerName(request)).matches()) {
            return "without TLS, the console answers only to localhost and loopback addresses";
        }
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        String own = (request.isSecure() ? "https://" : "http://")
                + request.getHeaders().get(HttpHeader.HOST);
        return origin == null || origin.equalsIgnoreCase(own) ? null : "the console takes no requests from other sites";
    }

    private static void sendPage(String path, Response response, Callback done) throws IOException {
        Matcher page = PAGE.matcher(path);
        try (InputStream in = page.matches() ? Front.class.getResourceAsStream(page.group(1)) : null) {
            if (in == null) {
                Reply.error(HttpStatus.NOT_FOUND_404, "there is no such page").send(response, done);
            } else {
                response.getHeaders().put(HttpHeader.CONTENT_TYPE, TYPES.get(page.group(2)) + "; charset=utf-8");
                response.write(true, ByteBuffer.wrap(in.readAllBytes()), done);
            }
        }
    }
}
