package io.continua.tools.model;

import java.time.Instant;

/** A trading window, which includes its opening instant and excludes its closing one. */
record Window(Instant opens, Instant closes) {
    boolean holds(Instant instant) {
        return !instant.isBefore(opens) && instant.isBefore(closes);
    }
}
