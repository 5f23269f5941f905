/** The Disruptor ring, and the stages that sequence, execute and journal what passes through it. */
package io.continua.gateway.server.ring;
