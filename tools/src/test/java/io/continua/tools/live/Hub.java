package io.continua.tools.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A bridge at 10.77.0.1, with hosts that each have a network namespace. It must be made in a new namespace. */
final class Hub {
    static final String NETWORK = "10.77.0.";

    private final List<Process> holders = new ArrayList<>();

    Hub() throws Exception {
        shell("ip link add hub type bridge mcast_snooping 0; ip addr add " + NETWORK
                + "1/24 dev hub; ip link set hub up");
    }

    /** Makes a host, runs a script there, and returns the words that run a command there. It lasts as long as this process. */
    List<String> addHost(int host, String script) throws Exception {
        Process holder = new ProcessBuilder("unshare", "--net", "sh", "-c", "echo; read never").start();
        holders.add(holder);
        assertThat(holder.getInputStream().read()).isEqualTo('\n');
        List<String> enter = List.of("nsenter", "-n", "-t", Long.toString(holder.pid()));
        shell("ip link add name to" + host + " type veth peer name eth0 netns " + holder.pid() + "; ip link set to"
                + host + " master hub up");
        shell(
                enter,
                "ip link set lo up; ip addr add " + NETWORK + host + "/24 dev eth0; ip link set eth0 up; " + script);
        return enter;
    }

    static String shell(String script) throws Exception {
        return shell(List.of(), script);
    }

    static String shell(List<String> host, String script) throws Exception {
        Process process = new ProcessBuilder(on(host, List.of("sh", "-ec", script)))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(script + ": " + output).isZero();
        return output;
    }

    static List<String> on(List<String> host, List<String> command) {
        return Stream.concat(host.stream(), command.stream()).toList();
    }
}
