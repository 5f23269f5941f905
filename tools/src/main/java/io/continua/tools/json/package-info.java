/**
 * Commands and events as JSON. The mapping is derived from the SBE schemas, so a new message or field needs no code
 * here.
 */
package io.continua.tools.json;
