/**
 * The checksummed record of every command and its events: writing it, reading it, and rebuilding the engine from it.
 */
package io.continua.journal;
