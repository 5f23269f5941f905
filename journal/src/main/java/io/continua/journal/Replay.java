package io.continua.journal;

import static java.util.Objects.requireNonNull;

import io.continua.engine.Engine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs a journal's commands through an engine again, and checks that it gives the recorded events byte for byte. */
public final class Replay {
    private final JournalReader journal;
    private final Engine engine;
    private final RequestNumbers requests;
    private final ReplayBatch[] batches = {new ReplayBatch(), new ReplayBatch()};

    public Replay(JournalReader journal, Engine engine) {
        this(journal, engine, new RequestNumbers());
    }

    Replay(JournalReader journal, Engine engine, RequestNumbers requests) {
        this.journal = journal;
        this.engine = engine;
        this.requests = requests;
    }

    /** Applies all that the reader has left. */
    public static void toEnd(JournalReader journal, Engine engine) throws IOException {
        new Replay(journal, engine).upTo(Long.MAX_VALUE);
    }

    /**
     * Applies the commands up to this one, and returns false if the journal ends first. A second thread reads each batch
     * while the one before is applied. After an exception, neither the reader nor the engine may be used.
     */
    public boolean upTo(long lastSequence) throws IOException {
        ExecutorService reader = Executors.newSingleThreadExecutor();
        CompletableFuture<Boolean> filled = fill(batches[0], lastSequence, reader);
        try {
            for (int turn = 0; ; turn ^= 1) {
                boolean more = filled.exceptionally(failure -> false).join();
                if (more) {
                    filled = fill(batches[turn ^ 1], lastSequence, reader);
                }
                // Damage further on must not hide a difference that comes before it.
                batches[turn].applyTo(engine);
                if (!more) {
                    rethrow(filled);
                    return journal.sequence() >= lastSequence;
                }
            }
        } finally {
            filled.exceptionally(failure -> false).join();
            reader.shutdown();
        }
    }

    /** Applies the command that the reader is at. */
    public void step() {
        batches[0].clear();
        batches[0].add(journal);
        batches[0].applyTo(engine);
    }

    /** The result says whether more may follow. */
    private CompletableFuture<Boolean> fill(ReplayBatch batch, long lastSequence, ExecutorService reader) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        batch.clear();
                        while (!batch.isFull() && journal.sequence() < lastSequence && journal.next()) {
                            batch.add(journal);
                            requests.note(journal.user(), journal.request());
                        }
                        return batch.isFull();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                reader);
    }

    private static void rethrow(CompletableFuture<Boolean> done) throws IOException {
        try {
            done.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException unreadable) {
                throw requireNonNull(unreadable.getCause());
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
