/** Market data, built from committed events away from the engine's thread. */
package io.continua.gateway.server.feed;
