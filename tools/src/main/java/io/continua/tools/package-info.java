/** The command line. */
package io.continua.tools;
