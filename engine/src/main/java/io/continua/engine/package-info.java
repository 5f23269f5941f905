/**
 * The whole market as a state machine: a command goes in, events come out. Nothing here has a clock, a thread or any
 * I/O.
 */
package io.continua.engine;
