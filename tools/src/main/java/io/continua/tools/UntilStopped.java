package io.continua.tools;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Keeps a command's server running until SIGTERM or Ctrl-C, or until it fails. */
final class UntilStopped {
    private UntilStopped() {}

    /** Prints these lines once a signal would stop the server cleanly, and returns the cause if it fails. */
    static Throwable run(Runnable stop, CompletableFuture<Throwable> failure, List<String> lines) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stop.run();
            System.out.println("Stopped.");
            // A clean stop is a success, though the JVM would report the signal.
            Runtime.getRuntime().halt(failure.isDone() ? Continua.CHECK_FAILED : Continua.DONE);
        }));
        lines.forEach(System.out::println);
        System.out.println("Ready.");
        return failure.join();
    }
}
