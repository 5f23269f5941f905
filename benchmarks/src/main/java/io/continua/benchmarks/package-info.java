/** Continua measured beside its peers and floors, on the same seeded commands in the same run. */
package io.continua.benchmarks;
