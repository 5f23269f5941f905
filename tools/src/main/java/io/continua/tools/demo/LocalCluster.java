package io.continua.tools.demo;

import static java.util.Objects.requireNonNull;

import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeException;
import io.continua.gateway.cluster.ClusterConfig;
import io.continua.gateway.cluster.Status;
import io.continua.gateway.cluster.StatusSurvey;
import io.continua.gateway.server.Node;
import io.continua.gateway.server.session.Keys;
import io.continua.schemas.type.MemberRole;
import io.continua.tools.json.Times;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.IoUtil;

/** A cluster whose members are processes on this machine, for the demo, benchmarks and tests. Members count from 1. */
public final class LocalCluster implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final int PORTS_EACH = ClusterConfig.PORTS + 2;

    private final Path root;
    private final ClusterConfig config;
    private final IntFunction<List<String>> continua;
    private final long clockShiftNs;
    private final Map<Integer, Process> processes = new ConcurrentHashMap<>();
    private final Set<Path> aeronDirs = ConcurrentHashMap.newKeySet();

    /**
     * Writes the settings and the key, and starts nothing.
     *
     * @param continua for each member, the words that run the {@code continua} command
     */
    public LocalCluster(
            Path root,
            List<String> hosts,
            Map<String, String> otherSettings,
            long startNs,
            IntFunction<List<String>> continua)
            throws IOException {
        this.root = root;
        this.continua = continua;
        this.clockShiftNs = startNs - System.nanoTime();
        int base = freePorts(hosts.size() * PORTS_EACH);
        IntFunction<String> addresses = port -> IntStream.range(0, hosts.size())
                .mapToObj(index -> hosts.get(index) + ":" + (base + index * PORTS_EACH + port))
                .collect(Collectors.joining(","));
        Map<String, String> settings = new TreeMap<>(otherSettings);
        settings.putIfAbsent("idle", "sleep");
        settings.put(ClusterConfig.MEMBERS, addresses.apply(0));
        settings.put("orders.udp", addresses.apply(ClusterConfig.PORTS));
        settings.putIfAbsent("feed.udp", addresses.apply(ClusterConfig.PORTS + 1));
        settings.putIfAbsent("monitor.http", addresses.apply(0));
        this.config = ClusterConfig.of(settings);
        if (!Keys.hasMaster(root)) {
            Keys.makeMaster(root);
        }
        Files.write(
                configFile(), settings.entrySet().stream().map(Object::toString).toList());
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Starts one on loopback, in JVMs like this one. */
    public static LocalCluster start(
            Path root, int members, Map<String, String> settings, long startNs, String... jvmOptions)
            throws IOException {
        LocalCluster cluster = new LocalCluster(
                root,
                Collections.nCopies(members, "127.0.0.1"),
                settings,
                startNs,
                member -> continuaCommand(jvmOptions));
        try {
            cluster.launchAll();
            cluster.awaitWhole(() -> {});
            return cluster;
        } catch (IOException | RuntimeException e) {
            cluster.close();
            throw e;
        }
    }

    public static List<String> continuaCommand(String... jvmOptions) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option ->
                        option.startsWith("--") || option.startsWith("-XX:") || option.startsWith("-Dchronicle"))
                .forEach(words::add);
        words.addAll(List.of(jvmOptions));
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), "io.continua.tools.Continua"));
        return words;
    }

    public Path configFile() {
        return root.resolve("cluster.conf");
    }

    public Path dir(int member) {
        return root.resolve("member-" + member);
    }

    public Path log(int member) {
        return root.resolve("member-" + member + ".log");
    }

    public List<Integer> members() {
        return IntStream.rangeClosed(1, config.members().size()).boxed().toList();
    }

    public List<Endpoint> gateways() {
        return config.orders().stream().map(Endpoint::orders).toList();
    }

    public List<Endpoint> feeds() {
        return config.feeds().stream().map(Endpoint::feed).toList();
    }

    public List<String> monitors() {
        return config.monitors();
    }

    public Process process(int member) {
        return requireNonNull(processes.get(member));
    }

    public void launchAll() throws IOException {
        for (int member : members()) {
            launch(member);
        }
    }

    public void launch(int member) throws IOException {
        if (!Keys.hasMaster(dir(member))) {
            Keys.copyMaster(root, dir(member));
        }
        aeronDirs.add(Node.aeronDir(dir(member)));
        List<String> words = new ArrayList<>(continua.apply(member));
        words.addAll(List.of(
                "serve",
                "--dir",
                dir(member).toString(),
                "--config",
                configFile().toString()));
        words.addAll(List.of(
                "--member", Integer.toString(member), "--start-at", Times.format(System.nanoTime() + clockShiftNs)));
        processes.put(
                member,
                new ProcessBuilder(words)
                        .redirectErrorStream(true)
                        .redirectOutput(
                                ProcessBuilder.Redirect.appendTo(log(member).toFile()))
                        .start());
    }

    /** SIGKILL. */
    public void kill(int member) {
        requireNonNull(processes.remove(member)).destroyForcibly().onExit().join();
    }

    /** SIGTERM. Returns the exit status. */
    public int stop(int member) {
        Process process = requireNonNull(processes.remove(member));
        process.destroy();
        return process.onExit().join().exitValue();
    }

    /** What the members say, if they do so at once. */
    public Collection<Status> survey() {
        try {
            return StatusSurvey.take(root, config, Duration.ofMillis(50)).values();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until every member that was launched leads or follows, with its feed on, and returns the leader. */
    public int awaitWhole(Runnable meanwhile) {
        return await(meanwhile, statuses -> true).stream()
                .filter(status -> status.role() == MemberRole.LEADER)
                .findFirst()
                .orElseThrow()
                .member();
    }

    /** Waits until they also have the same commands. */
    public void awaitLevel(Runnable meanwhile) {
        await(
                meanwhile,
                statuses -> statuses.stream().map(Status::sequence).distinct().count() == 1);
    }

    @Override
    public synchronized void close() {
        List.copyOf(processes.keySet()).forEach(this::kill);
        aeronDirs.forEach(dir -> IoUtil.delete(dir.toFile(), true));
    }

    private Collection<Status> await(Runnable meanwhile, Predicate<Collection<Status>> wanted) {
        for (long startNs = System.nanoTime(); System.nanoTime() - startNs < PATIENCE.toNanos(); ) {
            meanwhile.run();
            Collection<Status> statuses = survey();
            List<MemberRole> roles =
                    statuses.stream().filter(Status::feeding).map(Status::role).toList();
            if (Collections.frequency(roles, MemberRole.LEADER) == 1
                    && Collections.frequency(roles, MemberRole.FOLLOWER) == processes.size() - 1
                    && wanted.test(statuses)) {
                return statuses;
            }
            if (!processes.values().stream().allMatch(Process::isAlive)) {
                break;
            }
        }
        throw new ExchangeException("the cluster did not come together: " + survey() + logTails());
    }

    public String logTails() {
        StringBuilder text = new StringBuilder();
        for (int member : members()) {
            try {
                List<String> lines = Files.readAllLines(log(member)).stream()
                        .filter(line -> !line.startsWith("\tat "))
                        .toList();
                text.append("\nMember ").append(member).append(":\n");
                text.append(String.join("\n", lines.subList(Math.max(0, lines.size() - 12), lines.size())));
            } catch (IOException e) {
                text.append('\n').append(e);
            }
        }
        return text.toString();
    }

    /** Below the ports that the system gives out by itself, so that they stay free while a member is down. */
    private static int freePorts(int count) {
        SplittableRandom random = new SplittableRandom();
        return random.ints(100, 21_000, 32_000)
                .filter(base -> IntStream.range(base, base + count).allMatch(LocalCluster::isFree))
                .findFirst()
                .orElseThrow(() -> new ExchangeException("found no " + count + " free ports in a row"));
    }

    private static boolean isFree(int port) {
        try (DatagramSocket udp = new DatagramSocket(port, InetAddress.getLoopbackAddress());
                ServerSocket tcp = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return udp.isBound() && tcp.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
