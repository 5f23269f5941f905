package io.continua.benchmarks;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The figures of one benchmark, for its last line. */
public final class Results {
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    public static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    public static void printMachine() {
        System.out.printf(
                "Java %s, %d cores, %s %s%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
    }

    public Results put(String key, double value) {
        json.put(key, Math.round(value * 1_000) / 1_000.0);
        return this;
    }

    public void print() {
        System.out.println(json);
    }
}
