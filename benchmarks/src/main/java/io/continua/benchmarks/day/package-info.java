/** A busy day's size, and ten times it, on the engine alone: time, memory and the worst single commands. */
package io.continua.benchmarks.day;
