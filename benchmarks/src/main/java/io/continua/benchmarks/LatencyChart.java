package io.continua.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.HdrHistogram.Histogram;

/** Draws three percentiles of latency against the rate offered, both on logarithmic scales. */
final class LatencyChart {
    private static final double[] PERCENTILES = {50, 99, 99.9};
    private static final List<String> NAMES = List.of("p50", "p99", "p99.9");
    private static final List<String> COLOURS = List.of("#1f6fb2", "#d9822b", "#b23a48");
    private static final List<String> TIMES = List.of("1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s");
    private static final List<Integer> RATES = List.of(10_000, 30_000, 100_000, 300_000, 1_000_000, 3_000_000);

    private final Map<Integer, Histogram> byRate = new TreeMap<>();

    void add(int perSecond, Histogram latencies) {
        byRate.put(perSecond, latencies);
    }

    String svg() {
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 400" font-family="sans-serif" font-size="13">
                <rect width="720" height="400" fill="white"/>
                <text x="70" y="22" font-weight="bold">Order to acknowledgement over IPC: 120 books, journalled, market data on</text>
                <text x="370" y="392" text-anchor="middle">commands offered a second</text>
                """);
        for (int power = 0; power < TIMES.size(); power++) {
            double y = y(Math.pow(10, power));
            add(
                    svg,
                    "<path d=\"M70 %.1fH690\" stroke=\"#ddd\"/><text x=\"62\" y=\"%.1f\" text-anchor=\"end\">%s</text>",
                    y,
                    y + 4,
                    TIMES.get(power));
        }
        for (int rate : RATES) {
            add(
                    svg,
                    "<path d=\"M%.1f 40V352\" stroke=\"#ddd\"/><text x=\"%.1f\" y=\"370\" text-anchor=\"middle\">%,d</text>",
                    x(rate),
                    x(rate),
                    rate);
        }
        for (int line = 0; line < PERCENTILES.length; line++) {
            StringBuilder points = new StringBuilder();
            for (Map.Entry<Integer, Histogram> point : byRate.entrySet()) {
                points.append(String.format(
                        Locale.ROOT,
                        "%.1f,%.1f ",
                        x(point.getKey()),
                        y(WireCommand.micros(point.getValue(), PERCENTILES[line]))));
            }
            add(
                    svg,
                    "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2.5\"/>",
                    points,
                    COLOURS.get(line));
            add(
                    svg,
                    "<text x=\"%d\" y=\"60\" fill=\"%s\" font-weight=\"bold\">%s</text>",
                    85 + 50 * line,
                    COLOURS.get(line),
                    NAMES.get(line));
        }
        return svg.append("</svg>\n").toString();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void add(StringBuilder svg, String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static double x(int rate) {
        return 70 + 235 * Math.log10(rate / 1e4);
    }

    private static double y(double micros) {
        return 352 - 52 * Math.log10(Math.max(1, micros));
    }
}
