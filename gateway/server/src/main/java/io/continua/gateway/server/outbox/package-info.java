/** Sending over Aeron without ever waiting for the receiver. */
package io.continua.gateway.server.outbox;
