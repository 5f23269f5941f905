package io.continua.journal;

import io.continua.engine.Engine;

/** All that the exchange knows after one command of its journal. */
public record Checkpoint(Engine engine, RequestNumbers requests, Tip tip) {
    static Checkpoint empty() {
        return new Checkpoint(new Engine(), new RequestNumbers(), Tip.EMPTY);
    }
}
