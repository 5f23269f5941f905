/** Statements, net positions, invoices, payment files and publications, from a journal's events alone. */
package io.continua.tools.settle;
