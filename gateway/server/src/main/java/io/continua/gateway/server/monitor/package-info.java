/** Metrics and health: counters that the busy threads write, and the HTTP server that reads them on threads of its own. */
package io.continua.gateway.server.monitor;
