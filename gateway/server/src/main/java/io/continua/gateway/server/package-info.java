/** The running exchange: its settings, its threads, and the ring that joins gateway, engine, journal and feed. */
package io.continua.gateway.server;
