package io.continua.gateway.server.monitor;

import io.continua.schemas.Contracts;
import io.continua.schemas.type.Reason;
import io.prometheus.metrics.model.registry.MultiCollector;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot.HistogramDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Stream;

/** Names a node's figures for Prometheus. */
record Metrics(Vitals vitals) implements MultiCollector {
    @Override
    public MetricSnapshots collect() {
        Meters meters = vitals.meters();
        return MetricSnapshots.of(
                counter(
                        "commands",
                        "Commands in the journal: the last sequence number reported",
                        Stream.of(point(meters.sequence.get()))),
                counter(
                        "trades",
                        "Trades since the start",
                        Contracts.MARKETS.stream()
                                .map(market ->
                                        point(meters.trades.get(Meters.index(market)), "market", market.name()))),
                counter(
                        "refusals",
                        "Refusals since the start",
                        Stream.concat(
                                refusals(meters.refusedByGateway, "gateway"),
                                refusals(meters.refusedByMarket, "market"))),
                latency(meters),
                states(),
                gauge("sessions", "Users that are logged on", meters.sessions),
                gauge("ring_depth", "Commands on the ring", vitals.ring().depth()),
                gauge(
                        "journal_lag_commands",
                        "Commands that have run, and are not yet committed",
                        vitals.ring().journalLag()),
                gauge(
                        "feed_lag_commands",
                        "Committed commands that the feed has yet to take in",
                        vitals.feedLag().getAsLong()),
                gauge(
                        "disk_free_bytes",
                        "Room on the journal's disk",
                        vitals.disk().freeBytes()));
    }

    private MetricSnapshot states() {
        Vitals.State now = vitals.state();
        GaugeSnapshot.Builder gauge =
                GaugeSnapshot.builder().name("continua_state").help("1 for the state that the node is in");
        for (Vitals.State state : Vitals.State.values()) {
            gauge.dataPoint(GaugeDataPointSnapshot.builder()
                    .labels(Labels.of("state", state.word()))
                    .value(state == now ? 1 : 0)
                    .build());
        }
        return gauge.build();
    }

    private static MetricSnapshot latency(Meters meters) {
        ClassicHistogramBuckets.Builder buckets = ClassicHistogramBuckets.builder();
        for (int bucket = 0; bucket < Meters.BUCKETS; bucket++) {
            buckets.bucket(Meters.bucketEndSeconds(bucket), meters.latencies.get(bucket));
        }
        return HistogramSnapshot.builder()
                .name("continua_command_latency_seconds")
                .help("From taking a command to reporting it. Each counts with the time of the oldest in its batch")
                .dataPoint(HistogramDataPointSnapshot.builder()
                        .classicHistogramBuckets(buckets.build())
                        .sum(meters.latencySumNs.get() / 1e9)
                        .build())
                .build();
    }

    private static Stream<CounterDataPointSnapshot> refusals(AtomicLongArray counts, String by) {
        return Stream.of(Reason.values())
                .filter(reason -> counts.get(Meters.index(reason)) > 0)
                .map(reason -> point(counts.get(Meters.index(reason)), "by", by, "reason", reason.name()));
    }

    private static CounterDataPointSnapshot point(long value, String... labels) {
        return CounterDataPointSnapshot.builder()
                .labels(Labels.of(labels))
                .value((double) value)
                .build();
    }

    private static MetricSnapshot counter(String name, String help, Stream<CounterDataPointSnapshot> points) {
        CounterSnapshot.Builder counter =
                CounterSnapshot.builder().name("continua_" + name).help(help);
        points.forEach(counter::dataPoint);
        return counter.build();
    }

    private static MetricSnapshot gauge(String name, String help, long value) {
        return GaugeSnapshot.builder()
                .name("continua_" + name)
                .help(help)
                .dataPoint(
                        GaugeDataPointSnapshot.builder().value((double) value).build())
                .build();
    }
}
