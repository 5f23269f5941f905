package io.continua.gateway.server;

import java.util.concurrent.CompletableFuture;

/** A running exchange, or one member of it. */
public interface Exchange extends AutoCloseable {
    /** The code of the staff user that a new exchange starts with. */
    String FIRST_USER = "staff";

    Endpoints endpoints();

    /** Completes if it has had to stop, with the cause. Nothing uncommitted has been reported. */
    CompletableFuture<Throwable> failure();

    /** Stops taking requests, finishes and reports those already taken, and closes everything. */
    @Override
    void close();
}
