/** Turns the files that people have, from spreadsheets and from GME, into scenario commands. */
package io.continua.tools.importer;
