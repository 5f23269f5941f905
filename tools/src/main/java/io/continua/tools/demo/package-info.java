/** A live market with simulated firms, for a first look. */
package io.continua.tools.demo;
