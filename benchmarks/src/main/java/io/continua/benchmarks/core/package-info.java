/** The engine alone, beside other open order books. */
package io.continua.benchmarks.core;
