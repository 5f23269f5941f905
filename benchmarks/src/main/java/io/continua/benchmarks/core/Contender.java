package io.continua.benchmarks.core;

import io.continua.benchmarks.workload.Workload;

/** An engine or a book that has been given a workload's first part, and is ready for the timed one. */
public interface Contender {
    /** Runs the timed commands, reads what they caused, and fails unless it was the workload's volume. */
    void runTimed();

    /** Who can be measured. */
    enum Kind {
        CONTINUA,
        EXCHANGE_CORE,
        PARITY;

        public Contender warmedUp(Workload workload) {
            return switch (this) {
                case CONTINUA -> new ContinuaEngine(workload);
                case EXCHANGE_CORE -> new ExchangeCoreBooks(workload);
                case PARITY -> new ParityBooks(workload);
            };
        }
    }
}
