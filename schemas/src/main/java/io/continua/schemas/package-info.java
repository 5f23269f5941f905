/** What the generated codecs leave out: contract ids, units, and buffers of several messages. */
package io.continua.schemas;
