package io.continua.gateway.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.IdleStrategy;

/** Runs agents on threads. The first exception in any of them stops them all: nothing is logged and carried on from. */
final class Threads implements AutoCloseable {
    private final List<Thread> threads = new ArrayList<>();
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private volatile boolean running = true;

    /** Not an {@code AgentRunner}, which goes on after an exception and stops by interrupting: that closes files. */
    void start(String name, IdleStrategy idle, List<Agent> agents) {
        Thread thread = new Thread(() -> run(idle, agents.toArray(Agent[]::new)), "continua-" + name);
        threads.add(thread);
        thread.start();
    }

    CompletableFuture<Throwable> failure() {
        return failure;
    }

    void fail(Throwable cause) {
        running = false;
        failure.complete(cause);
    }

    @Override
    public void close() {
        running = false;
        for (Thread thread : threads) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void run(IdleStrategy idle, Agent[] agents) {
        try {
            while (running) {
                int work = 0;
                for (Agent agent : agents) {
                    work += agent.doWork();
                }
                idle.idle(work);
            }
            Arrays.stream(agents).forEach(Agent::onClose);
        } catch (Throwable cause) {
            fail(cause);
        }
    }
}
