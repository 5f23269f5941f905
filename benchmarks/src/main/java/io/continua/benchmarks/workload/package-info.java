/** Seeded commands in exchange-core's published mix, made before any timing starts. */
package io.continua.benchmarks.workload;
