/** Order-to-acknowledgement times and sustained rates through the whole exchange, and the floors that they are held to. */
package io.continua.benchmarks.wire;
